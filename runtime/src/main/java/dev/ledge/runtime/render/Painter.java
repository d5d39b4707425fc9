package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;

/** A surface to draw on, in whole pixels. Images are scaled with the nearest pixel, which keeps pixel art sharp. */
public interface Painter {
    /** Sets the opacity, from 0 to 1, of what is drawn from now on. */
    void setOpacity(double opacity);

    void fillRectangle(Box area, Rgba color);

    void fillEllipse(Box area, Rgba color);

    /** Draws the {@code source} part of a texture, in its own pixels, so that it fills {@code area}. */
    void drawImage(Texture texture, Box source, Box area, boolean flipX, boolean flipY);

    /** Runs {@code drawing} with everything outside {@code area} left as it is. */
    void clipped(Box area, Runnable drawing);
}
