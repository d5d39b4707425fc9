package dev.ledge.runtime.physics;

import org.jspecify.annotations.Nullable;

/** Moves a dynamic body along its true line, sliding along what it meets. It serves for all but slow boxes among boxes. */
final class Glider {
    /** A surface is a floor or a ceiling if this much of its normal is vertical: if it slants by 60° or less. */
    static final double LEAST_UPRIGHT = 0.5;

    /** The drop, per pixel across, of the steepest floor. */
    static final double STEEPEST = Math.sqrt(3);

    private static final int MOST_SURFACES = 6;

    private final Space space;
    private final Obstacles obstacles;
    private final Impacts impacts;

    // What is left of the move.
    private double dx;
    private double dy;

    // The first hit on the way.
    private double share;
    private double normalX;
    private double normalY;
    private @Nullable Body struck;

    Glider(Space space, Obstacles obstacles, Impacts impacts) {
        this.space = space;
        this.obstacles = obstacles;
        this.impacts = impacts;
    }

    /** Moves a body, which stays on the ground over a brow if it was {@code grounded} and does not slide. */
    void move(Body body, double moveX, double moveY, boolean grounded) {
        boolean walks = !body.slides && body.pull(Axis.Y) > 0;
        boolean wasOnIncline = body.onIncline;
        body.onIncline = false;
        dx = moveX;
        dy = moveY;
        double lastX = 0;
        double lastY = 0;
        for (int i = 0; i < MOST_SURFACES && (dx != 0 || dy != 0) && advance(body); i++) {
            if (walks && normalY <= -LEAST_UPRIGHT) {
                walk(body);
            } else if (walks && body.ranInto(Side.BOTTOM) && dx != 0) {
                stopAcross(body);
                dy = 0;
            } else if (walks && normalY < 0) {
                slipDown(body);
            } else {
                glance(body, lastX, lastY);
            }
            lastX = normalX;
            lastY = normalY;
        }
        if (walks && body.vertical.velocity >= 0 && moveX != 0 && (grounded || body.onIncline)) {
            keepToGround(body, Math.abs(moveX) * STEEPEST + Space.SLACK, wasOnIncline);
        }
    }

    /** Goes as far as the first hit, and says whether there was one. */
    private boolean advance(Body body) {
        findHit(body);
        Body other = struck;
        double done = Math.min(1, share);
        body.horizontal.position += dx * done;
        body.vertical.position += dy * done;
        if (share > 1) {
            return false;
        }
        if (normalX == 0 || normalY == 0) {
            // Exactly flush, where that can be had.
            Axis axis = normalX == 0 ? Axis.Y : Axis.X;
            double direction = -(normalX + normalY);
            Motion motion = body.along(axis);
            double flush = other != null
                    ? Obstacles.flush(body, other, axis, direction)
                    : direction > 0 ? motion.most : motion.least;
            motion.position = Math.abs(flush - motion.position) <= Space.SLACK ? flush : motion.position;
        }
        dx *= 1 - done;
        dy *= 1 - done;
        return true;
    }

    private void findHit(Body body) {
        share = Double.POSITIVE_INFINITY;
        struck = null;
        findEdge(body.horizontal, dx, -Math.signum(dx), 0);
        findEdge(body.vertical, dy, 0, -Math.signum(dy));
        double tie = Space.SLACK / (Math.abs(dx) + Math.abs(dy));
        boolean onCorner = false;
        Neighbours near = space.near(body, dx, dy, 0);
        for (int i = 0; i < near.count; i++) {
            Body other = near.bodies[i];
            if (!isOnTheWay(body, other, dx, dy, 0)) {
                continue;
            }
            Hull hull = obstacles.hull.of(body, 0, 0, other);
            double at = hull.cast(dx, dy);
            boolean sooner = onCorner == hull.onCorner ? at < share : at < share + (onCorner ? tie : -tie);
            double x = hull.normalX;
            double y = hull.normalY;
            boolean corner = hull.onCorner;
            if (at <= 1 && sooner && obstacles.stops(other, body, Side.meeting(x, y))) {
                share = Math.min(at, share);
                normalX = x;
                normalY = y;
                onCorner = corner;
                struck = other;
            }
        }
    }

    /** Whether the box of {@code other} meets the area that a body sweeps, widened by {@code beyond}. */
    static boolean isOnTheWay(Body body, Body other, double dx, double dy, double beyond) {
        return meets(body.horizontal, other.horizontal, dx, beyond) && meets(body.vertical, other.vertical, dy, beyond);
    }

    private static boolean meets(Motion mine, Motion theirs, double distance, double beyond) {
        return theirs.position <= mine.end() + Math.max(0, distance) + beyond
                && theirs.end() >= mine.position + Math.min(0, distance) - beyond;
    }

    private void findEdge(Motion motion, double distance, double facingX, double facingY) {
        double goal = motion.position + distance;
        double stop = motion.allowed(goal);
        if (stop != goal && (stop - motion.position) / distance < share) {
            share = Math.min(1, (stop - motion.position) / distance);
            normalX = facingX;
            normalY = facingY;
        }
    }

    /** Lands as on a level floor, and goes on at the same speed across. */
    private void walk(Body body) {
        impacts.resolve(body, struck, 0, -1, Math.max(0, dy));
        body.onIncline |= normalX != 0;
        dy = -dx * normalX / normalY;
    }

    private void stopAcross(Body body) {
        if (dx != 0) {
            impacts.resolve(body, struck, -Math.signum(dx), 0, Math.abs(dx));
        }
        dx = 0;
    }

    /** A slope that is too steep is a wall to walk into, and a chute to fall down. */
    private void slipDown(Body body) {
        if (dx * normalX < 0) {
            stopAcross(body);
        }
        if (dy > 0) {
            dx = -dy * normalY / normalX;
        }
        if (dy > 0 && body.ranInto(Side.leading(Axis.X, dx))) {
            // Caught between two, it stands, and so can jump out.
            impacts.resolve(body, struck, 0, -1, dy);
            dx = 0;
            dy = 0;
        }
    }

    private void glance(Body body, double lastX, double lastY) {
        double into = -(dx * normalX + dy * normalY);
        impacts.resolve(body, struck, normalX, normalY, into);
        dx += into * normalX;
        dy += into * normalY;
        if (dx * lastX + dy * lastY < -Hull.NOTHING) {
            // Wedged: sliding along either surface leads into the other.
            dx = 0;
            dy = 0;
            if (body.horizontal.velocity * lastX + body.vertical.velocity * lastY < 0) {
                body.horizontal.velocity = 0;
                body.vertical.velocity = 0;
            }
        } else if (settlesInCrease(body, lastX, lastY)) {
            dx = 0;
            dy = 0;
            body.horizontal.velocity = 0;
            body.vertical.velocity = 0;
        }
    }

    /** Whether a slow body would only be pulled back to the last surface, and so rock between the two for ever. */
    private boolean settlesInCrease(Body body, double lastX, double lastY) {
        double pullX = body.pull(Axis.X);
        double pullY = body.pull(Axis.Y);
        double into = pullX * normalX + pullY * normalY;
        boolean pulledBack = (pullX - into * normalX) * lastX + (pullY - into * normalY) * lastY < -Space.SLACK;
        double speed = Math.abs(body.horizontal.velocity) + Math.abs(body.vertical.velocity);
        return pulledBack && speed <= 2 * (Math.abs(pullX) + Math.abs(pullY)) * impacts.seconds;
    }

    /** Follows a floor that falls away, but never pulls a body down a step between level floors. */
    private void keepToGround(Body body, double drop, boolean wasOnIncline) {
        dx = 0;
        dy = drop;
        findHit(body);
        if (share <= 1 && normalY <= -LEAST_UPRIGHT && (normalX != 0 || wasOnIncline || body.onIncline)) {
            advance(body);
            dy = 0;
            body.onIncline = false;
            walk(body);
        }
    }
}
