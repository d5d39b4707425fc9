package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.rules.Rule;
import java.util.function.BooleanSupplier;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Marks the objects that have rules with a small bolt: on yellow if the object states any itself, and else on black. */
public record RuleGizmo(BooleanSupplier shown) implements Gizmo {
    private static final Color BOLT = Color.web("#f5b400");
    private static final Color DISC = Color.web("#1c2128");
    /** From farther away too much may be in view. */
    private static final double LEAST_ZOOM = 0.25;

    private static final double LEAST_SCALE = 0.6;
    private static final int MOST_OBJECTS = 500;
    // In screen pixels, around the middle of the mark.
    private static final double RADIUS = 7;
    private static final double[] XS = {1.5, -3.5, -0.5, -1.5, 3.5, 0.5};
    private static final double[] YS = {-5, 1, 1, 5, -1, -1};

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        if (!shown.getAsBoolean() || overlay.zoom() < LEAST_ZOOM) {
            return;
        }
        Catalog catalog = level.catalog();
        level.scene().objectLayers().stream()
                .filter(Layer::visible)
                .flatMap(layer -> level.index().objectsIn(layer.id(), overlay.visible()).stream())
                .filter(placed -> (placed.object().props().has(Rule.KEY)
                                || catalog.kind(placed.object().kind()).has(Rule.KEY))
                        && !Rule.allIn(catalog.resolve(placed.object())).isEmpty())
                .limit(MOST_OBJECTS)
                .forEach(placed -> overlay.draw((graphics, view) -> mark(
                        graphics,
                        view.toSurface(placed.box()),
                        placed.object().props().has(Rule.KEY))));
    }

    /** In the top right corner, and smaller for an object that is small on the screen. */
    private static void mark(GraphicsContext graphics, Box area, boolean own) {
        double scale = Math.max(LEAST_SCALE, Math.min(1, Math.max(area.width(), area.height()) / (6 * RADIUS)));
        graphics.translate(area.right() - RADIUS * scale / 2, area.y() + RADIUS * scale / 2);
        graphics.scale(scale, scale);
        graphics.setFill(own ? BOLT : DISC);
        graphics.fillOval(-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS);
        graphics.setFill(own ? DISC : BOLT);
        graphics.fillPolygon(XS, YS, XS.length);
    }
}
