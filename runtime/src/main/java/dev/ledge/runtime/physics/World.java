package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** Bodies under gravity. The same calls always give the same results, to the last bit. */
public final class World {
    private final Vec gravity;
    private final Space space;
    private final Carrier carrier;
    /** The bodies that move without being stopped. */
    private final List<Body> driven = new ArrayList<>();

    private final List<Body> dynamic = new ArrayList<>();
    private int count;

    public World(Box bounds, Vec gravity) {
        this.gravity = gravity;
        this.space = new Space(bounds);
        this.carrier = new Carrier(space);
    }

    /** Adds a body. Only a kinematic or dynamic one moves. */
    public Body add(BodyType type, Box box) {
        Body body = new Body(count++, type, box, space.grid);
        if (type == BodyType.DYNAMIC) {
            dynamic.add(body);
        } else if (type == BodyType.KINEMATIC) {
            driven.add(body);
        }
        return body;
    }

    /** Adds a body that obeys {@link Motion#steerTo}. A solid one becomes kinematic. */
    public Body addSteered(BodyType type, Box box) {
        if (type != BodyType.NONE && type != BodyType.SENSOR) {
            return add(BodyType.KINEMATIC, box);
        }
        Body body = add(type, box);
        driven.add(body);
        return body;
    }

    /** Frees the dynamic bodies that start inside solids, and notes which stand on something. Call before stepping. */
    public void settle() {
        Settler settler = new Settler(space);
        dynamic.forEach(settler::settle);
    }

    /** The downward acceleration that forces give this body, in px/s². */
    public double downwardPull(Body body) {
        return body.vertical.pull(gravity.y(), body.allowGravity);
    }

    public void step(double seconds) {
        begin(driven);
        begin(dynamic);
        for (int i = 0; i < driven.size(); i++) {
            Body body = driven.get(i);
            if (body.enabled) {
                carrier.step(body, Axis.Y, seconds);
                carrier.step(body, Axis.X, seconds);
            }
        }
        for (int i = 0; i < dynamic.size(); i++) {
            Body body = dynamic.get(i);
            if (body.enabled) {
                fly(body, Axis.X, gravity.x(), seconds);
                fly(body, Axis.Y, gravity.y(), seconds);
            }
        }
    }

    /** Adds to {@code found} the enabled bodies that share some area with this one, in the order they were added. */
    public void overlapping(Body body, List<Body> found) {
        int from = space.query(body, Axis.X, 0);
        for (int i = from; i < space.top(); i++) {
            Body other = space.found(i);
            if (other != body && other.enabled && other.type != BodyType.NONE && Space.overlap(body, other)) {
                found.add(other);
            }
        }
        space.release(from);
    }

    /** Visits every body that overlaps or touches the box, enabled or not, in the order they were added. */
    public void forEachIn(Box box, Consumer<Body> action) {
        int from = space.query(box.x(), box.y(), box.right(), box.bottom());
        int to = space.top();
        try {
            for (int i = from; i < to; i++) {
                action.accept(space.found(i));
            }
        } finally {
            space.release(from);
        }
    }

    /**
     * Passes each number of the moving bodies' state through {@code state}, in a fixed order, and keeps what comes
     * back. This one walk serves to save, restore and hash the world. Whether a body is enabled is left to its owner.
     */
    public void exchange(DoubleUnaryOperator state) {
        for (List<Body> bodies : List.of(driven, dynamic)) {
            for (Body body : bodies) {
                body.horizontal.exchange(state);
                body.vertical.exchange(state);
                space.refile(body);
            }
        }
    }

    private static void begin(List<Body> bodies) {
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            body.horizontal.previous = body.horizontal.position;
            body.vertical.previous = body.vertical.position;
            body.carried = false;
        }
    }

    private void fly(Body body, Axis axis, double worldGravity, double seconds) {
        Motion motion = body.along(axis);
        motion.accelerate(worldGravity, body.allowGravity, seconds);
        double distance = motion.velocity * seconds;
        double goal = motion.position + distance;
        boolean hit = space.slide(body, axis, distance);
        motion.touchingStart = hit && distance < 0;
        motion.touchingEnd = hit && distance > 0;
        if (!hit) {
            return;
        }
        Body other = space.obstacle();
        boolean loose = other != null && other.type == BodyType.DYNAMIC;
        if (other != null && loose && !other.along(axis).touching(distance)) {
            shareMomentum(body, other, axis);
        } else {
            motion.velocity =
                    rebound(motion, goal - motion.position, motion.pull(worldGravity, body.allowGravity), seconds);
        }
    }

    private static void shareMomentum(Body body, Body other, Axis axis) {
        Motion mine = body.along(axis);
        Motion theirs = other.along(axis);
        double closing = mine.velocity - theirs.velocity;
        if (closing * mine.velocity > 0) {
            double common = (mine.velocity * body.mass + theirs.velocity * other.mass) / (body.mass + other.mass);
            mine.velocity = common + (common - mine.velocity) * mine.bounce;
            theirs.velocity = common + (common - theirs.velocity) * theirs.bounce;
        }
    }

    /**
     * The velocity after hitting something that does not give. It works from the speed at the moment of the hit: the
     * speed at the end of the step includes a fall that never happened, and would keep a body hopping for ever.
     */
    private static double rebound(Motion motion, double overshoot, double pull, double seconds) {
        if (motion.bounce == 0) {
            return 0;
        }
        // A stored velocity is the mean over its step, so it lags the true one by half a step of pull.
        double lag = pull * seconds / 2;
        double atEnd = motion.velocity + lag;
        double away = motion.bounce * StrictMath.sqrt(Math.max(0, atEnd * atEnd - 2 * pull * overshoot));
        boolean heldDown = pull * motion.velocity > 0 && away <= Math.abs(pull) * seconds;
        return heldDown ? 0 : -Math.copySign(away, motion.velocity) - lag;
    }
}
