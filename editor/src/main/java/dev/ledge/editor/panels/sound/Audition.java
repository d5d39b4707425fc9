package dev.ledge.editor.panels.sound;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.audio.Playing;
import dev.ledge.runtime.audio.Take;
import dev.ledge.runtime.model.Sound;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Plays one sound at a time for the designer to hear, through the level's buses. */
final class Audition {
    private static final Duration GLANCE = Duration.millis(80);

    private final Workspace workspace;
    private final Jukebox jukebox;
    private final Runnable onStart;
    private final ReadOnlyBooleanWrapper sounding = new ReadOnlyBooleanWrapper();
    private final PauseTransition watch = new PauseTransition(GLANCE);
    private @Nullable Playing playing;
    private String name = "";

    Audition(Workspace workspace, Jukebox jukebox, Runnable onStart) {
        this.workspace = workspace;
        this.jukebox = jukebox;
        this.onStart = onStart;
        watch.setOnFinished(event -> {
            sounding.set(playing != null && !playing.voice().isOver());
            if (sounding.get()) {
                watch.playFromStart();
            }
        });
    }

    ReadOnlyBooleanProperty soundingProperty() {
        return sounding.getReadOnlyProperty();
    }

    /** Stops the sound if it is playing, and otherwise plays it in the place of any other. */
    void toggle(String sound) {
        boolean wasOn =
                sound.equals(name) && playing != null && !playing.voice().isOver();
        stop();
        OpenLevel level = workspace.current().orElse(null);
        Sound defined =
                level == null ? null : level.catalog().definitions().sounds().get(sound);
        if (wasOn || level == null || defined == null) {
            return;
        }
        jukebox.follow(level.catalog().definitions().sounds(), level.scene().props());
        jukebox.prepare();
        name = sound;
        playing = jukebox.playApart(sound, Sound.LOOP.get(defined.props()), Take.PLAIN)
                .orElse(null);
        sounding.set(true);
        watch.playFromStart();
        onStart.run();
    }

    /** Lets what is playing follow the edits of a level. */
    void follow(OpenLevel level) {
        if (sounding.get()) {
            jukebox.follow(level.catalog().definitions().sounds(), level.scene().props());
        }
    }

    void stop() {
        if (playing != null) {
            playing.voice().stop();
        }
        playing = null;
        sounding.set(false);
    }
}
