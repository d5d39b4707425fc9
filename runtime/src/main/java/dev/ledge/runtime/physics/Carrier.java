package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Box;

/**
 * Moves the bodies that nothing stops, along with what they push and carry. A pushed body still slides against other
 * solids, so one that is crushed stays where it is and the pusher passes over it.
 */
final class Carrier {
    /** Bounds the recursion through a stack or a row of loose bodies. */
    private static final int LONGEST_CHAIN = 64;

    private final Space space;

    Carrier(Space space) {
        this.space = space;
    }

    void step(Body body, Axis axis, double seconds) {
        Motion motion = body.along(axis);
        boolean steered = !Double.isNaN(motion.target);
        double goal = steered ? motion.target : motion.position + motion.velocity * seconds;
        double distance = goal - motion.position;
        if (steered) {
            motion.velocity = distance / seconds;
            motion.target = Double.NaN;
        }
        if (distance != 0 && body.type == BodyType.KINEMATIC) {
            shove(body, axis, distance, 0);
        }
        space.place(body, axis, goal);
    }

    private void shove(Body body, Axis axis, double distance, int depth) {
        if (depth > LONGEST_CHAIN) {
            return;
        }
        int from = space.query(body, axis, distance);
        int to = space.top();
        for (int i = from; i < to; i++) {
            Body other = space.found(i);
            if (isLoose(other) && body.stops(other, axis, -distance) && Space.isAhead(body, other, axis, distance)) {
                double shortfall = Math.abs(distance) - Space.gap(body, other, axis, distance);
                if (shortfall > Space.SLACK) {
                    other.carried |= axis == Axis.X;
                    shove(other, axis, Math.copySign(shortfall, distance), depth + 1);
                }
            }
        }
        space.release(from);

        // Riders are found before the move, and follow after it. Those of a rising body were pushed above.
        from = space.query(body, axis, 0);
        to = space.top();
        Motion motion = body.along(axis);
        double start = motion.position;
        Box before =
                new Box(body.horizontal.position, body.vertical.position, body.horizontal.size, body.vertical.size);
        if (body.type == BodyType.DYNAMIC) {
            space.slide(body, axis, distance);
        } else {
            space.place(body, axis, start + distance);
        }
        double moved = motion.position - start;
        for (int i = from; i < to && (axis == Axis.X ? moved != 0 : moved > 0); i++) {
            Body rider = space.found(i);
            if (rides(rider, body, before) && !(axis == Axis.X && rider.carried)) {
                rider.carried |= axis == Axis.X;
                shove(rider, axis, moved, depth + 1);
            }
        }
        space.release(from);
    }

    private static boolean rides(Body rider, Body floor, Box floorBox) {
        return isLoose(rider)
                && floor.stops(rider, Axis.Y, 1)
                && rider.vertical.velocity >= 0
                && Math.abs(rider.vertical.end() - floorBox.y()) <= 2 * Space.SLACK
                && rider.horizontal.end() > floorBox.x() + Space.SLACK
                && rider.horizontal.position < floorBox.right() - Space.SLACK;
    }

    private static boolean isLoose(Body body) {
        return body.type == BodyType.DYNAMIC && body.enabled;
    }
}
