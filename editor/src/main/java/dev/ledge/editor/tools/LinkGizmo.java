package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Line;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Draws references between objects as arrows, and hatches the parts that the game does not show. */
public final class LinkGizmo implements Gizmo {
    private static final Color ARROW = Color.web("#e8590c");

    /** From farther away only the selection's arrows are drawn, since too much may be in view. */
    private static final double LEAST_ZOOM = 0.25;

    private static final int MOST_OBJECTS = 500;

    // In screen pixels.
    private static final double HEAD = 10;
    private static final double OFF_SCREEN = 40;

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        Catalog catalog = level.catalog();
        Set<String> selected = level.selection().objects();
        Stream<LevelObject> inView = level.scene().objectLayers().stream()
                .filter(layer -> layer.visible() && overlay.zoom() >= LEAST_ZOOM)
                .flatMap(layer -> level.index().objectsIn(layer.id(), overlay.visible()).stream())
                .map(Placed::object)
                .filter(object -> !selected.contains(object.id()));
        Stream.concat(
                        selected.stream()
                                .limit(MOST_OBJECTS)
                                .map(level.index().level()::object)
                                .filter(Objects::nonNull),
                        inView)
                .filter(object -> object.props().has(CustomProperty.KEY)
                        || catalog.kind(object.kind()).has(CustomProperty.KEY)
                        || Parts.has(catalog, object))
                .limit(MOST_OBJECTS)
                .forEach(whole -> Parts.expand(catalog, whole)
                        .forEach(object -> mark(
                                level,
                                object,
                                !object.id().equals(whole.id()),
                                selected.contains(whole.id()),
                                overlay)));
    }

    private static void mark(OpenLevel level, LevelObject object, boolean isPart, boolean selected, Overlay overlay) {
        Catalog catalog = level.catalog();
        Props resolved = catalog.resolve(object);
        Box box = ObjectProperties.box(resolved);
        if (isPart && !Nesting.CONTAINER.get(resolved)) {
            Look look = catalog.look(object.kind(), resolved);
            if (look.unseen()) {
                overlay.ghost(look, box);
            }
        }
        for (CustomProperty property : CustomProperty.allIn(resolved)) {
            for (String id : property.itemType() == CustomType.OBJECT ? property.names() : List.<String>of()) {
                LevelObject target = Parts.find(level.index().level(), catalog, id);
                if (target != null) {
                    overlay.draw((graphics, view) -> arrow(graphics, view, box, catalog.box(target), selected));
                }
            }
        }
    }

    /** From the middle of one box to the edge of the other. */
    private static void arrow(GraphicsContext graphics, View view, Box from, Box to, boolean bold) {
        Vec way = to.centre().minus(from.centre());
        if (way.length() == 0) {
            return;
        }
        double within = Math.min(to.width() / 2 / Math.abs(way.x()), to.height() / 2 / Math.abs(way.y()));
        Vec start = view.toSurface(from.centre());
        Vec tip = view.toSurface(within < 1 ? to.centre().minus(way.times(within)) : to.centre());
        Vec back = way.withLength(-HEAD);
        Vec side = new Vec(-back.y(), back.x()).times(0.45);
        Vec neck = tip.plus(back);
        double[] xs = {tip.x(), neck.x() + side.x(), neck.x() - side.x()};
        double[] ys = {tip.y(), neck.y() + side.y(), neck.y() - side.y()};
        // A line far longer than the screen costs by its whole length.
        double reach = view.size().length() / 2 + OFF_SCREEN;
        Vec nearest = new Line(start, neck).nearest(view.size().times(0.5));
        Vec first = start.minus(nearest).length() > reach ? nearest.plus(way.withLength(-reach)) : start;
        Vec last = neck.minus(nearest).length() > reach ? nearest.plus(way.withLength(reach)) : neck;
        graphics.setGlobalAlpha(bold ? 1 : 0.7);
        for (Color color : List.of(Color.WHITE, ARROW)) {
            graphics.setStroke(color);
            graphics.setFill(color);
            graphics.setLineWidth((bold ? 2 : 1.25) + (color.equals(ARROW) ? 0 : 1.5));
            graphics.strokeLine(first.x(), first.y(), last.x(), last.y());
            graphics.fillPolygon(xs, ys, 3);
            graphics.strokePolygon(xs, ys, 3);
        }
        graphics.fillOval(start.x() - 3, start.y() - 3, 6, 6);
    }
}
