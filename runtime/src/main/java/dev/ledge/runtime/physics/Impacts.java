package dev.ledge.runtime.physics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes the velocities of a dynamic body and of what it has run into. */
final class Impacts {
    private final Space space;
    private final Obstacles obstacles;

    /** The watched bodies that have met something in this step. */
    private final List<Body> withMeetings = new ArrayList<>();

    /** The length of this step. */
    double seconds;

    /** Set when momentum passes between two bodies, which keeps the mover awake. */
    boolean exchanged;

    Impacts(Space space, Obstacles obstacles) {
        this.space = space;
        this.obstacles = obstacles;
    }

    void beginStep(double length) {
        seconds = length;
        for (int i = 0; i < withMeetings.size(); i++) {
            requireNonNull(withMeetings.get(i).met).clear();
        }
        withMeetings.clear();
    }

    /**
     * Deals with a hit on a body, or on an edge if {@code other} is null.
     *
     * @param normalX with {@code normalY}, the unit normal that points at {@code body}
     * @param overshoot how much farther the body would have gone into the surface, in pixels
     */
    void resolve(Body body, @Nullable Body other, double normalX, double normalY, double overshoot) {
        Side side = Side.meeting(normalX, normalY);
        body.sidesHit |= side.bit;
        double speed = -outward(body, normalX, normalY);
        if (other == null) {
            body.sidesBlocked |= side.bit;
            rebound(body, normalX, normalY, overshoot, edgeBounce(body, side), 0);
            return;
        }
        body.sidesOnBodies |= side.bit;
        noteMeeting(body, other);
        boolean elastic = obstacles.rule != null && obstacles.response(body, other) == Response.BOUNCE;
        double bounce = elastic ? 1 : bounce(body, normalX, normalY);
        boolean yields = other.type == BodyType.DYNAMIC && yields(other, body, side);
        if (yields && !other.ranInto(side)) {
            share(body, other, normalX, normalY, bounce, elastic ? 1 : bounce(other, normalX, normalY));
            return;
        }
        body.sidesBlocked |= yields ? 0 : side.bit;
        if (speed > 0 && bounce != 0 && other.type == BodyType.KINEMATIC) {
            // What stays on a moving surface is carried by it, and has no speed of its own to bounce with.
            double surface = outward(other, normalX, normalY);
            boolean riding = surface != 0 && (body.sidesOnBodiesBefore & side.bit) != 0;
            rebound(body, normalX, normalY, overshoot, riding ? 0 : bounce, surface);
        } else if (speed > 0) {
            rebound(body, normalX, normalY, overshoot, bounce, 0);
        }
    }

    /**
     * Sends off a bouncy body that a kinematic one is about to push.
     *
     * @param velocity that of the kinematic body, along the axis
     * @param pushed how far the body will be pushed, in pixels. Against gravity, its speed pays for that
     */
    void bat(Body body, Body bat, Axis axis, double velocity, double pushed) {
        Motion motion = body.along(axis);
        double bounce = obstacles.response(body, bat) == Response.BOUNCE ? 1 : motion.bounce;
        if (bounce == 0) {
            return;
        }
        double sign = Math.signum(velocity);
        double pull = Math.max(0, -sign * body.pull(axis));
        double parting = (motion.velocity - velocity) * sign;
        double speed = parting > 0 ? parting : -parting * bounce;
        double away = Math.sqrt(Math.max(0, speed * speed - 2 * pull * pushed));
        boolean rests = pull > 0 && away <= pull * seconds;
        motion.velocity = rests ? 0 : velocity + sign * away;
        body.sidesOnBodies |= rests ? Side.leading(axis, -sign).bit : 0;
    }

    void noteMeeting(Body one, Body another) {
        note(one, another);
        note(another, one);
    }

    static double edgeBounce(Body body, Side side) {
        Motion motion = body.along(side.axis);
        Edge edge = motion.edge(side.sign);
        return edge == Edge.SOLID ? motion.bounce : edge == Edge.REBOUND ? body.edgeBounce : 0;
    }

    private void note(Body body, Body other) {
        List<Body> met = body.met;
        if (met != null && !met.contains(other)) {
            if (met.isEmpty()) {
                withMeetings.add(body);
            }
            met.add(other);
        }
    }

    /** A floating body holds up what falls on it, as a platform does. */
    private boolean yields(Body struck, Body mover, Side side) {
        boolean platform = side == Side.BOTTOM && !struck.allowGravity && mover.pull(Axis.Y) > 0;
        return struck.pushable
                && !platform
                && (obstacles.rule == null || obstacles.response(struck, mover) != Response.DISPLACE);
    }

    private void share(Body body, Body other, double normalX, double normalY, double bounce, double otherBounce) {
        // A body whose turn is still to come has not had this step's pull yet.
        double pending = other.index > body.index ? pullOutward(other, normalX, normalY) * seconds : 0;
        double mine = outward(body, normalX, normalY);
        double theirs = outward(other, normalX, normalY) + pending;
        if (mine < theirs) {
            // Bodies that only lean on each other must not bounce, or a pile would never settle.
            boolean leaning = theirs - mine <= 2 * Math.abs(pullOutward(body, normalX, normalY)) * seconds;
            double common = (mine * body.mass + theirs * other.mass) / (body.mass + other.mass);
            push(body, normalX, normalY, (common - mine) * (leaning ? 1 : 1 + bounce));
            push(other, normalX, normalY, (common - theirs) * (leaning ? 1 : 1 + otherBounce));
            exchanged = true;
            space.wakeAround(other);
        }
    }

    /**
     * Bounces off something that does not give. It works from the speed at the moment of the hit: the speed at the end
     * of the step includes a fall that never happened, and would keep a body hopping for ever.
     */
    private void rebound(Body body, double normalX, double normalY, double overshoot, double bounce, double surface) {
        double before = outward(body, normalX, normalY);
        double after = 0;
        if (bounce != 0) {
            double pull = -pullOutward(body, normalX, normalY);
            // A stored velocity is the mean over its step, so it lags the true one by half a step of pull.
            double lag = pull * seconds / 2;
            double atEnd = surface - before + lag;
            double away = bounce * Math.sqrt(Math.max(0, atEnd * atEnd - 2 * pull * overshoot));
            after = atEnd <= 0 || away <= pull * seconds ? 0 : surface + away + lag;
        }
        push(body, normalX, normalY, -before);
        push(body, normalX, normalY, after);
    }

    private static void push(Body body, double normalX, double normalY, double speed) {
        body.horizontal.velocity += speed * normalX;
        body.vertical.velocity += speed * normalY;
    }

    private static double outward(Body body, double normalX, double normalY) {
        return body.horizontal.velocity * normalX + body.vertical.velocity * normalY;
    }

    private static double pullOutward(Body body, double normalX, double normalY) {
        return body.pull(Axis.X) * normalX + body.pull(Axis.Y) * normalY;
    }

    private static double bounce(Body body, double normalX, double normalY) {
        return body.horizontal.bounce * normalX * normalX + body.vertical.bounce * normalY * normalY;
    }
}
