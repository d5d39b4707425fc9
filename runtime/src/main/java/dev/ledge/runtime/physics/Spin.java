package dev.ledge.runtime.physics;

/** How a body turns, in degrees clockwise and seconds. Only its picture turns: its outline stays upright. */
public final class Spin {
    private final Body body;
    private double angle;
    private double previous;
    private double velocity;
    private double acceleration;
    private double drag;
    private double maxVelocity = Double.POSITIVE_INFINITY;
    private boolean rolls;

    Spin(Body body) {
        this.body = body;
    }

    /** How far it has turned; it counts on past a whole turn. */
    public double angle() {
        return angle;
    }

    /** The angle before the last step. */
    public double previous() {
        return previous;
    }

    /** In degrees a second, clockwise. */
    public double velocity() {
        return velocity;
    }

    public void setAngle(double degrees) {
        Checks.finite(body, "angle", degrees);
        body.stir();
        angle = degrees;
        previous = degrees;
    }

    public void setVelocity(double degreesPerSecond) {
        if (degreesPerSecond != velocity) {
            Checks.finite(body, "angular velocity", degreesPerSecond);
            start();
            velocity = degreesPerSecond;
        }
    }

    /** Sets a steady twist, in degrees a second squared. */
    public void setAcceleration(double value) {
        if (value != acceleration) {
            acceleration = body.tuned("angular acceleration", acceleration, value);
            start();
        }
    }

    /** Sets the deceleration that applies while there is no acceleration. */
    public void setDrag(double value) {
        drag = body.tuned("angular drag", drag, value);
    }

    public void setMaxVelocity(double degreesPerSecond) {
        maxVelocity = body.tuned("greatest angular velocity", maxVelocity, degreesPerSecond);
    }

    /** Sets whether it turns as a wheel of its height would, while it is on the ground. */
    public void setRolls(boolean on) {
        if (on != rolls) {
            body.tune();
            start();
            rolls = on;
        }
    }

    /** Turns for a step, and says whether anything changed. */
    boolean step(double seconds) {
        boolean turning = angle != previous || velocity != 0;
        previous = angle;
        velocity = rolls && body.ranInto(Side.BOTTOM)
                ? StrictMath.toDegrees(2 * body.horizontal.velocity / body.vertical.size)
                : Motion.accelerated(velocity, acceleration, drag, maxVelocity, seconds);
        angle += velocity * seconds;
        return turning || velocity != 0;
    }

    void exchangeMotion(Exchange state) {
        body.spins = state.flag(body.spins);
        angle = state.number(angle);
        previous = body.spins ? state.number(previous) : angle;
        velocity = body.spins ? state.number(velocity) : 0;
    }

    void exchangeSettings(Exchange state) {
        acceleration = state.number(acceleration);
        drag = state.number(drag);
        maxVelocity = state.number(maxVelocity);
        rolls = state.flag(rolls);
    }

    private void start() {
        body.setGoing();
        body.spins = true;
    }
}
