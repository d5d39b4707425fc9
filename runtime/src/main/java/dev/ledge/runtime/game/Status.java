package dev.ledge.runtime.game;

import java.util.Locale;

/** How a game stands. */
public enum Status {
    PLAYING,
    WON,
    LOST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
