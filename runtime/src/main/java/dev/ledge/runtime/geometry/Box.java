package dev.ledge.runtime.geometry;

import java.util.List;

/** An upright rectangle, given by its top left corner and its size. */
public record Box(double x, double y, double width, double height) implements Shape {
    /** The box with these two opposite corners, in either order. */
    public static Box between(Vec a, Vec b) {
        return new Box(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Vec topLeft() {
        return new Vec(x, y);
    }

    public Vec centre() {
        return new Vec(x + width / 2, y + height / 2);
    }

    /** Clockwise from the top left. */
    public List<Vec> corners() {
        return List.of(topLeft(), new Vec(right(), y), new Vec(right(), bottom()), new Vec(x, bottom()));
    }

    public Box moved(Vec by) {
        return new Box(x + by.x(), y + by.y(), width, height);
    }

    /** The box with {@code margin} added on every side. */
    public Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    /** The smallest box that holds both. */
    public Box union(Box other) {
        return between(
                new Vec(Math.min(x, other.x), Math.min(y, other.y)),
                new Vec(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
    }

    /** Whether the point is inside or on the edge. */
    public boolean contains(Vec point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    /** Whether the two share some area; boxes that only touch do not. */
    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    @Override
    public Box bounds() {
        return this;
    }
}
