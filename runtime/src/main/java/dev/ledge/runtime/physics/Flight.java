package dev.ledge.runtime.physics;

/** Takes a dynamic body through one step: velocity first, then position, stopping at whatever is in the way. */
final class Flight {
    /**
     * A box moves across and then down, which is quick and exact. That strays from the true line by the shorter of the
     * two moves, so past this many pixels, or half the body, it is left to the {@link Glider}.
     */
    private static final double MOST_STRAY = 8;

    /** Keeps coasting well away from the slack of the exact tests, in pixels. */
    private static final double CLEARANCE = 1e-3;

    private final Space space;
    private final Obstacles obstacles;
    private final Impacts impacts;
    private final Carrier carrier;
    private final Glider glider;

    Flight(Space space, Obstacles obstacles, Impacts impacts, Carrier carrier) {
        this.space = space;
        this.obstacles = obstacles;
        this.impacts = impacts;
        this.carrier = carrier;
        glider = new Glider(space, obstacles, impacts);
    }

    /** Takes the step of a coasting body, unless it needs working out. The result is the same to the last bit. */
    boolean coast(Body body, double seconds) {
        Motion across = body.horizontal;
        double goal = across.position + across.velocity * seconds;
        if ((across.coastEnd - goal) * across.velocity <= 0) {
            return false;
        }
        body.stepBegun = space.step;
        across.previous = across.position;
        across.position = goal;
        return true;
    }

    /** Takes a step, and says what that shows about the next. */
    Rest step(Body body, double gravityX, double gravityY, double seconds) {
        Motion across = body.horizontal;
        Motion down = body.vertical;
        double velocityX = across.velocity;
        double velocityY = down.velocity;
        int hit = body.sidesHit;
        int blocked = body.sidesBlocked;
        boolean onIncline = body.onIncline;
        boolean changed = body.sidesOnBodiesBefore != body.sidesOnBodies || body.dropTimeLeft > 0;
        boolean grounded = body.ranInto(Side.BOTTOM) && velocityY >= 0;
        body.sidesOnBodiesBefore = body.sidesOnBodies;
        body.sidesOnBodies = 0;
        body.sidesHit = 0;
        body.sidesBlocked = 0;
        impacts.exchanged = false;

        across.accelerate(gravityX, body.allowGravity, seconds);
        down.accelerate(gravityY, body.allowGravity, seconds);
        double dx = across.velocity * seconds;
        double dy = down.velocity * seconds;
        double drop = grounded ? Math.abs(dx) * Glider.STEEPEST : 0;
        if (space.near(body, dx, dy, drop + body.cornerCorrection).anyDynamic) {
            moveAmongLoose(body, dx, dy, drop);
        } else {
            move(body, dx, dy, drop);
        }

        if (body.dropTimeLeft > 0) {
            body.dropTimeLeft = Math.max(0, body.dropTimeLeft - seconds);
        }
        changed |= body.spins && body.spin.step(seconds);
        changed |= down.position != down.previous
                || across.velocity != velocityX
                || down.velocity != velocityY
                || impacts.exchanged
                || body.sidesHit != hit
                || body.sidesBlocked != blocked
                || body.sidesOnBodies != body.sidesOnBodiesBefore
                || body.onIncline != onIncline;
        if (changed) {
            return Rest.AWAKE;
        }
        return across.position == across.previous ? Rest.ASLEEP : planCoast(body, dx, dy, drop);
    }

    /** Nothing about a step changes until an end of the body passes an end of a neighbour, or of its reach. */
    private Rest planCoast(Body body, double dx, double dy, double drop) {
        Neighbours near = body.neighbours;
        Motion across = body.horizontal;
        boolean plain = !near.anyDynamic
                && !near.anyShaped
                && !body.spins
                && body.carried == 0
                && across.position == across.previous + dx
                && (body.sidesHit & (Side.LEFT.bit | Side.RIGHT.bit | Side.TOP.bit)) == 0
                && !needsGlider(body, dx, dy, drop);
        if (!plain) {
            return Rest.AWAKE;
        }
        double sign = Math.signum(dx);
        double margin = drop + body.cornerCorrection;
        double end = sign > 0 ? across.reachEnd - across.size - margin : across.reachStart + margin;
        if (across.edge(sign) != Edge.PASS) {
            end = sooner(across, sign, end, sign > 0 ? across.areaEnd - across.size : across.areaStart, true);
        }
        for (int i = 0; i < near.count; i++) {
            Motion other = near.bodies[i].horizontal;
            end = sooner(across, sign, end, other.position - across.size, false);
            end = sooner(across, sign, end, other.end(), false);
        }
        across.coastEnd = end - sign * CLEARANCE;
        return Rest.COASTING;
    }

    private static double sooner(Motion motion, double sign, double end, double other, boolean evenIfPassed) {
        return (other - end) * sign < 0 && (evenIfPassed || (other - motion.position) * sign > -CLEARANCE)
                ? other
                : end;
    }

    private void moveAmongLoose(Body body, double dx, double dy, double drop) {
        int riders = carrier.findRiders(body);
        carrier.makeWay(body, Axis.X, dx);
        carrier.makeWay(body, Axis.Y, dy);
        double x = body.horizontal.position;
        double y = body.vertical.position;
        space.near(body, dx, dy, drop + body.cornerCorrection);
        move(body, dx, dy, drop);
        carrier.carry(riders, body, Axis.X, body.horizontal.position - x, 0);
        carrier.carry(riders, body, Axis.Y, body.vertical.position - y, 0);
        space.release(riders);
    }

    private void move(Body body, double dx, double dy, double drop) {
        if (needsGlider(body, dx, dy, drop)) {
            slipPastCorner(body, dy);
            glider.move(body, dx, dy, drop > 0);
        } else {
            slide(body, Axis.X, dx);
            slipPastCorner(body, dy);
            slide(body, Axis.Y, dy);
        }
    }

    private boolean needsGlider(Body body, double dx, double dy, double drop) {
        double stray = Math.abs(dx) < Math.abs(dy) ? Math.abs(dx) : Math.abs(dy);
        if (body.shape != BodyShape.BOX
                || body.onIncline
                || stray > MOST_STRAY
                || 2 * stray > body.horizontal.size
                || 2 * stray > body.vertical.size) {
            return true;
        }
        Neighbours near = body.neighbours;
        for (int i = 0; near.anyShaped && i < near.count; i++) {
            Body other = near.bodies[i];
            if (other.shape != BodyShape.BOX
                    && other.enabled
                    && other.canBeSolid()
                    && Glider.isOnTheWay(body, other, dx, dy, drop)
                    && obstacles.response(body, other).isSolid()) {
                return true;
            }
        }
        return false;
    }

    private void slide(Body body, Axis axis, double distance) {
        if (distance == 0) {
            return;
        }
        Motion motion = body.along(axis);
        double goal = motion.position + distance;
        motion.position = obstacles.stopOf(body, axis, distance);
        if (motion.position != goal) {
            double normal = distance > 0 ? -1 : 1;
            impacts.resolve(
                    body,
                    obstacles.obstacle < 0 ? null : body.neighbours.bodies[obstacles.obstacle],
                    axis == Axis.X ? normal : 0,
                    axis == Axis.Y ? normal : 0,
                    Math.abs(goal - motion.position));
        }
    }

    /** Moves a rising body aside if that is all that it takes to miss a corner, unless it is heading the other way. */
    private void slipPastCorner(Body body, double dy) {
        if (body.cornerCorrection <= 0 || dy >= 0) {
            return;
        }
        Motion across = body.horizontal;
        double goal = body.vertical.position + dy;
        if (obstacles.stopOf(body, Axis.Y, dy) == goal || obstacles.obstacle < 0) {
            return;
        }
        Motion ceiling = body.neighbours.bodies[obstacles.obstacle].horizontal;
        double start = across.position;
        double left = ceiling.position - across.end();
        double right = ceiling.end() - start;
        double shift = -left < right ? left : right;
        if (Math.abs(shift) <= body.cornerCorrection + Space.SLACK && shift * across.velocity >= 0) {
            across.position = obstacles.stopOf(body, Axis.X, shift);
            if (obstacles.stopOf(body, Axis.Y, dy) != goal) {
                across.position = start;
            }
        }
    }
}
