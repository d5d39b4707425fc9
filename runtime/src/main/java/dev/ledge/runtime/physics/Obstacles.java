package dev.ledge.runtime.physics;

import org.jspecify.annotations.Nullable;

/** Says what stops a body, and how far it can go along an axis. */
final class Obstacles {
    private static final double CLEAR = Double.POSITIVE_INFINITY;

    final Hull hull = new Hull();

    @Nullable
    CollisionRule rule;

    /** The position in its list of neighbours of what stopped the last {@link #stopOf}; negative if no body did. */
    int obstacle;

    Response response(Body body, Body other) {
        boolean solid = body.canBeSolid() && other.canBeSolid() && (other.solidTo & body.category) != 0;
        Response usual = solid ? Response.COLLIDE : Response.OVERLAP;
        return rule == null ? usual : rule.between(body, other, usual);
    }

    /** Whether {@code solid} is in the way of a body that meets it with this side. */
    boolean stops(Body solid, Body mover, Side side) {
        return solid.enabled
                && solid.canBeSolid()
                && (mover.solidSides & side.bit) != 0
                && (solid.solidSides == Side.ALL_BITS || (solid.solidSides & side.opposite().bit) != 0)
                && (!solid.oneWay || (side == Side.BOTTOM && mover.dropTimeLeft <= 0))
                && response(mover, solid).isSolid();
    }

    /** Whether {@code solid} keeps a body out from every side. */
    boolean encloses(Body solid, Body body) {
        return solid != body
                && solid.solidSides == Side.ALL_BITS
                && body.solidSides == Side.ALL_BITS
                && overlap(body, solid)
                && stops(solid, body, Side.LEFT);
    }

    /** How far a body can go along an axis before {@code solid} stops it; infinite if that is past {@code distance}. */
    double gap(Body mover, Body solid, Axis axis, double distance) {
        if (!overlap(mover.across(axis), solid.across(axis))) {
            return CLEAR;
        }
        if (mover.shape == BodyShape.BOX && solid.shape == BodyShape.BOX) {
            Motion mine = mover.along(axis);
            Motion theirs = solid.along(axis);
            double gap = distance > 0 ? theirs.position - mine.end() : mine.position - theirs.end();
            return gap >= -Space.SLACK
                            && gap < Math.abs(distance) + Space.SLACK
                            && stops(solid, mover, Side.leading(axis, distance))
                    ? gap
                    : CLEAR;
        }
        double share = hull.of(mover, 0, 0, solid).cast(axis == Axis.X ? distance : 0, axis == Axis.Y ? distance : 0);
        return share <= 1 && stops(solid, mover, Side.meeting(hull.normalX, hull.normalY))
                ? share * Math.abs(distance)
                : CLEAR;
    }

    /** Whether {@code solid} is flush against this side of a body, and would stop it there. */
    boolean isAgainst(Body body, Side side, Body solid) {
        if (solid == body || gap(body, solid, side.axis, side.sign) > 2 * Space.SLACK) {
            return false;
        }
        return (body.shape == BodyShape.BOX && solid.shape == BodyShape.BOX)
                || Side.meeting(hull.normalX, hull.normalY) == side;
    }

    /** Where a dynamic body stops if it moves along an axis. Its neighbours must be known for the whole way. */
    double stopOf(Body body, Axis axis, double distance) {
        Motion motion = body.along(axis);
        Neighbours near = body.neighbours;
        double stop = motion.allowed(motion.position + distance);
        int nearest = -1;
        for (int i = 0; i < near.count; i++) {
            Body other = near.bodies[i];
            double gap = gap(body, other, axis, distance);
            if (gap != CLEAR) {
                double flush = body.shape == BodyShape.BOX && other.shape == BodyShape.BOX
                        ? flush(body, other, axis, distance)
                        : motion.position + Math.copySign(gap, distance);
                if (distance > 0 ? flush < stop : flush > stop) {
                    stop = flush;
                    nearest = i;
                }
            }
        }
        obstacle = nearest;
        return stop;
    }

    /** The position at which one box lies exactly against another that it has come up to. */
    static double flush(Body body, Body other, Axis axis, double direction) {
        return direction > 0
                ? other.along(axis).position - body.along(axis).size
                : other.along(axis).end();
    }

    boolean overlap(Body a, Body b) {
        return overlap(a.horizontal, b.horizontal)
                && overlap(a.vertical, b.vertical)
                && ((a.shape == BodyShape.BOX && b.shape == BodyShape.BOX)
                        || hull.of(a, 0, 0, b).depth() > Space.SLACK);
    }

    private static boolean overlap(Motion a, Motion b) {
        return a.end() > b.position + Space.SLACK && b.end() > a.position + Space.SLACK;
    }
}
