package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import org.jspecify.annotations.Nullable;

/**
 * How a picture is scaled, and then turned, away from its object's box.
 *
 * @param degrees clockwise
 * @param origin the point that stays put, from 0, 0 at the box's top left to 1, 1 at its bottom right
 */
@Internal
public record Transform(double degrees, Vec scale, Vec origin) {
    /** Leaves the picture in its box. */
    public static final Transform NONE = new Transform(0, new Vec(1, 1), new Vec(0.5, 0.5));

    /** The one that resolved properties state. */
    static Transform of(Props resolved, @Nullable Sprite sprite) {
        Vec stretch = ObjectProperties.STRETCH.get(resolved);
        double scale = ObjectProperties.SCALE.get(resolved);
        // An easing that overshoots can take a scale below zero.
        Transform transform = new Transform(
                ObjectProperties.ROTATION.get(resolved),
                new Vec(Math.max(0, stretch.x() * scale), Math.max(0, stretch.y() * scale)),
                Sprite.ORIGIN.get(sprite == null ? Props.EMPTY : sprite.props()));
        return transform.equals(NONE) ? NONE : transform;
    }

    public boolean turns() {
        return degrees % 360 != 0;
    }

    public boolean movesAnything() {
        return turns() || scale.x() != 1 || scale.y() != 1;
    }

    public Transform turnedBy(double more) {
        return more == 0 ? this : new Transform(degrees + more, scale, origin);
    }

    /** Only the turn of it. */
    public Transform unscaled() {
        return turns() ? new Transform(degrees % 360, NONE.scale, origin) : NONE;
    }

    /** The transform of the mirrored picture, whose origin is mirrored with it. */
    public Transform mirrored(boolean across, boolean over) {
        return across || over
                ? new Transform(
                        degrees,
                        scale,
                        new Vec(across ? 1 - origin.x() : origin.x(), over ? 1 - origin.y() : origin.y()))
                : this;
    }

    /** Where the origin of this box is. */
    public Vec pivot(Box box) {
        return new Vec(box.x() + origin.x() * box.width(), box.y() + origin.y() * box.height());
    }

    /** The picture's box once it is scaled, before it is turned. */
    public Box scaled(Box box) {
        return new Box(
                box.x() + origin.x() * box.width() * (1 - scale.x()),
                box.y() + origin.y() * box.height() * (1 - scale.y()),
                box.width() * scale.x(),
                box.height() * scale.y());
    }

    /** The upright box around the scaled and turned picture. */
    public Box bounds(Box box) {
        if (!movesAnything()) {
            return box;
        }

        Vec pivot = pivot(box);
        double sine = StrictMath.sin(Math.toRadians(degrees));
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        return scaled(box).corners().stream()
                .map(corner -> corner.minus(pivot))
                .map(arm -> pivot.plus(new Vec(arm.x() * cosine - arm.y() * sine, arm.x() * sine + arm.y() * cosine)))
                .map(Vec::bounds)
                .reduce(Box::union)
                .orElseThrow();
    }
}
