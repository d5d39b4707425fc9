package dev.ledge.runtime.audio;

import dev.ledge.runtime.model.Sound;
import org.jspecify.annotations.Nullable;

/** A defined sound that a {@link Jukebox} is playing. What is set here comes on top of what its definition says. */
public final class Playing {
    final String name;
    final Voice voice;
    /** Whether it was played by name, and so can be paused and stopped by name. */
    boolean triggered;
    /** Whether it has been paused by name. */
    boolean held;

    private final double chance;
    private Sound sound;
    private Take take = Take.PLAIN;

    /** Plays at a pitch that chance has multiplied by something. */
    Playing(String name, Sound sound, Voice voice, double chance) {
        this.name = name;
        this.sound = sound;
        this.voice = voice;
        this.chance = chance;
        voice.inserts().follow(sound.props());
    }

    /** Glides to another volume, pitch and pan. */
    public void set(Take newTake) {
        take = newTake;
        voice.setVolume(take.volume() * Sound.limited(Sound.VOLUME, sound.props()));
        voice.setPitch(take.pitch() * chance * Sound.limited(Sound.PITCH, sound.props()));
        voice.setPan(take.pan() + Sound.limited(Sound.PAN, sound.props()));
    }

    /** Its voice, to pause, stop or add inserts to. */
    public Voice voice() {
        return voice;
    }

    boolean loops() {
        return Sound.LOOP.get(sound.props());
    }

    /** Takes the settings of an edited definition; or stops, if that is gone or is made of something else. */
    void follow(@Nullable Sound edited) {
        if (edited == null || !Jukebox.identityOf(edited).equals(Jukebox.identityOf(sound))) {
            voice.stop();
        } else if (!edited.equals(sound)) {
            sound = edited;
            voice.inserts().follow(edited.props());
            set(take);
        }
    }
}
