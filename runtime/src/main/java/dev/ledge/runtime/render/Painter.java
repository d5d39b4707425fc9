package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;

/** A surface to draw on, in whole pixels. Images are scaled with the nearest pixel, which keeps pixel art sharp. */
public interface Painter {
    /** Sets the opacity, from 0 to 1, of what is drawn from now on. */
    void setOpacity(double opacity);

    void fillRectangle(Box area, Rgba color);

    void fillEllipse(Box area, Rgba color);

    /** Fills the lower right half of an area, or the half that the flips turn that into. */
    default void fillSlope(Box area, boolean flipX, boolean flipY, Rgba color) {
        for (int row = 0; row < area.height(); row++) {
            double width = Math.rint(area.width() * (row + 0.5) / area.height());
            fillRectangle(
                    new Box(
                            flipX ? area.x() : area.right() - width,
                            flipY ? area.bottom() - 1 - row : area.y() + row,
                            width,
                            1),
                    color);
        }
    }

    /** Fills polygons as one shape, by the non-zero winding rule. Their corners need not lie on whole pixels. */
    default void fillPolygons(List<List<Vec>> polygons, Rgba color) {
        Scanlines.fill(polygons, row -> fillRectangle(row, color));
    }

    /** Draws the {@code source} part of a texture, in its own pixels, so that it fills {@code area}. */
    void drawImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY);

    /** Draws as {@link #drawImage} does, but blending neighbouring pixels, if this painter can. */
    default void drawSmoothImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY) {
        drawImage(texture, source, area, flipX, flipY);
    }

    /** Runs {@code drawing} turned clockwise around a point; or upright, if this painter cannot turn. */
    default void rotated(Vec pivot, double degrees, Runnable drawing) {
        drawing.run();
    }

    /**
     * Whether images should come scaled, flipped and turned already, to be copied pixel for pixel. Painters that say so
     * all show the same picture. It suits those that have no graphics card to do the work.
     */
    default boolean prefersCopying() {
        return false;
    }

    /** How many of the screen's pixels one of the surface's is wide: 2 on many dense screens. */
    default double density() {
        return 1;
    }

    /** Runs {@code drawing} with everything outside {@code area} left as it is. */
    void clipped(Box area, Runnable drawing);
}
