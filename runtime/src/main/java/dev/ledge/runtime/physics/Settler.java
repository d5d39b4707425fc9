package dev.ledge.runtime.physics;

import org.jspecify.annotations.Nullable;

/** Frees a dynamic body that was put partly inside solids, by the shortest straight way out. */
final class Settler {
    /** Gives up on a direction after this many solids in a row. */
    private static final int MOST_SOLIDS = 64;

    /** How far to feel for the ground, in pixels. */
    private static final double PROBE = 1e-3;

    /** Enough to narrow any length down to rounding. */
    private static final int HALVINGS = 60;

    private final Space space;
    private final Obstacles obstacles;

    Settler(Space space, Obstacles obstacles) {
        this.space = space;
        this.obstacles = obstacles;
    }

    /** Frees a dynamic body, or the dynamic bodies that are inside a solid. */
    void settle(Body body) {
        body.unsettled = false;
        if (body.isLoose()) {
            free(body);
        } else if (body.enabled && body.canBeSolid()) {
            int from = space.query(body, 0);
            for (int i = from; i < space.top(); i++) {
                Body other = space.found(i);
                if (other.isLoose() && !other.unsettled && obstacles.encloses(body, other)) {
                    free(other);
                }
            }
            space.release(from);
        }
    }

    private void free(Body body) {
        Motion across = body.horizontal;
        Motion down = body.vertical;
        double x = across.position;
        double y = down.position;
        across.position = Math.max(across.least, Math.min(across.most, x));
        down.position = Math.max(down.least, Math.min(down.most, y));
        double up = wayOut(body, Axis.Y, -1);
        if (up > 0) {
            double left = wayOut(body, Axis.X, -1);
            double right = wayOut(body, Axis.X, 1);
            double below = wayOut(body, Axis.Y, 1);
            // Going down and out of the bottom of the ground is seldom what was meant, so it must be much shorter.
            double shortest = Math.min(Math.min(up, 4 * below), Math.min(left, right));
            if (Double.isFinite(shortest) && (shortest == left || shortest == right)) {
                across.position += shortest == left ? -left : right;
            } else if (Double.isFinite(shortest)) {
                down.position += shortest == up ? -up : below;
            }
        }
        across.previous += across.position - x;
        down.previous += down.position - y;
        space.refile(body);
        space.near(body, Axis.Y, PROBE);
        boolean standing = obstacles.stopOf(body, Axis.Y, PROBE) != down.position + PROBE;
        body.sidesHit = standing ? body.sidesHit | Side.BOTTOM.bit : body.sidesHit & ~Side.BOTTOM.bit;
    }

    /** How far the body must go in a direction to be clear; infinite if it cannot get clear that way. */
    private double wayOut(Body body, Axis axis, double direction) {
        Motion motion = body.along(axis);
        double start = motion.position;
        Body solid = enclosing(body);
        for (int passed = 0; solid != null && passed < MOST_SOLIDS; passed++) {
            leave(body, solid, axis, direction);
            solid = enclosing(body);
        }
        boolean clear = solid == null
                && (motion.position == start || (motion.position >= motion.least && motion.position <= motion.most));
        double distance = Math.abs(motion.position - start);
        motion.position = start;
        return clear ? distance : Double.POSITIVE_INFINITY;
    }

    private void leave(Body body, Body solid, Axis axis, double direction) {
        Motion motion = body.along(axis);
        double inside = motion.position;
        double outside = Obstacles.flush(body, solid, axis, -direction);
        for (int i = 0; i < HALVINGS && (body.shape != BodyShape.BOX || solid.shape != BodyShape.BOX); i++) {
            motion.position = (inside + outside) / 2;
            if (obstacles.hull.of(body, 0, 0, solid).depth() > 0) {
                inside = motion.position;
            } else {
                outside = motion.position;
            }
        }
        motion.position = outside;
    }

    /** Dynamic bodies that are sent off from one spot are left to fly apart; those that are piled up are parted. */
    private @Nullable Body enclosing(Body body) {
        Body solid = null;
        int from = space.query(body, 0);
        for (int i = from; i < space.top() && solid == null; i++) {
            Body other = space.found(i);
            boolean counts = other.type != BodyType.DYNAMIC || (!other.unsettled && !isLaunched(body));
            solid = counts && obstacles.encloses(other, body) ? other : null;
        }
        space.release(from);
        return solid;
    }

    private static boolean isLaunched(Body body) {
        return !body.world.roster.hasStarted() && (isLaunched(body.horizontal) || isLaunched(body.vertical));
    }

    private static boolean isLaunched(Motion motion) {
        return motion.velocity != 0 || motion.acceleration() != 0 || motion.gravity() != 0;
    }
}
