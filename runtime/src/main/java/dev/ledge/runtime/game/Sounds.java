package dev.ledge.runtime.game;

import dev.ledge.runtime.audio.Take;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plays a game's sounds by name. Sound is only ever an output: nothing here can be read back, so a game runs the same
 * whether it is heard or not. While no {@link Soundtrack} listens, as in a search or a replay that is being caught up
 * with, playing a sound does nothing at all. The music and the buses are properties of the level, so snapshots hold them.
 */
public final class Sounds {
    /** The most that can be asked for between two frames. The rest could not be told apart, and is dropped. */
    private static final int MOST_CUES = 256;

    private final Game game;
    private final LiveLevel live;
    private final List<Cue> cues = new ArrayList<>();
    private boolean heard;

    /** Something that is to be done to a jukebox. */
    sealed interface Cue {}

    /** Plays a sound, at a place in the level if it has one. */
    record Play(String name, Take take, @Nullable Vec place) implements Cue {}

    record Pause(String name) implements Cue {}

    record Stop(String name, double fadeSeconds) implements Cue {}

    record StopAll() implements Cue {}

    Sounds(Game game, LiveLevel live) {
        this.game = game;
        this.live = live;
    }

    /**
     * Plays a sound as its definition says, or lets it go on if it is paused. An empty name is silence; one that is not
     * defined is silence and a notice.
     */
    public void play(String name) {
        play(name, Take.PLAIN, null);
    }

    /** Plays a sound from an entity's side of the screen, and more quietly the further it is out of view. */
    public void play(String name, Entity at) {
        play(name, Take.PLAIN, at);
    }

    /** Plays a sound at another volume, pitch or pan, and from where an entity is unless that is null. */
    public void play(String name, Take take, @Nullable Entity at) {
        if (heard && !name.isEmpty()) {
            add(new Play(name, take, at == null ? null : placeOf(at)));
        }
    }

    /** Holds a sound where it is, until it is played again. */
    public void pause(String name) {
        add(new Pause(name));
    }

    public void stop(String name) {
        stop(name, 0);
    }

    /** Fades a sound out over so many seconds. */
    public void stop(String name, double fadeSeconds) {
        add(new Stop(name, fadeSeconds));
    }

    /** Stops all that was played by name. The music and the emitters go on. */
    public void stopAll() {
        add(new StopAll());
    }

    /** Fades from the level's music to another piece, or with an empty name to none. */
    public void setMusic(String name) {
        live.set(AudioProperties.AUDIO.pathTo(AudioProperties.MUSIC), Value.of(name));
    }

    /**
     * Changes a property of a bus, such as {@code volume}, {@code mute} or {@code lowPass}.
     *
     * @throws IllegalArgumentException if there is no such bus or property, or the value is not allowed
     */
    public void setBus(String bus, String property, Value value) {
        List<String> known = Buses.namesIn(game.stage().props());
        if (!known.contains(bus)) {
            throw new IllegalArgumentException(
                    "There is no bus " + Subject.quote(bus) + "." + Subject.suggestion(bus, known));
        }
        Settings.check("the bus " + Subject.quote(bus), Buses.SECTIONS, List.of(property), value);
        live.set(List.of(Buses.KEY, bus, property), value);
    }

    /** Starts to keep what is played. Says whether that has been going on, unbroken, since the last call. */
    boolean listen() {
        boolean unbroken = heard;
        heard = true;
        return unbroken;
    }

    /** Falls silent until it is listened to again, so that the ticks after a restore can be played unheard. */
    void interrupt() {
        heard = false;
        cues.clear();
    }

    /** Where in the level an entity is seen, which for one that is fixed to the screen goes with the camera. */
    Vec placeOf(Entity entity) {
        Vec centre = new Vec(entity.x() + entity.width() / 2, entity.y() + entity.height() / 2);
        if (!game.controls.isFixedToScreen(entity)) {
            return centre;
        }
        Box view = game.camera(1);
        return view.topLeft()
                .plus(centre.times(view.width() / game.stage().viewport().x()));
    }

    boolean isHeard() {
        return heard;
    }

    /** What has been asked for since the last call. */
    List<Cue> takeCues() {
        List<Cue> taken = List.copyOf(cues);
        cues.clear();
        return taken;
    }

    private void add(Cue cue) {
        if (heard && cues.size() < MOST_CUES) {
            cues.add(cue);
        }
    }
}
