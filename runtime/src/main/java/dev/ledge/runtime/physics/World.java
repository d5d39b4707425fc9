package dev.ledge.runtime.physics;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Line;
import dev.ledge.runtime.geometry.Shape;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Bodies under gravity. The same calls always give the same results, to the last bit.
 *
 * <p>No body is ever moved into a solid and then out again: each move is swept, and ends at the first thing in its way.
 * That is why nothing tunnels, sinks or is squeezed through a wall.
 */
public final class World {
    private static final Comparator<Body> LOWEST_FIRST =
            Comparator.comparingDouble((Body body) -> -body.vertical.end()).thenComparingInt(Body::index);

    final Roster roster = new Roster(this);
    final Queries queries;
    double gravityX;
    double gravityY;

    private final Box bounds;
    private final Space space;
    private final Obstacles obstacles = new Obstacles();
    private final Impacts impacts;
    private final Carrier carrier;
    private final Flight flight;
    private final Settler settler;
    private final List<Body> unsettled = new ArrayList<>();
    private final List<Body> lost = new ArrayList<>();
    private final List<Body> lostView = Collections.unmodifiableList(lost);
    private boolean sleeping = true;

    /** Makes an empty world with these edges, and a gravity in px/s². */
    public World(Box bounds, Vec gravity) {
        this.bounds = Checks.box("the world", bounds);
        space = new Space(bounds);
        impacts = new Impacts(space, obstacles);
        carrier = new Carrier(this, space, obstacles, impacts);
        flight = new Flight(space, obstacles, impacts, carrier);
        settler = new Settler(space, obstacles);
        queries = new Queries(this, space, obstacles);
        setGravity(gravity);
    }

    /** In px/s², with y pointing down. */
    public Vec gravity() {
        return new Vec(gravityX, gravityY);
    }

    public void setGravity(Vec gravity) {
        Checks.finite("the world", "gravity", gravity.x() + gravity.y());
        if (gravity.x() != gravityX || gravity.y() != gravityY) {
            gravityX = gravity.x();
            gravityY = gravity.y();
            wakeAll();
        }
    }

    /** Sets whether bodies at rest are skipped until something disturbs them. It saves time and changes no result. */
    public void setSleeping(boolean allowed) {
        if (allowed != sleeping) {
            sleeping = allowed;
            wakeAll();
        }
    }

    /**
     * Sets what decides the response between two bodies; null leaves it to {@link Body#setCollisions}. Set it again
     * whenever its answers change, or else turn sleeping off.
     */
    public void setRule(@Nullable CollisionRule rule) {
        obstacles.rule = rule;
        if (space.anyPair != (rule != null)) {
            space.anyPair = rule != null;
            roster.all.forEach(body -> body.neighbours.stale = true);
        }
        wakeAll();
    }

    /**
     * Adds a body.
     *
     * @throws IllegalArgumentException if the box is not finite, or has no width or height
     */
    public Body add(BodyType type, Box box) {
        return create(roster.all.size(), type, box);
    }

    /** Adds a body that obeys {@link Motion#steerTo}. A solid one becomes kinematic. */
    public Body addSteered(BodyType type, Box box) {
        Body body = add(type == BodyType.NONE || type == BodyType.SENSOR ? type : BodyType.KINEMATIC, box);
        body.setGoing();
        return body;
    }

    /** Takes a body out for good, and adds a new one with its index. A world with a steady turnover need not grow. */
    @Internal
    public Body replace(Body old, BodyType type, Box box) {
        Checks.box("body " + old.index, box);
        discard(old);
        return create(old.index, type, box);
    }

    /** Takes out, for good, every body but the first {@code count}. */
    @Internal
    public void truncate(int count) {
        while (roster.all.size() > count) {
            discard(roster.all.remove(roster.all.size() - 1));
        }
    }

    /** Frees the dynamic bodies that start inside solids, and notes which stand on something. Call before stepping. */
    public void settle() {
        roster.dynamic.forEach(this::unsettle);
        settleNewcomers();
        roster.start();
    }

    /** The downward acceleration that forces give this body, in px/s². */
    @Internal
    public double downwardPull(Body body) {
        return body.pull(Axis.Y);
    }

    /** Moves the kinematic bodies and sensors, with their riders, and then the dynamic bodies, each in index order. */
    public void step(double seconds) {
        if (Checks.positive("a step", "length", seconds) != impacts.seconds) {
            wakeAll();
        }
        roster.start();
        space.step++;
        lost.clear();
        impacts.beginStep(seconds);
        carrier.makeRoomFor(roster.all.size());
        settleNewcomers();
        for (int i = 0; i < roster.driven.size(); i++) {
            drive(roster.driven.get(i), seconds);
        }
        for (int i = 0; i < roster.dynamic.size(); i++) {
            Body body = roster.dynamic.get(i);
            if (body.rest == Rest.AWAKE || (body.rest == Rest.COASTING && !flight.coast(body, seconds))) {
                fly(body, seconds);
            }
        }
    }

    /** The bodies that the last step disabled, because they were crushed or passed an edge that removes them. */
    public List<Body> lost() {
        return lostView;
    }

    /** Adds to {@code found} the enabled bodies that share some area with this one, in the order they were added. */
    public void overlapping(Body body, List<Body> found) {
        queries.overlapping(body, false, found);
    }

    /** As {@link #overlapping}, with those that it passed right through in the last step, and without those it ignores. */
    public void crossing(Body body, List<Body> found) {
        queries.overlapping(body, true, found);
    }

    /** Adds the bodies that this one rests against and, if it is {@linkplain #watch watched}, that it bounced off. */
    public void colliding(Body body, List<Body> found) {
        queries.colliding(body, found);
    }

    /** Keeps note, from now on, of what a body hits in each step. */
    public void watch(Body body) {
        if (body.met == null) {
            body.met = new ArrayList<>();
        }
    }

    /** The enabled bodies that a point, line, box or circle touches, in the order they were added. */
    public List<Body> touching(Shape shape) {
        return queries.touching(shape);
    }

    /** Where a ray enters enabled bodies, the nearest first. A body that it starts inside is left out. */
    public List<RayHit> hits(Line ray) {
        return queries.hits(ray);
    }

    /** Whether {@code solid} would be in the way of a body that met it with this side, wherever the two are. */
    @Internal
    public boolean stops(Body solid, Body mover, Side side) {
        return obstacles.stops(solid, mover, side);
    }

    /** Whether there is something to stand on just past a body's leading foot, once it has gone so far across. */
    public boolean hasGroundAhead(Body body, double distance) {
        return queries.hasGroundAhead(body, distance);
    }

    /** Whether no wall that would stop {@code other} lies between the centres of the two. */
    public boolean canSee(Body body, Body other) {
        return !queries.isHidden(body, other);
    }

    /** Visits every body that overlaps or touches the box, enabled or not, in the order they were added. */
    public void forEachIn(Box box, Consumer<Body> action) {
        int from = space.top();
        // Where the box is most of the world, as a one-screen game's view is, a search and a sort cost more than they
        // spare.
        if (2 * shareOfWorld(box) > 1) {
            roster.all.forEach(space::push);
        } else {
            space.query(box.x(), box.y(), box.right(), box.bottom());
        }
        int to = space.top();
        try {
            for (int i = from; i < to; i++) {
                Body body = space.found(i);
                if (body.horizontal.position <= box.right() + Space.SLACK
                        && body.horizontal.end() >= box.x() - Space.SLACK
                        && body.vertical.position <= box.bottom() + Space.SLACK
                        && body.vertical.end() >= box.y() - Space.SLACK) {
                    action.accept(body);
                }
            }
        } finally {
            space.release(from);
        }
    }

    /**
     * Passes each number of the state through {@code state}, and keeps what comes back. This one walk serves to save,
     * restore and hash a world. To restore one, it must have the bodies that it had when it was saved.
     */
    public void exchange(DoubleUnaryOperator state) {
        Exchange exchange = new Exchange(state);
        setGravity(new Vec(exchange.number(gravityX), exchange.number(gravityY)));
        roster.exchange(exchange);
    }

    void stir(Body body) {
        if (roster.hasStarted() && body.neighbours.entry != null) {
            roster.noteChange(body);
            space.wakeAround(body);
        }
    }

    /** Follows a change to where a body is, or to what it is solid to. */
    void reshaped(Body body) {
        if (body.neighbours.entry == null) {
            return;
        }
        roster.enlist(body);
        if (roster.hasStarted()) {
            space.refile(body);
            unsettle(body);
        } else {
            space.enter(body, 0, 0, 0);
        }
    }

    void restored(Body body) {
        roster.enlist(body);
        space.refile(body);
        if (body.unsettled) {
            unsettled.add(body);
        }
    }

    /** Follows a jump that a body has made within a step. */
    void arrived(Body body) {
        space.refile(body);
        settler.settle(body);
    }

    void lose(Body body) {
        space.begin(body);
        body.setEnabled(false);
        lost.add(body);
    }

    private double shareOfWorld(Box box) {
        double across = Math.min(box.right(), bounds.right()) - Math.max(box.x(), bounds.x());
        double down = Math.min(box.bottom(), bounds.bottom()) - Math.max(box.y(), bounds.y());
        return Math.max(0, across) * Math.max(0, down) / (bounds.width() * bounds.height());
    }

    private Body create(int index, BodyType type, Box box) {
        Body body = new Body(this, index, type, box);
        Checks.box(body, box);
        body.driven = type == BodyType.KINEMATIC;
        body.liveIn(bounds);
        roster.add(body);
        space.enter(body, 0, 0, 0);
        if (roster.hasStarted()) {
            reshaped(body);
        }
        return body;
    }

    private void discard(Body body) {
        roster.drop(body);
        space.remove(body);
        body.enabled = false;
        body.unsettled = false;
    }

    private void unsettle(Body body) {
        if (!body.unsettled) {
            body.unsettled = true;
            unsettled.add(body);
        }
    }

    /** From the bottom up, so that a pile is built on what is already in place. */
    private void settleNewcomers() {
        if (!unsettled.isEmpty()) {
            unsettled.sort(LOWEST_FIRST);
            for (int i = 0; i < unsettled.size(); i++) {
                if (unsettled.get(i).unsettled) {
                    settler.settle(unsettled.get(i));
                }
            }
            unsettled.clear();
        }
    }

    private void drive(Body body, double seconds) {
        space.begin(body);
        if (body.enabled) {
            double velocityX = body.horizontal.velocity;
            double velocityY = body.vertical.velocity;
            carrier.drive(body, Axis.Y, seconds);
            carrier.drive(body, Axis.X, seconds);
            if (body.spins) {
                body.spin.step(seconds);
            }
            if (body.horizontal.velocity != velocityX || body.vertical.velocity != velocityY) {
                space.wakeAround(body);
            }
            crossEdges(body);
        }
    }

    private void fly(Body body, double seconds) {
        space.begin(body);
        boolean still = body.horizontal.previous == body.horizontal.position
                && body.vertical.previous == body.vertical.position;
        Rest rest = body.enabled ? flight.step(body, gravityX, gravityY, seconds) : still ? Rest.ASLEEP : Rest.AWAKE;
        if (rest != Rest.ASLEEP) {
            space.wakeAround(body);
        }
        body.rest = sleeping ? rest : Rest.AWAKE;
        crossEdges(body);
    }

    private void crossEdges(Body body) {
        crossEdge(body, body.horizontal);
        crossEdge(body, body.vertical);
    }

    /** Wraps or removes a body that is wholly past an edge and still going. One that is on its way in is let be. */
    private void crossEdge(Body body, Motion motion) {
        if (motion.startEdge == Edge.PASS && motion.endEdge == Edge.PASS) {
            return;
        }
        double direction = Math.signum(motion.position - motion.previous);
        boolean outside =
                direction > 0 ? motion.position >= motion.areaEnd : direction < 0 && motion.end() <= motion.areaStart;
        if (outside && body.enabled && motion.edge(direction) == Edge.REMOVE) {
            lose(body);
        } else if (outside && motion.edge(direction) == Edge.WRAP) {
            double shift = -direction * (motion.areaEnd - motion.areaStart + motion.size);
            motion.position += shift;
            motion.previous += shift;
            arrived(body);
        }
    }

    private void wakeAll() {
        for (int i = 0; i < roster.dynamic.size(); i++) {
            roster.dynamic.get(i).rest = Rest.AWAKE;
        }
    }
}
