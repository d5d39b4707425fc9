package dev.ledge.runtime.physics;

import java.util.List;

/** A side of a body, or of the area that it lives in. */
public enum Side {
    LEFT(Axis.X, -1),
    RIGHT(Axis.X, 1),
    TOP(Axis.Y, -1),
    BOTTOM(Axis.Y, 1);

    static final List<Side> ALL = List.of(values());
    static final int ALL_BITS = 15;

    final Axis axis;
    final int sign;
    final int bit;

    Side(Axis axis, int sign) {
        this.axis = axis;
        this.sign = sign;
        bit = (axis == Axis.X ? 1 : 4) << (sign > 0 ? 1 : 0);
    }

    public Side opposite() {
        return leading(axis, -sign);
    }

    /** The side that goes first when a body moves along an axis, in the direction of the sign. */
    static Side leading(Axis axis, double direction) {
        if (axis == Axis.X) {
            return direction > 0 ? RIGHT : LEFT;
        }
        return direction > 0 ? BOTTOM : TOP;
    }

    /** The side on which a body meets a surface, by the upward or downward part of the surface's unit normal. */
    static Side meeting(double normalX, double normalY) {
        return Math.abs(normalY) >= Glider.LEAST_UPRIGHT ? leading(Axis.Y, -normalY) : leading(Axis.X, -normalX);
    }
}
