package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Playback;
import org.jspecify.annotations.Nullable;

/** Hears of what timelines do, at the end of the tick in which they do it. */
@FunctionalInterface
public interface TimelineListener {
    /**
     * A key of an event track was passed.
     *
     * @param owner the entity whose kind's timeline it is; null for one of the level's
     */
    void event(String name, Playback playback, @Nullable Entity owner);

    /** A timeline that plays once has reached its end. */
    default void ended(Playback playback, @Nullable Entity owner) {}
}
