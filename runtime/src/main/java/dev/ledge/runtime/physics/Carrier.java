package dev.ledge.runtime.physics;

/**
 * Moves the bodies that solids do not stop, and whatever a moving body pushes or carries. Everything that is pushed
 * still stops at solids, so a pusher that traps a body must wait for it, or crush it.
 */
final class Carrier {
    /** Bounds the recursion through a stack or a row of loose bodies. A longer one counts as stuck. */
    private static final int LONGEST_CHAIN = 400;

    /** How fast a steered body that was held up makes for its target, in px/s. */
    private static final double CATCH_UP_SPEED = 600;

    private final World world;
    private final Space space;
    private final Obstacles obstacles;
    private final Impacts impacts;

    // By body index: the room found for it, the search in which that was, and whether it is being moved just now.
    private double[] rooms = {};
    private int[] searches = {};
    private boolean[] moving = {};
    private int search;

    Carrier(World world, Space space, Obstacles obstacles, Impacts impacts) {
        this.world = world;
        this.space = space;
        this.obstacles = obstacles;
        this.impacts = impacts;
    }

    void makeRoomFor(int bodies) {
        if (rooms.length < bodies) {
            rooms = new double[2 * bodies];
            searches = new int[2 * bodies];
            moving = new boolean[2 * bodies];
        }
    }

    void drive(Body body, Axis axis, double seconds) {
        Motion motion = body.along(axis);
        double start = motion.position;
        if (motion.leaps) {
            leap(body, axis);
        } else if (!Double.isNaN(motion.target)) {
            double most = CATCH_UP_SPEED * seconds;
            moveTo(
                    body,
                    axis,
                    motion.behind ? Math.max(start - most, Math.min(start + most, motion.target)) : motion.target);
            motion.velocity = (motion.position - start) / seconds;
            motion.steered = true;
            motion.behind = motion.position != motion.target;
            motion.target = motion.behind ? motion.target : Double.NaN;
        } else if (motion.steered) {
            motion.velocity = 0;
            motion.steered = false;
        } else {
            double goal = start + motion.velocity * seconds;
            double allowed = motion.allowed(goal);
            moveTo(body, axis, allowed);
            if (allowed != goal) {
                motion.velocity *= -Impacts.edgeBounce(body, Side.leading(axis, motion.velocity));
            }
        }
    }

    /** Before a dynamic body moves, shoves aside what it displaces and, if it floats, lifts what stands on it. */
    void makeWay(Body body, Axis axis, double distance) {
        boolean lifts = axis == Axis.Y && distance < 0 && !body.allowGravity;
        if (distance == 0 || (obstacles.rule == null && !lifts)) {
            return;
        }
        Neighbours near = space.near(body, axis, distance);
        double free =
                Math.abs(body.along(axis).allowed(body.along(axis).position + distance) - body.along(axis).position);
        int from = space.top();
        for (int i = 0; i < near.count; i++) {
            Body other = near.bodies[i];
            double gap = obstacles.gap(body, other, axis, distance);
            boolean shoved = gap < free
                    && other.isLoose()
                    && ((lifts && rides(other, body)) || obstacles.response(body, other) == Response.DISPLACE);
            if (shoved) {
                space.push(other);
            } else {
                free = Math.min(free, gap);
            }
        }
        moving[body.index] = true;
        for (int i = from; i < space.top(); i++) {
            push(body, space.found(i), axis, Math.copySign(free, distance), 0);
        }
        moving[body.index] = false;
        space.release(from);
    }

    /** Puts the bodies that stand on this one on the space's stack, from the index returned. */
    int findRiders(Body floor) {
        int from = space.top();
        Neighbours near = space.near(floor, 0, 0, 0);
        for (int i = 0; i < near.count; i++) {
            if (rides(near.bodies[i], floor)) {
                space.push(near.bodies[i]);
            }
        }
        return from;
    }

    /** Makes the riders on the stack follow their floor's move. Those of a rising floor were pushed before it. */
    void carry(int from, Body floor, Axis axis, double moved, int depth) {
        boolean wasMoving = moving[floor.index];
        moving[floor.index] = true;
        for (int i = from; i < space.top(); i++) {
            Body rider = space.found(i);
            space.begin(rider);
            // Going by the whole step keeps a rider of two floors from getting both their moves.
            double owed = axis == Axis.Y
                    ? Math.max(0, moved)
                    : (floor.horizontal.position - floor.horizontal.previous) * floor.friction - rider.carried;
            if (owed * moved > 0 && Math.abs(owed) > Hull.NOTHING) {
                shove(rider, axis, rider.along(axis).position + owed, depth + 1);
            }
        }
        moving[floor.index] = wasMoving;
    }

    private void leap(Body body, Axis axis) {
        Motion motion = body.along(axis);
        double distance = motion.target - motion.position;
        int from = space.top();
        space.push(body);
        for (int i = from; i < space.top(); i++) {
            Body floor = space.found(i);
            Neighbours near = space.near(floor, 0, 0, 0);
            for (int k = 0; k < near.count; k++) {
                Body rider = near.bodies[k];
                if (!moving[rider.index] && rides(rider, floor)) {
                    moving[rider.index] = true;
                    space.push(rider);
                }
            }
        }
        for (int i = from; i < space.top(); i++) {
            Body leaper = space.found(i);
            space.begin(leaper);
            moving[leaper.index] = false;
            leaper.along(axis).position = leaper == body ? motion.target : leaper.along(axis).position + distance;
            leaper.along(axis).previous += distance;
            space.refile(leaper);
        }
        for (int i = from; i < space.top(); i++) {
            world.arrived(space.found(i));
        }
        space.release(from);
        motion.target = Double.NaN;
        motion.leaps = false;
        motion.behind = false;
        motion.steered = true;
    }

    private void moveTo(Body body, Axis axis, double goal) {
        double start = body.along(axis).position;
        double distance = goal - start;
        if (distance == 0) {
            return;
        }
        Neighbours near = space.near(body, axis, distance);
        if (!near.anyDynamic) {
            space.place(body, axis, goal);
            return;
        }
        // A one-way floor passes through a rider that cannot rise with it.
        double room = Math.abs(distance);
        search++;
        for (int i = 0; !body.oneWay && i < near.count; i++) {
            Body other = near.bodies[i];
            double gap = gap(body, other, axis, distance);
            double free = gap < Math.abs(distance) ? gap + room(other, axis, distance, 1) : gap;
            if (free < Math.abs(distance) - Hull.NOTHING && body.crushes) {
                world.lose(other);
            } else {
                room = Math.min(room, free);
            }
        }
        shove(
                body,
                axis,
                room < Math.abs(distance) - Hull.NOTHING ? start + Math.copySign(Math.max(0, room), distance) : goal,
                0);
    }

    /** How far a loose body could be pushed, with all that is in its way, up to {@code distance}. */
    private double room(Body body, Axis axis, double distance, int depth) {
        if (searches[body.index] == search) {
            return rooms[body.index];
        }
        searches[body.index] = search;
        rooms[body.index] = 0;
        Motion motion = body.along(axis);
        double goal = motion.position + distance;
        double room =
                motion.allowed(goal) == goal ? Math.abs(distance) : Math.abs(motion.allowed(goal) - motion.position);
        Neighbours near = space.near(body, axis, distance);
        for (int i = 0; i < near.count; i++) {
            Body other = near.bodies[i];
            double gap = gap(body, other, axis, distance);
            if (gap < room) {
                room = Math.min(
                        room,
                        other.isLoose() && depth < LONGEST_CHAIN ? gap + room(other, axis, distance, depth + 1) : gap);
            }
        }
        rooms[body.index] = room;
        return room;
    }

    /** Moves a body towards a goal, with what it pushes and carries. */
    private void shove(Body body, Axis axis, double goal, int depth) {
        Motion motion = body.along(axis);
        double start = motion.position;
        double distance = goal - start;
        if (distance == 0 || moving[body.index] || depth > LONGEST_CHAIN) {
            return;
        }
        moving[body.index] = true;
        int riders = findRiders(body);
        Neighbours near = space.near(body, axis, distance);
        for (int i = 0; i < near.count; i++) {
            if (near.bodies[i].isLoose()) {
                push(body, near.bodies[i], axis, distance, depth);
            }
        }
        space.near(body, axis, distance);
        space.place(
                body,
                axis,
                body.type == BodyType.DYNAMIC
                        ? obstacles.stopOf(body, axis, distance)
                        : kinematicStop(body, axis, goal));
        body.carried += axis == Axis.X ? motion.position - start : 0;
        carry(riders, body, axis, motion.position - start, depth);
        space.release(riders);
        moving[body.index] = false;
    }

    private void push(Body body, Body other, Axis axis, double distance, int depth) {
        double shortfall = Math.abs(distance) - gap(body, other, axis, distance);
        if (shortfall > 0 && distance != 0) {
            if (body.type == BodyType.KINEMATIC && !rides(other, body)) {
                impacts.bat(other, body, axis, distance / impacts.seconds, shortfall);
            }
            impacts.noteMeeting(body, other);
            shove(other, axis, other.along(axis).position + Math.copySign(shortfall, distance), depth + 1);
        }
    }

    /** Round bodies can jam in ways that {@link #room} does not foresee, so the way is checked once more. */
    private double kinematicStop(Body body, Axis axis, double goal) {
        double start = body.along(axis).position;
        double free = Math.abs(goal - start);
        Neighbours near = body.neighbours;
        for (int i = 0; !body.oneWay && i < near.count; i++) {
            free = Math.min(free, gap(body, near.bodies[i], axis, goal - start));
        }
        return free < Math.abs(goal - start) - Space.SLACK / 10
                ? start + Math.copySign(Math.max(0, free), goal - start)
                : goal;
    }

    /** Nothing stops a kinematic body, so for one of those it is the other's way towards it that counts. */
    private double gap(Body body, Body other, Axis axis, double distance) {
        if (body.type == BodyType.DYNAMIC) {
            return obstacles.gap(body, other, axis, distance);
        }
        return other.isLoose() ? obstacles.gap(other, body, axis, -distance) : Double.POSITIVE_INFINITY;
    }

    private boolean rides(Body rider, Body floor) {
        return rider.isLoose()
                && rider.vertical.velocity >= 0
                && rider.pull(Axis.Y) > 0
                && (floor.type != BodyType.DYNAMIC || floor.shape == BodyShape.BOX)
                && obstacles.isAgainst(rider, Side.BOTTOM, floor);
    }
}
