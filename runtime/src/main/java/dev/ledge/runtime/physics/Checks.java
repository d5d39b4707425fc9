package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Box;

/** Refuses numbers that would poison a simulation. */
final class Checks {
    private Checks() {}

    static double finite(Object owner, String name, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(owner, name, "finite", value);
        }
        return value;
    }

    static double positive(Object owner, String name, double value) {
        if (!Double.isFinite(value) || value <= 0) {
            throw refusal(owner, name, "finite and positive", value);
        }
        return value;
    }

    static Box box(Object owner, Box box) {
        finite(owner, "x", box.x());
        finite(owner, "y", box.y());
        positive(owner, "width", box.width());
        positive(owner, "height", box.height());
        return box;
    }

    private static IllegalArgumentException refusal(Object owner, String name, String mustBe, double value) {
        return new IllegalArgumentException("The " + name + " of " + owner + " must be " + mustBe + ", not " + value);
    }
}
