package dev.ledge.runtime.fx;

import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.audio.SystemPlayer;
import dev.ledge.runtime.game.Soundtrack;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sound of a {@link GameView}. Nothing is made until its first frame, so a program can choose the jukebox first. */
final class ViewSound {
    private @Nullable Jukebox jukebox;
    private @Nullable Soundtrack soundtrack;

    Jukebox jukebox() {
        if (jukebox == null) {
            jukebox = Jukebox.live(sentence -> System.err.println("ledge: " + sentence));
        }
        return jukebox;
    }

    void setJukebox(Jukebox other) {
        stop();
        jukebox = other;
        soundtrack = null;
    }

    Soundtrack soundtrack() {
        if (soundtrack == null) {
            soundtrack = new Soundtrack(jukebox(), ViewSound::openInMedia);
        }
        return soundtrack;
    }

    void stop() {
        if (soundtrack != null) {
            soundtrack.stop();
        }
    }

    static Optional<SystemPlayer.Tune> openInMedia(Path file) {
        try {
            return Optional.of(new MediaTune(file));
        } catch (RuntimeException | LinkageError unavailable) {
            // The module may have been left out, as well as a codec or a device. The mixer plays it instead.
            return Optional.empty();
        }
    }
}
