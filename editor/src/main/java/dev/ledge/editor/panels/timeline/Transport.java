package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.animation.Loop;
import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Moves the playhead: by steps, or in real time as the game would. No physics runs, and no event is sent. */
final class Transport {
    private static final int STEPS_PER_SECOND = 60;
    private static final double NANOS = 1e9;

    /** After a stall, playback goes on from where it was rather than leaping. In seconds. */
    private static final double LONGEST_PAUSE = 0.25;

    final BooleanProperty playing = new SimpleBooleanProperty();
    private final TimelineSession session;
    private final Runnable onMove;
    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            advance(last == 0 ? 0 : Math.min(LONGEST_PAUSE, (now - last) / NANOS));
            last = now;
        }
    };
    private @Nullable Playback playback;
    private long last;
    private double owed;
    private double seconds;

    Transport(TimelineSession session, Runnable onMove) {
        this.session = session;
        this.onMove = onMove;
        session.onChange(() -> {
            if (playing.get() && !session.isPosed()) {
                pause();
            }
        });
    }

    void toggle() {
        if (playing.get()) {
            goTo(Math.rint(session.frame()));
            return;
        }
        session.timeline().ifPresent(timeline -> {
            playback = startingAt(timeline, session.frame());
            session.scrub(playback.frame());
            seconds = session.seconds();
            last = 0;
            playing.set(true);
            timer.start();
        });
    }

    void pause() {
        timer.stop();
        playing.set(false);
    }

    void rest() {
        pause();
        session.rest();
        onMove.run();
    }

    void goTo(double frame) {
        pause();
        session.scrub(frame);
        onMove.run();
    }

    void step(double frames) {
        goTo(Math.rint(session.frame()) + frames);
    }

    /** Goes to the next or the previous frame that has a key or a label. */
    void toKey(boolean forward) {
        session.timeline().ifPresent(timeline -> {
            DoubleStream frames = Stream.concat(
                            timeline.tracks().stream()
                                    .flatMap(track -> track.keys().stream())
                                    .map(Track.FRAME::get),
                            timeline.labels().values().stream())
                    .mapToDouble(frame -> frame);
            (forward
                            ? frames.filter(frame -> frame > session.frame()).min()
                            : frames.filter(frame -> frame < session.frame()).max())
                    .ifPresent(this::goTo);
        });
    }

    /** Plays on from a frame in the midst of the timeline, or else from its start. */
    private Playback startingAt(Timeline timeline, double frame) {
        Playback started = new Playback(timeline);
        if (frame > 0 && frame < session.length()) {
            started.seek(frame);
        }
        started.play();
        return started;
    }

    private void advance(double elapsed) {
        Timeline timeline = session.timeline().orElse(null);
        if (playback == null || timeline == null) {
            pause();
            return;
        }
        if (!timeline.equals(playback.timeline())) {
            boolean reversed = playback.isReversed();
            playback = startingAt(timeline, playback.frame());
            if (playback.loop() == Loop.PINGPONG) {
                playback.setReversed(reversed);
            }
        }
        for (owed += elapsed * STEPS_PER_SECOND; owed >= 1; owed--) {
            playback.advance(STEPS_PER_SECOND, null);
            seconds += 1.0 / STEPS_PER_SECOND;
        }
        if (!playback.isPlaying()) {
            pause();
        }
        session.scrub(playback.frame(), seconds);
        onMove.run();
    }
}
