package dev.ledge.runtime.physics;

import dev.ledge.runtime.annotation.Internal;

/** A body along one axis. "Start" is left or up, and "end" is right or down. Units are pixels and seconds. */
public final class Motion {
    /** Phaser's margin for drag; kept so that free flight agrees with it. In px/s. */
    private static final double DRAG_MARGIN = 0.01;

    double position;
    double size;
    double previous;
    double velocity;

    /** The position up to which a {@linkplain Rest#COASTING coasting} body may go on. */
    double coastEnd;

    // The span under which the body is filed in the grid; see Space.
    double reachStart;
    double reachEnd;

    // The least and greatest position that the edges allow.
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;

    private double acceleration;
    private double drag;
    private double gravity;
    private double maxVelocity = Double.POSITIVE_INFINITY;

    double bounce;

    /** Where a steered body is to go; NaN when it has nowhere to go. */
    double target = Double.NaN;

    /** Whether the velocity only reports the last steered move, and so must not carry the body on. */
    boolean steered;

    /** Whether something kept a steered body from its target in the last step. */
    boolean behind;

    /** Whether it is to reach its target without passing through the places between. */
    boolean leaps;

    double areaStart;
    double areaEnd;
    Edge startEdge = Edge.PASS;
    Edge endEdge = Edge.PASS;

    private final Body body;
    private final Axis axis;

    Motion(Body body, Axis axis) {
        this.body = body;
        this.axis = axis;
    }

    /** The left or top edge. */
    public double position() {
        return position;
    }

    /** The position before the last step. */
    public double previous() {
        return previous;
    }

    /** The body's width or height, in pixels. */
    public double size() {
        return size;
    }

    /** In px/s, positive to the right or downwards. */
    public double velocity() {
        return velocity;
    }

    public double acceleration() {
        return acceleration;
    }

    public double drag() {
        return drag;
    }

    public double bounce() {
        return bounce;
    }

    public double gravity() {
        return gravity;
    }

    public double maxVelocity() {
        return maxVelocity;
    }

    /** Whether the last step ran into something on the left or above. */
    public boolean touchingStart() {
        return body.ranInto(Side.leading(axis, -1));
    }

    /** Whether the last step ran into something on the right or below. */
    public boolean touchingEnd() {
        return body.ranInto(Side.leading(axis, 1));
    }

    public void setVelocity(double pixelsPerSecond) {
        if (pixelsPerSecond != velocity) {
            Checks.finite(body, "velocity", pixelsPerSecond);
            body.setGoing();
            velocity = pixelsPerSecond;
            steered = false;
        }
    }

    /** Sets a steady push, in px/s². */
    public void setAcceleration(double value) {
        acceleration = body.tuned("acceleration", acceleration, value);
    }

    /** Sets the deceleration that applies while there is no acceleration. */
    public void setDrag(double value) {
        drag = body.tuned("drag", drag, value);
    }

    /** Sets the share of its speed that the body keeps, reversed, after a hit. */
    public void setBounce(double share) {
        bounce = body.tuned("bounce", bounce, share);
    }

    /** Sets a gravity that adds to the world's. */
    public void setGravity(double value) {
        gravity = body.tuned("gravity", gravity, value);
    }

    public void setMaxVelocity(double pixelsPerSecond) {
        maxVelocity = body.tuned("maxVelocity", maxVelocity, pixelsPerSecond);
    }

    /** Makes the next step move a body that is neither static nor dynamic to this position, with its riders. */
    public void steerTo(double newPosition) {
        Checks.finite(body, "position", newPosition);
        body.setGoing();
        target = newPosition;
        leaps = false;
    }

    /** As {@link #steerTo}, but it skips the way there: it takes its riders along, and pushes nothing that lies between. */
    public void leapTo(double newPosition) {
        steerTo(newPosition);
        leaps = true;
    }

    /** Where the next step, of this length, is to take a body that is not dynamic. */
    @Internal
    public double goal(double seconds) {
        return !Double.isNaN(target)
                ? target
                : steered || body.type == BodyType.STATIC ? position : position + velocity * seconds;
    }

    /** Whether it has been told to {@linkplain #leapTo leap} in the next step. */
    @Internal
    public boolean isLeaping() {
        return leaps;
    }

    double end() {
        return position + size;
    }

    double centre() {
        return position + size / 2;
    }

    Edge edge(double direction) {
        return direction > 0 ? endEdge : startEdge;
    }

    void setEdge(int direction, Edge edge) {
        if (edge != edge(direction)) {
            body.tune();
            startEdge = direction < 0 ? edge : startEdge;
            endEdge = direction > 0 ? edge : endEdge;
            placeWalls();
        }
    }

    /** Works out what the edges allow, after a change to them, to the area or to the size. */
    void placeWalls() {
        least = startEdge.isWall() ? areaStart : Double.NEGATIVE_INFINITY;
        most = endEdge.isWall() ? areaEnd - size : Double.POSITIVE_INFINITY;
    }

    /** As near to a goal as the edges allow. A body that is outside them may come back, but go no farther out. */
    double allowed(double goal) {
        if (goal > most && goal > position) {
            return Math.max(position, most);
        }
        return goal < least && goal < position ? Math.min(position, least) : goal;
    }

    /** The acceleration from forces, drag aside. */
    double pull(double worldGravity, boolean allowGravity) {
        return acceleration + (allowGravity ? worldGravity + gravity : 0);
    }

    /** Updates the velocity, in the order in which Phaser's Arcade Physics does. */
    void accelerate(double worldGravity, boolean allowGravity, double seconds) {
        double fallen = allowGravity ? velocity + (worldGravity + gravity) * seconds : velocity;
        velocity = accelerated(fallen, acceleration, drag, maxVelocity, seconds);
    }

    static double accelerated(double velocity, double acceleration, double drag, double cap, double seconds) {
        double result = velocity;
        double loss = drag * seconds;
        if (acceleration != 0) {
            result += acceleration * seconds;
        } else if (loss != 0 && velocity - loss > -DRAG_MARGIN) {
            result -= loss;
        } else if (loss != 0) {
            result = velocity + loss < DRAG_MARGIN ? velocity + loss : 0;
        }
        return Math.abs(result) > cap ? Math.copySign(cap, result) : result;
    }

    void exchangeMotion(Exchange state) {
        position = state.number(position);
        previous = state.number(previous);
        velocity = state.number(velocity);
        if (body.type != BodyType.DYNAMIC) {
            target = state.number(target);
            steered = state.flag(steered);
            behind = state.flag(behind);
            leaps = state.flag(leaps);
        }
    }

    void exchangeSettings(Exchange state) {
        size = state.number(size);
        acceleration = state.number(acceleration);
        drag = state.number(drag);
        gravity = state.number(gravity);
        maxVelocity = state.number(maxVelocity);
        bounce = state.number(bounce);
        areaStart = state.number(areaStart);
        areaEnd = state.number(areaEnd);
        startEdge = state.choice(startEdge, Edge.ALL);
        endEdge = state.choice(endEdge, Edge.ALL);
        placeWalls();
    }
}
