package dev.ledge.runtime.physics;

import java.util.function.DoubleUnaryOperator;

/** A body along one axis. "Start" is left or up, and "end" is right or down. Units are pixels and seconds. */
public final class Motion {
    /** Phaser's margin for drag; kept so that free flight agrees with it. In px/s. */
    private static final double DRAG_MARGIN = 0.01;

    final double size;
    double position;
    double previous;
    double velocity;
    double bounce;
    boolean touchingStart;
    boolean touchingEnd;
    boolean heldByWorld;
    /** Where the next step must leave a steered body; NaN when it is not being steered. */
    double target = Double.NaN;

    private double acceleration;
    private double drag;
    private double gravity;
    private double maxVelocity = Double.POSITIVE_INFINITY;

    Motion(double position, double size) {
        this.position = position;
        this.previous = position;
        this.size = size;
    }

    /** The left or top edge. */
    public double position() {
        return position;
    }

    /** The position before the last step. */
    public double previous() {
        return previous;
    }

    public double size() {
        return size;
    }

    public double velocity() {
        return velocity;
    }

    /** Whether the last step ran into something on the left or above. */
    public boolean touchingStart() {
        return touchingStart;
    }

    /** Whether the last step ran into something on the right or below. */
    public boolean touchingEnd() {
        return touchingEnd;
    }

    public void setVelocity(double pixelsPerSecond) {
        velocity = finite("velocity", pixelsPerSecond);
    }

    public void setAcceleration(double value) {
        acceleration = finite("acceleration", value);
    }

    /** Sets the deceleration that applies while there is no acceleration. */
    public void setDrag(double value) {
        drag = finite("drag", value);
    }

    /** Sets the share of its speed that the body keeps, reversed, after a hit. */
    public void setBounce(double share) {
        bounce = finite("bounce", share);
    }

    /** Sets a gravity that adds to the world's. */
    public void setGravity(double value) {
        gravity = finite("gravity", value);
    }

    public void setMaxVelocity(double pixelsPerSecond) {
        maxVelocity = finite("maxVelocity", pixelsPerSecond);
    }

    /** Sets whether the world's two edges on this axis stop the body. */
    public void setHeldByWorld(boolean held) {
        heldByWorld = held;
    }

    /** Makes the next step move a body that is neither static nor dynamic to this position, with its riders. */
    public void steerTo(double newPosition) {
        target = finite("position", newPosition);
    }

    double end() {
        return position + size;
    }

    boolean touching(double direction) {
        return direction > 0 ? touchingEnd : touchingStart;
    }

    /** The acceleration from forces, drag aside. */
    double pull(double worldGravity, boolean allowGravity) {
        return acceleration + (allowGravity ? worldGravity + gravity : 0);
    }

    /** Updates the velocity, in the order in which Phaser's Arcade Physics does. */
    void accelerate(double worldGravity, boolean allowGravity, double seconds) {
        if (allowGravity) {
            velocity += (worldGravity + gravity) * seconds;
        }
        double loss = drag * seconds;
        if (acceleration != 0) {
            velocity += acceleration * seconds;
        } else if (loss != 0 && velocity - loss > -DRAG_MARGIN) {
            velocity -= loss;
        } else if (loss != 0) {
            velocity = velocity + loss < DRAG_MARGIN ? velocity + loss : 0;
        }
        velocity = Math.max(-maxVelocity, Math.min(maxVelocity, velocity));
    }

    void exchange(DoubleUnaryOperator state) {
        position = state.applyAsDouble(position);
        previous = state.applyAsDouble(previous);
        velocity = state.applyAsDouble(velocity);
        touchingStart = state.applyAsDouble(touchingStart ? 1 : 0) != 0;
        touchingEnd = state.applyAsDouble(touchingEnd ? 1 : 0) != 0;
    }

    private static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A body's " + name + " must be finite, not " + value);
        }
        return value;
    }
}
