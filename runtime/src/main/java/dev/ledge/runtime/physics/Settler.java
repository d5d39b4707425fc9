package dev.ledge.runtime.physics;

import org.jspecify.annotations.Nullable;

/** Frees a dynamic body that was placed partly inside solids, by the shortest straight way out. */
final class Settler {
    /** Gives up on a direction after this many solids in a row. */
    private static final int MOST_SOLIDS = 64;
    /** How far to feel for the ground, in pixels. */
    private static final double PROBE = 1e-3;

    private final Space space;

    Settler(Space space) {
        this.space = space;
    }

    void settle(Body body) {
        for (Axis axis : Axis.values()) {
            Motion motion = body.along(axis);
            if (motion.heldByWorld) {
                space.place(body, axis, space.withinWorld(motion, axis, motion.position));
            }
        }
        double up = wayOut(body, Axis.Y, -1);
        if (up > 0) {
            double left = wayOut(body, Axis.X, -1);
            double right = wayOut(body, Axis.X, 1);
            double down = wayOut(body, Axis.Y, 1);
            // Going down and out of the bottom of the ground is seldom what was meant, so it must be much shorter.
            double shortest = Math.min(Math.min(up, 4 * down), Math.min(left, right));
            if (shortest == left || shortest == right) {
                shift(body, Axis.X, shortest == left ? -left : right);
            } else {
                shift(body, Axis.Y, shortest == up ? -up : down);
            }
        }
        double top = body.vertical.position;
        body.vertical.touchingEnd = space.slide(body, Axis.Y, PROBE);
        space.place(body, Axis.Y, top);
        body.horizontal.previous = body.horizontal.position;
        body.vertical.previous = top;
    }

    private void shift(Body body, Axis axis, double distance) {
        if (Double.isFinite(distance)) {
            space.place(body, axis, body.along(axis).position + distance);
        }
    }

    /** How far the body must go in a direction to be clear; infinite if it cannot get clear that way. */
    private double wayOut(Body body, Axis axis, double direction) {
        Motion motion = body.along(axis);
        double start = motion.position;
        Body solid = enclosing(body);
        for (int passed = 0; solid != null && passed < MOST_SOLIDS; passed++) {
            motion.position = direction > 0 ? solid.along(axis).end() : solid.along(axis).position - motion.size;
            solid = enclosing(body);
        }
        boolean clear = solid == null
                && (!motion.heldByWorld || space.withinWorld(motion, axis, motion.position) == motion.position);
        double distance = Math.abs(motion.position - start);
        motion.position = start;
        return clear ? distance : Double.POSITIVE_INFINITY;
    }

    private @Nullable Body enclosing(Body body) {
        Body solid = null;
        int from = space.query(body, Axis.X, 0);
        for (int i = from; i < space.top() && solid == null; i++) {
            Body other = space.found(i);
            if (other.type != BodyType.DYNAMIC && other.stops(body, Axis.X, 1) && Space.overlap(body, other)) {
                solid = other;
            }
        }
        space.release(from);
        return solid;
    }
}
