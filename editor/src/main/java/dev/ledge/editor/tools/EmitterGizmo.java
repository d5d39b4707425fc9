package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.View;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import org.jspecify.annotations.Nullable;

/** Marks the sound emitters in view, with how far each is heard. A selected one has marks to drag its two distances by. */
public final class EmitterGizmo implements Gizmo {
    private static final Section EMITTER = AudioProperties.EMITTER;
    /** Fixed, as those of the other marks are, since it lies over the level's art and not over the theme. */
    private static final Color INK = Color.rgb(124, 58, 237);
    /** With more emitters in view than this, their rings would hide the level. */
    private static final int MOST_RINGS = 24;

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        for (Marked marked : Marked.in(level)) {
            for (Property<Double> radius : List.of(AudioProperties.RANGE, AudioProperties.NEAR)) {
                if (EMITTER.isIn(marked.props()) && Marked.isAt(pointer, markOf(marked, radius))) {
                    Vec centre = marked.box().centre();
                    return marked.drag(
                            "Set " + radius.name(),
                            pointer,
                            false,
                            now -> own -> marked.with(
                                    own,
                                    EMITTER,
                                    radius,
                                    Math.max(1, now.snap().round(now.at().distanceTo(centre)))));
                }
            }
        }
        return null;
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        overlay.draw((graphics, view) -> {
            List<Placed> emitters = unseenEmitters(level, view);
            for (Placed placed : emitters) {
                Box box = view.toSurface(placed.box());
                if (emitters.size() <= MOST_RINGS
                        && !level.selection().objects().contains(placed.id())) {
                    graphics.setGlobalAlpha(0.45);
                    ring(
                            graphics,
                            box.centre(),
                            view.scale()
                                    * AudioProperties.RANGE.get(
                                            EMITTER.in(level.catalog().resolve(placed.object()))),
                            0);
                }
                graphics.setGlobalAlpha(1);
                speaker(graphics, box.centre());
            }
        });
        for (Marked marked : Marked.in(level)) {
            if (EMITTER.isIn(marked.props())) {
                Props settings = EMITTER.in(marked.props());
                overlay.draw((graphics, view) -> {
                    Vec centre = view.toSurface(marked.box()).centre();
                    ring(graphics, centre, view.scale() * AudioProperties.RANGE.get(settings), 0.08);
                    ring(graphics, centre, view.scale() * AudioProperties.NEAR.get(settings), 0.14);
                });
                overlay.point(markOf(marked, AudioProperties.RANGE), true);
                overlay.point(markOf(marked, AudioProperties.NEAR), true);
            }
        }
    }

    /** Only what has no picture is looked into, which keeps this cheap in a full view. */
    private static List<Placed> unseenEmitters(OpenLevel level, View view) {
        LevelIndex index = level.index();
        return index.level().objectLayers().stream()
                .filter(layer -> layer.visible() && !index.isCrowded(layer, view))
                .flatMap(layer -> index.objectsIn(layer.id(), view.visible()).stream())
                .filter(placed ->
                        placed.look().unseen() && EMITTER.isIn(level.catalog().resolve(placed.object())))
                .toList();
    }

    /** The two marks are on opposite sides, so that they never cover each other. */
    private static Vec markOf(Marked marked, Property<Double> radius) {
        return marked.box()
                .centre()
                .plus(Vec.polar(radius == AudioProperties.NEAR ? 180 : 0, radius.get(EMITTER.in(marked.props()))));
    }

    private static void ring(GraphicsContext graphics, Vec centre, double radius, double shade) {
        // A far larger circle than the screen has no edge in sight, and would take long to draw.
        double size = Math.min(radius, 20_000);
        if (shade > 0) {
            graphics.setFill(INK.deriveColor(0, 1, 1, shade));
            graphics.fillOval(centre.x() - size, centre.y() - size, 2 * size, 2 * size);
        }
        graphics.setStroke(INK);
        graphics.setLineWidth(1.5);
        graphics.strokeOval(centre.x() - size, centre.y() - size, 2 * size, 2 * size);
    }

    /** Draws the badge that stands for an emitter, 20 pixels across. */
    public static void speaker(GraphicsContext graphics, Vec centre) {
        double x = centre.x();
        double y = centre.y();
        graphics.setFill(INK);
        graphics.fillOval(x - 10, y - 10, 20, 20);
        graphics.setFill(Color.WHITE);
        graphics.fillPolygon(
                new double[] {x - 6, x - 3, x + 1, x + 1, x - 3, x - 6},
                new double[] {y - 2, y - 2, y - 5.5, y + 5.5, y + 2, y + 2},
                6);
        graphics.setStroke(Color.WHITE);
        graphics.setLineWidth(1.3);
        graphics.strokeArc(x - 4, y - 5, 10, 10, -50, 100, ArcType.OPEN);
    }
}
