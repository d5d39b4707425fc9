package dev.ledge.runtime.render;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;

/**
 * The part of a level that a surface shows.
 *
 * @param origin the point of the level at the surface's top left
 * @param scale surface pixels per level pixel
 * @param size the surface's width and height, in its own pixels
 */
public record View(Vec origin, double scale, Vec size) {
    /** A little over, so that the errors of sums never round a box's two edges different ways and stretch its picture. */
    private static final double HALF = 0.5 + 1e-7;

    /** The area of the level that is shown. */
    public Box visible() {
        return new Box(origin.x(), origin.y(), size.x() / scale, size.y() / scale);
    }

    public Vec toLevel(Vec onSurface) {
        return onSurface.times(1 / scale).plus(origin);
    }

    public Vec toSurface(Vec inLevel) {
        return inLevel.minus(origin).times(scale);
    }

    /**
     * Where a box of the level lies on the surface. Each edge is rounded by itself, and apart from the origin, so that
     * neighbours never show a gap and nothing shimmers as the view moves.
     */
    public Box toSurface(Box box) {
        double left = pixel(box.x());
        double top = pixel(box.y());
        return new Box(
                left - pixel(origin.x()),
                top - pixel(origin.y()),
                pixel(box.right()) - left,
                pixel(box.bottom()) - top);
    }

    private double pixel(double position) {
        return pixel(position, scale);
    }

    /** The nearest pixel's edge to a position in the level. */
    static double pixel(double position, double scale) {
        return Math.floor(position * scale + HALF);
    }
}
