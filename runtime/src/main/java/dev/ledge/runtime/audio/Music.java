package dev.ledge.runtime.audio;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.Inserts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one piece of music going. A long file goes to the system's player while that would sound the same as the mixer,
 * and the mixer takes over at the same place if it no longer would, or if that player fails.
 */
@Internal
public final class Music {
    /** How long a piece takes to fade out when another follows. */
    private static final double FADE_SECONDS = 0.4;

    private final Jukebox jukebox;
    private final SystemPlayer system;
    private Object current = "";
    private boolean begun;
    private @Nullable Playing mixed;
    private SystemPlayer.@Nullable Tune outside;

    public Music(Jukebox jukebox, SystemPlayer system) {
        this.jukebox = jukebox;
        this.system = Jukebox.isSwitchedOn() ? system : SystemPlayer.NONE;
    }

    /** Says what should be heard now: a sound's name, or empty for none. Call it for every frame. */
    public void follow(String name, double volume, boolean paused) {
        Sound sound = jukebox.find(name);
        if (!jukebox.identityOf(name).equals(current)) {
            stop(FADE_SECONDS);
            current = jukebox.identityOf(name);
        }
        if (sound == null) {
            return;
        }
        Take take = new Take(volume, 1, 0);
        if (!begun
                && !paused
                && (sound.source() != Sound.Source.FILE || jukebox.load(sound).isDone())) {
            begun = true;
            outside = isLong(sound) && suitsSystem(sound, volume)
                    ? system.open(sound.file().orElseThrow()).orElse(null)
                    : null;
            mixed = outside == null ? jukebox.start(name, sound, Buses.MUSIC, true, take, 0) : null;
        }
        SystemPlayer.Tune tune = outside;
        if (tune != null && (tune.hasFailed() || !suitsSystem(sound, volume))) {
            mixed = jukebox.start(name, sound, Buses.MUSIC, true, take, tune.seconds());
            tune.close(0);
            outside = null;
        } else if (tune != null) {
            tune.follow(gain(sound, volume), paused);
        }
        if (mixed != null) {
            mixed.set(take);
            mixed.voice.setPaused(paused);
        }
    }

    /** Fades out over so many seconds. If the same piece is asked for again, it starts from its beginning. */
    public void stop(double fadeSeconds) {
        if (mixed != null) {
            mixed.voice.stop(fadeSeconds);
        }
        if (outside != null) {
            outside.close(fadeSeconds);
        }
        mixed = null;
        outside = null;
        begun = false;
    }

    private boolean isLong(Sound sound) {
        return sound.source() == Sound.Source.FILE
                && jukebox.load(sound).join().isStreamed()
                && !jukebox.load(sound).join().vorbis();
    }

    private boolean suitsSystem(Sound sound, double volume) {
        Props props = sound.props();
        return !jukebox.mixesAll()
                && !Sound.GAPLESS.get(props)
                && !Inserts.anyIn(props)
                && Sound.PITCH.get(props) == 1
                && Sound.VARIATION.get(props) == 0
                && Sound.PAN.get(props) == 0
                && bus(sound).inserts().isEmpty()
                && jukebox.mixer().master().inserts().isEmpty()
                && gain(sound, volume) <= 1;
    }

    private double gain(Sound sound, double volume) {
        Bus master = jukebox.mixer().master();
        return volume
                * Sound.limited(Sound.VOLUME, sound.props())
                * master.gain()
                * (bus(sound).equals(master) ? 1 : bus(sound).gain());
    }

    private Bus bus(Sound sound) {
        return jukebox.mixer().bus(Jukebox.busOf(sound, Buses.MUSIC));
    }
}
