package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Level;

/** The whole state of a game at one tick. Immutable; it grows with what can change, not with the level. */
public final class Snapshot {
    final Level level;
    final double[] numbers;

    Snapshot(Level level, double[] numbers) {
        this.level = level;
        this.numbers = numbers;
    }
}
