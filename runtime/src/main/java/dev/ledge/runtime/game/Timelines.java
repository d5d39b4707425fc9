package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.animation.TrackType;
import dev.ledge.runtime.format.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A game's timelines: the level's, and one for each entity of every timeline of its kind. Where they stand is part of
 * the game's snapshots and hash; listeners and registered types are not.
 */
public final class Timelines {
    private final Animator animator;

    Timelines(Animator animator) {
        this.animator = animator;
    }

    /** The level's timelines, in the order of its file. */
    public List<Playback> all() {
        return animator.playbacksOf(null);
    }

    /**
     * One of the level's timelines.
     *
     * @throws IllegalArgumentException if it has none with this id
     */
    public Playback get(String id) {
        return find(null, id);
    }

    /**
     * One of the timelines of an entity's kind, as that entity alone plays it.
     *
     * @throws IllegalArgumentException if its kind has none with this id
     */
    public Playback get(Entity entity, String id) {
        return find(entity, id);
    }

    /** Tells the listener of every event and every end, of all timelines. */
    public void listen(TimelineListener listener) {
        animator.listeners.add(listener);
    }

    /** Runs the action whenever any timeline passes an event of this name. */
    public void onEvent(String name, Runnable action) {
        listen((heard, playback, owner) -> {
            if (heard.equals(name)) {
                action.run();
            }
        });
    }

    /**
     * Plays the tracks that state this {@code type}, from the next tick on, on properties that Ledge describes. The
     * name of a built-in type replaces that type.
     */
    public void register(String name, TrackType type) {
        animator.register(name, type, null);
    }

    /** Plays the tracks that state this {@code type}, whatever property they name, and hands their values to a sink. */
    public void register(String name, TrackType type, TrackSink sink) {
        animator.register(name, type, sink);
    }

    private Playback find(@Nullable Entity owner, String id) {
        Playback playback = animator.playback(owner, id);
        if (playback == null) {
            List<String> ids = animator.playbacksOf(owner).stream()
                    .map(each -> each.timeline().id())
                    .toList();
            throw new IllegalArgumentException((owner == null ? "The level" : "The kind " + Subject.quote(owner.kind()))
                    + " has no timeline " + Subject.quote(id) + "." + Subject.suggestion(id, ids));
        }
        return playback;
    }
}
