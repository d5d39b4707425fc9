package dev.ledge.runtime.fx;

import dev.ledge.runtime.audio.SystemPlayer;
import java.nio.file.Path;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.scene.media.Media;
import javafx.scene.media.MediaPlayer;
import javafx.util.Duration;

/** Music that JavaFX Media streams. */
final class MediaTune implements SystemPlayer.Tune {
    /** The quickest fade, in seconds. The volume can be set only once in a frame. */
    private static final double BRIEF = 0.08;

    private final MediaPlayer player;
    private boolean playing;

    /** Throws if JavaFX Media cannot read the file, or has no device or codec for it. */
    MediaTune(Path file) {
        player = new MediaPlayer(new Media(file.toUri().toASCIIString()));
        player.setCycleCount(MediaPlayer.INDEFINITE);
    }

    @Override
    public void follow(double volume, boolean paused) {
        player.setVolume(volume);
        if (playing && paused) {
            player.pause();
        } else if (!playing && !paused) {
            player.play();
        }
        playing = !paused;
    }

    @Override
    public boolean hasFailed() {
        return player.getError() != null || player.getStatus() == MediaPlayer.Status.HALTED;
    }

    @Override
    public double seconds() {
        double seconds = player.getCurrentTime().toSeconds();
        return Double.isFinite(seconds) ? seconds : 0;
    }

    @Override
    public void close(double fadeSeconds) {
        new javafx.animation.Timeline(new KeyFrame(
                        Duration.seconds(Math.max(BRIEF, fadeSeconds)),
                        event -> player.dispose(),
                        new KeyValue(player.volumeProperty(), 0)))
                .play();
    }
}
