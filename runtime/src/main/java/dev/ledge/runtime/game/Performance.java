package dev.ledge.runtime.game;

import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.physics.Motion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One timeline being played, for the level or for one entity of a kind, with all that starts it. */
final class Performance {
    /** How near a player must be to touch, in pixels. Standing on something or leaning on it counts. */
    private static final double TOUCH = 0.5;

    final Playback playback;
    final @Nullable Entity owner;

    /** The owner's resolved properties with no timeline applied, which its tracks count from. */
    final @Nullable Props rest;

    final boolean holdsPlayer;
    final List<Driver> ofStage = new ArrayList<>();
    final List<Driver> ofEntities = new ArrayList<>();

    /** Is told of the frames that are passed; null if the timeline has no events. */
    Playback.@Nullable Passage passage;

    private final @Nullable Entity trigger;
    private final boolean repeatable;
    private boolean touched;
    private boolean shows;

    /** Whether it has shown a frame, and has yet to let go of what it moves. */
    private boolean holding;

    Performance(Timeline timeline, @Nullable Entity owner, @Nullable Props rest, @Nullable Entity trigger) {
        this.owner = owner;
        this.rest = rest;
        this.trigger = trigger;
        playback = new Playback(timeline);
        holdsPlayer = Timeline.HOLDS_PLAYER.get(timeline.props());
        repeatable = Timeline.REPEATABLE.get(timeline.props());
    }

    boolean isPlaying() {
        return playback.isPlaying() && (owner == null || owner.isAlive());
    }

    /** Moves on by a tick, and says whether that ended it. */
    boolean advance(int tickRate) {
        boolean wasPlaying = isPlaying();
        shows = (owner == null || owner.isAlive()) && playback.advance(tickRate, passage);
        return wasPlaying && !playback.isPlaying();
    }

    void showOnStage() {
        for (int i = 0; shows && i < ofStage.size(); i++) {
            ofStage.get(i).show(playback.frame());
        }
    }

    /** Comes before any timeline shows its frame, so that one which takes an entity over has the last word. */
    void letGo() {
        if (holding && !shows) {
            holding = false;
            for (int i = 0; i < ofEntities.size(); i++) {
                holding |= !ofEntities.get(i).letGo(playback.frame());
            }
        }
    }

    void showOnEntities() {
        double frame = playback.frame();
        for (int i = 0; shows && i < ofEntities.size(); i++) {
            ofEntities.get(i).show(frame);
        }
        holding |= shows;
    }

    /** Starts it if a player has just come to touch its trigger, which may have been collected in this very tick. */
    void watchTrigger(List<Entity> players, int tick) {
        if (trigger == null) {
            return;
        }
        boolean touching = false;
        for (int i = 0; i < players.size() && (trigger.isAlive() || trigger.removedAt() == tick); i++) {
            touching |= players.get(i).body.isEnabled() && touches(players.get(i), trigger);
        }
        if (touching && !touched) {
            cue();
        }
        touched = touching;
    }

    void hear(String event) {
        if (Timeline.ON_EVENT.get(playback.timeline().props()).equals(event) && !event.isEmpty()) {
            cue();
        }
    }

    void exchange(State state) {
        playback.exchange(state::number);
        touched = state.flag(touched);
        holding = state.flag(holding);
    }

    /** What it is known by in any version of the level. */
    List<String> name() {
        return List.of(owner == null ? "" : owner.id(), playback.timeline().id());
    }

    /** Goes on from where another version of its timeline stands. */
    void continueFrom(Performance other) {
        Timeline was = other.playback.timeline();
        Timeline is = playback.timeline();
        boolean alike = was.props().equals(is.props()) && was.length() == is.length();
        if (alike) {
            Tape.copy(other::exchange, this::exchange);
        }
        // One that has ended shows its frame once more, since its keys have changed.
        if (other.playback.hasStarted() && (!alike || (!playback.isPlaying() && !was.equals(is)))) {
            playback.seek(other.playback.frame());
        }
        if (!alike && other.playback.isPlaying() && !Timeline.AUTOPLAY.get(was.props())) {
            playback.play();
        }
    }

    private void cue() {
        if (!playback.isPlaying() && (repeatable || !playback.hasStarted())) {
            playback.restart();
        }
    }

    private static boolean touches(Entity player, Entity other) {
        return near(player.body.horizontal(), other.body.horizontal())
                && near(player.body.vertical(), other.body.vertical());
    }

    private static boolean near(Motion one, Motion other) {
        return one.position() < other.position() + other.size() + TOUCH
                && other.position() < one.position() + one.size() + TOUCH;
    }
}
