package dev.ledge.runtime.model;

import dev.ledge.runtime.color.Rgba;
import org.jspecify.annotations.Nullable;

/**
 * How an object is drawn, with every name looked up.
 *
 * @param broken whether its kind or sprite is not defined, so that a placeholder stands for it
 */
public record Look(
        @Nullable Sprite sprite,
        int frame,
        @Nullable Rgba fill,
        boolean ellipse,
        double opacity,
        boolean flipX,
        boolean flipY,
        boolean visible,
        boolean broken) {
    /** Whether the game shows nothing at all for it. */
    public boolean unseen() {
        return !visible || opacity == 0 || (sprite == null && fill == null && !broken);
    }
}
