package dev.ledge.runtime.model;

import dev.ledge.runtime.color.Rgba;
import org.jspecify.annotations.Nullable;

/**
 * How an object is drawn, with every name looked up.
 *
 * @param broken whether its kind or sprite is not defined, so that a placeholder stands for it
 * @param slope whether it is the triangle in the lower right half of its box, before any flip
 * @param clip the clip to play whatever the object is doing; empty to follow what it does
 * @param still whether {@code frame} is shown even if the sprite has clips
 * @param tint multiplies every colour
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
        boolean broken,
        boolean slope,
        String clip,
        boolean still,
        Rgba tint,
        Transform transform,
        Coloring coloring) {
    /** A look that is upright and in its own colours. */
    public Look(
            @Nullable Sprite sprite,
            int frame,
            @Nullable Rgba fill,
            boolean ellipse,
            double opacity,
            boolean flipX,
            boolean flipY,
            boolean visible,
            boolean broken) {
        this(
                sprite,
                frame,
                fill,
                ellipse,
                opacity,
                flipX,
                flipY,
                visible,
                broken,
                false,
                "",
                false,
                Rgba.WHITE,
                Transform.NONE,
                Coloring.NONE);
    }

    /** One frame of a sprite, with nothing else done to it. */
    public static Look ofFrame(Sprite sprite, int frame, Coloring coloring) {
        return new Look(
                sprite,
                frame,
                null,
                false,
                1,
                false,
                false,
                true,
                false,
                false,
                "",
                true,
                Rgba.WHITE,
                Transform.NONE,
                coloring);
    }

    /** Whether the game shows nothing at all for it. */
    public boolean unseen() {
        return !visible || opacity == 0 || (sprite == null && fill == null && !broken);
    }

    /** The frame that shows this long after the object began to do what the clip called {@code pose} depicts. */
    public int frameAt(String pose, double seconds) {
        Clip playing =
                sprite == null || still ? null : sprite.clip(sprite.clips().containsKey(clip) ? clip : pose);
        return playing == null ? frame : playing.frameAt(seconds);
    }
}
