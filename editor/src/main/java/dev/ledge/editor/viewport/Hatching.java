package dev.ledge.editor.viewport;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** How the editor shows an object that the game does not. */
public final class Hatching {
    private static final String PINK = "#e0409a";
    private static final Color COLOR = Color.web(PINK);

    /** Laid over an unseen shape's properties, shows its outline in the colours of hatching. */
    static final Props OUTLINED = ShapeProperties.STROKE.set(
            ObjectProperties.FILL.set(
                    ObjectProperties.OPACITY.set(ObjectProperties.VISIBLE.set(Props.EMPTY, true), 1.0), PINK + "40"),
            PINK);
    /** The distance between lines, in screen pixels. */
    private static final double SPACING = 6;

    private Hatching() {}

    /** Fills an area of the screen with slanted lines. */
    public static void draw(GraphicsContext graphics, Box area) {
        graphics.setFill(COLOR.deriveColor(0, 1, 1, 0.18));
        graphics.fillRect(area.x(), area.y(), area.width(), area.height());
        graphics.setStroke(COLOR);
        graphics.setLineWidth(1);
        for (double along = SPACING; along < area.width() + area.height(); along += SPACING) {
            double across = Math.min(along, area.width());
            double down = Math.min(along, area.height());
            graphics.strokeLine(area.x() + across, area.y() + along - across, area.x() + along - down, area.y() + down);
        }
        graphics.strokeRect(area.x() + 0.5, area.y() + 0.5, area.width() - 1, area.height() - 1);
    }
}
