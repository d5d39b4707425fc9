package dev.ledge.runtime.audio;

import dev.ledge.runtime.annotation.Internal;
import java.nio.file.Path;
import java.util.Optional;

/** A player outside the mixer, to which long music can be handed. It is used on the thread that uses the {@link Music}. */
@Internal
@FunctionalInterface
public interface SystemPlayer {
    /** One that takes nothing. */
    SystemPlayer NONE = file -> Optional.empty();

    /** Readies a WAV or MP3 file to be played over and over; empty if it cannot. */
    Optional<Tune> open(Path file);

    /** A file that it has taken. */
    interface Tune {
        /** Plays it at a volume from 0 to 1, or holds it. */
        void follow(double volume, boolean paused);

        /** Whether the player has given up on it. */
        boolean hasFailed();

        /** How far into the file it is. */
        double seconds();

        /** Fades it out, and lets go of it. */
        void close(double fadeSeconds);
    }
}
