package dev.ledge.runtime.game;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.PlayProperties;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Turns real time into a game's ticks. Pausing, the time scale and slow frames change only when a tick happens, never
 * what it does, so none of them is part of a snapshot.
 */
public final class Clock {
    /** After a stall longer than this, in seconds, the game falls behind: no player could react to a leap ahead. */
    private static final double LONGEST_FRAME = 0.1;

    private final Game game;
    private double timeScale = 1;
    private boolean paused;
    private double ticksOwed;

    Clock(Game game) {
        this.game = game;
    }

    public boolean isPaused() {
        return paused;
    }

    /** Sets whether {@link #advance} does nothing. {@link Game#step} still makes single ticks. */
    public void setPaused(boolean on) {
        paused = on;
    }

    /** How fast play runs, on top of the level's own time scale; at first 1. */
    public double timeScale() {
        return timeScale;
    }

    /** Sets how fast play runs, on top of the level's own time scale. */
    public void setTimeScale(double scale) {
        if (!(scale >= 0 && scale <= 100)) {
            throw new IllegalArgumentException("The time scale must be from 0 to 100, not " + scale);
        }
        timeScale = scale;
    }

    /** Plays the ticks that fall due in so many real seconds, asking for the keys of each. Returns their number. */
    public int advance(double seconds, Supplier<Set<Key>> keys) {
        return pace(seconds, () -> {
            game.step(keys.get());
            return true;
        });
    }

    /**
     * Calls {@code tick} for each tick that falls due in so many real seconds, until it returns false. Returns the number of
     * calls.
     */
    @Internal
    public int pace(double seconds, BooleanSupplier tick) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("The time that has passed must not be " + seconds);
        }
        double scale = timeScale
                * PlayProperties.TIME_SCALE.get(
                        PlayProperties.PHYSICS.in(game.stage().props()));
        ticksOwed += paused ? 0 : Math.min(LONGEST_FRAME, seconds) * scale * game.tickRate();
        int ticks = 0;
        for (boolean more = true; more && ticksOwed >= 1 && !paused; ticks++) {
            ticksOwed--;
            more = tick.getAsBoolean();
        }
        return ticks;
    }

    /** How far through the last tick to draw things, from 0 to 1, so that movement is smooth on a fast display. */
    public double blend() {
        return paused ? 1 : Math.min(1, ticksOwed);
    }

    /** Takes on the pace of another game's clock. */
    @Internal
    public void continueFrom(Clock other) {
        timeScale = other.timeScale;
        paused = other.paused;
        ticksOwed = other.ticksOwed;
    }
}
