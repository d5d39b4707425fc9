package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How an object is drawn, with every name looked up.
 *
 * @param broken whether its kind or sprite is not defined, so that a placeholder stands for it
 * @param slope whether it is the triangle in the lower right half of its box, before any flip
 * @param clip the clip to play whatever the object is doing; empty to follow what it does
 * @param still whether {@code frame} is shown even if the sprite has clips
 * @param tint multiplies every colour
 * @param parts what is drawn over it, for an object whose kind has parts
 * @param drawing the shape or text, if it is more than a plain fill
 * @param quarterTurns how many right angles the picture is turned within its box, from 0 to 3
 */
@Internal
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
        Coloring coloring,
        @Nullable Drawing drawing,
        int quarterTurns,
        List<PartLook> parts) {
    public Look {
        parts = List.copyOf(parts);
    }

    /** The look of a sprite or a plain fill. */
    private Look(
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
        this(
                sprite, frame, fill, ellipse, opacity, flipX, flipY, visible, broken, slope, clip, still, tint,
                transform, coloring, null, 0, List.of());
    }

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

    /** The look of an object whose properties, and those of each of its parts, first go through {@code shown}. */
    public static Look of(Catalog catalog, String kind, Props stated, UnaryOperator<Props> shown) {
        Props resolved = shown.apply(stated);
        String spriteName = ObjectProperties.SPRITE.get(resolved);
        Sprite sprite = catalog.sprite(spriteName);
        String bodyShape = ObjectProperties.bodyShape(resolved);
        return new Look(
                sprite,
                ObjectProperties.FRAME.get(resolved),
                catalog.color(ObjectProperties.FILL.get(resolved)),
                ObjectProperties.SHAPE.get(resolved).equals("ellipse") || bodyShape.equals("circle"),
                ObjectProperties.OPACITY.get(resolved),
                ObjectProperties.FLIP_X.get(resolved),
                ObjectProperties.FLIP_Y.get(resolved),
                ObjectProperties.VISIBLE.get(resolved),
                !catalog.hasKind(kind) || (sprite == null && !spriteName.isEmpty()),
                bodyShape.equals("slope"),
                ObjectProperties.CLIP.get(resolved),
                ObjectProperties.STILL.get(resolved),
                requireNonNullElse(catalog.color(ObjectProperties.TINT.get(resolved)), Rgba.WHITE),
                Transform.of(resolved, sprite),
                catalog.coloring(spriteName, ObjectProperties.PALETTE.get(resolved)),
                Drawing.of(resolved, catalog),
                QuarterTurns.of(resolved),
                PartLook.of(catalog, kind, resolved, shown));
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
        boolean inked = drawing == null
                ? fill != null
                : drawing.stroke() != null || drawing.label() != null || (fill != null && drawing.encloses());
        return !visible || opacity == 0 || (sprite == null && !inked && !broken && parts.isEmpty());
    }

    /** The same picture with these flips and this transform, with no quarter turns and no parts. */
    public Look placed(boolean across, boolean over, Transform newTransform) {
        return new Look(
                sprite,
                frame,
                fill,
                ellipse,
                opacity,
                across,
                over,
                visible,
                broken,
                slope,
                clip,
                still,
                tint,
                newTransform,
                coloring,
                drawing,
                0,
                List.of());
    }

    /** The frame that shows this long after the object began to do what the clip called {@code pose} depicts. */
    public int frameAt(String pose, double seconds) {
        Clip playing =
                sprite == null || still ? null : sprite.clip(sprite.clips().containsKey(clip) ? clip : pose);
        return playing == null ? frame : playing.frameAt(seconds);
    }
}
