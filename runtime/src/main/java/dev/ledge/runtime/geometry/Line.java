package dev.ledge.runtime.geometry;

/** The straight way from one point to another. */
public record Line(Vec from, Vec to) implements Shape {
    /** The line that sets off at an angle, in degrees clockwise from the right. */
    public static Line ray(Vec from, double degrees, double length) {
        return new Line(from, from.plus(Vec.polar(degrees, length)));
    }

    public double length() {
        return to.minus(from).length();
    }

    /** The point that lies this share of the way along it. */
    public Vec at(double share) {
        return from.plus(to.minus(from).times(share));
    }

    /** Its point that is nearest to another. */
    public Vec nearest(Vec point) {
        Vec way = to.minus(from);
        double square = way.dot(way);
        return square == 0 ? from : at(Math.max(0, Math.min(1, point.minus(from).dot(way) / square)));
    }

    @Override
    public Box bounds() {
        return Box.between(from, to);
    }
}
