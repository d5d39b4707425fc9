package dev.ledge.runtime.geometry;

/** A disc. */
public record Circle(Vec centre, double radius) implements Shape {
    public Circle {
        if (!Double.isFinite(radius) || radius <= 0) {
            throw new IllegalArgumentException("A circle's radius must be finite and positive, not " + radius);
        }
    }

    @Override
    public Box bounds() {
        return centre.bounds().grown(radius);
    }
}
