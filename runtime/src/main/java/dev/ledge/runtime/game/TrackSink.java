package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import org.jspecify.annotations.Nullable;

/** Takes the values of a game's own type of track, in the place of a property of Ledge's. */
@FunctionalInterface
public interface TrackSink {
    /**
     * Is called in each tick in which the track's timeline shows a frame.
     *
     * @param target the entity that the track is aimed at; null for a layer or the level
     */
    void set(Track track, @Nullable Entity target, Value value);
}
