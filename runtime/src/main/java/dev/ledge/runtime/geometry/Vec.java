package dev.ledge.runtime.geometry;

/** A point or a direction. */
public record Vec(double x, double y) implements Shape {
    public static final Vec ZERO = new Vec(0, 0);

    /** The vector of this length at an angle, in degrees clockwise from the right. */
    public static Vec polar(double degrees, double length) {
        double radians = StrictMath.toRadians(degrees);
        return new Vec(StrictMath.cos(radians) * length, StrictMath.sin(radians) * length);
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    public double length() {
        return StrictMath.hypot(x, y);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    /** In degrees clockwise from the right, from -180 to 180. */
    public double angle() {
        return StrictMath.toDegrees(StrictMath.atan2(y, x));
    }

    /** The vector of another length in the same direction; zero stays zero. */
    public Vec withLength(double wanted) {
        double length = length();
        return length == 0 ? ZERO : times(wanted / length);
    }

    @Override
    public Box bounds() {
        return new Box(x, y, 0, 0);
    }
}
