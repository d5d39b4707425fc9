package dev.ledge.editor.interop.ceramic;

import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Vec;

/**
 * The coordinates in which an item is placed: the fragment's, or its parent's.
 *
 * @param origin where 0, 0 is in the level
 */
record Space(Vec origin, double degrees, Vec scale, double alpha, boolean visible) {
    static final Space FRAGMENT = new Space(Vec.ZERO, 0, new Vec(1, 1), 1, true);

    /** Where a point is in the level. */
    Vec place(Vec point) {
        Vec scaled = new Vec(point.x() * scale.x(), point.y() * scale.y());
        return origin.plus(degrees == 0 ? scaled : Vec.polar(scaled.angle() + degrees, scaled.length()));
    }

    /** The angle in the level of one that is measured here. */
    double angle(double own) {
        return Boxes.tidy(degrees + (scale.x() * scale.y() < 0 ? -own : own));
    }

    /** The space within an item of this one, whose anchor lies so far from its top left. */
    Space within(Node props, Vec anchor) throws LedgeException {
        Vec position = place(new Vec(props.get("x").number(0), props.get("y").number(0)));
        Vec size = new Vec(
                Boxes.tidy(scale.x() * props.get("scaleX").number(1)),
                Boxes.tidy(scale.y() * props.get("scaleY").number(1)));
        double turn = angle(props.get("rotation").number(0));
        Vec corner = new Space(position, turn, size, 1, true).place(anchor.times(-1));
        return new Space(
                corner,
                turn,
                size,
                alpha * Math.max(0, Math.min(1, props.get("alpha").number(1))),
                visible && props.get("visible").flag(true));
    }
}
