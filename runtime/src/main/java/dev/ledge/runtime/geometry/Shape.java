package dev.ledge.runtime.geometry;

/** A point, a line, a box or a circle. Any two can be tested against each other. */
public sealed interface Shape permits Vec, Line, Box, Circle {
    /** The smallest box that holds it. */
    Box bounds();

    /** Whether the two have a point in common, on their outlines or inside. */
    default boolean touches(Shape other) {
        return Distances.between(this, other) <= Distances.ROUNDING;
    }

    /** The length of the shortest way from one to the other; zero if they touch. */
    default double distanceTo(Shape other) {
        return Distances.between(this, other);
    }
}
