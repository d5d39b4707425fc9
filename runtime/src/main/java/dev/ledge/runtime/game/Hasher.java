package dev.ledge.runtime.game;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Props;

/** Sums up a game's state, alike on every machine and in every run. */
final class Hasher implements State {
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    private long hash;

    Hasher(long start) {
        hash = start;
    }

    long hash() {
        return hash;
    }

    @Override
    public double number(double value) {
        // Adding zero turns -0.0 into 0.0. The shift brings a double's busy top bits down, where they can spread.
        long mixed = (hash + 1) * MULTIPLIER ^ Double.doubleToLongBits(value + 0.0);
        hash = (mixed ^ mixed >>> 32) * MULTIPLIER;
        return value;
    }

    @Override
    public Props props(Props value) {
        number(value.isEmpty() ? 0 : JsonText.line(value).hashCode());
        return value;
    }
}
