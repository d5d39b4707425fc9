package dev.ledge.runtime.animation;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Timeline;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where one timeline stands, and the controls that steer it. In a game, a change shows from the next tick on.
 *
 * <p>It counts ticks since the last change of course and works the frame out from that count, so that rounding never
 * builds up.
 */
public final class Playback {
    /** Bounds the work of one tick for a very short, very fast loop. */
    private static final int MOST_LAPS = 16;

    private static final List<Loop> LOOPS = List.of(Loop.values());

    private final Timeline timeline;
    private final double fps;
    private final double length;
    private double first;
    private double last;
    private Loop loop;
    private double speed;
    private boolean backward;

    /** Frames travelled, counting every lap: at the last change of course, and now. */
    private double origin;

    private double travelled;
    private double ticks;
    private boolean playing;
    private boolean started;

    /** Holds only within the tick that set it, and so is no part of the state. */
    private boolean jumped;

    /** Whether it was put at its frame, and has yet to show it. */
    private boolean placed;

    /** Whether it is at the start of a run, so that an event on its very frame is still to come. */
    private boolean fresh = true;

    /** Is told of frames that were passed without turning or jumping. */
    @Internal
    @FunctionalInterface
    public interface Passage {
        /**
         * Takes one such stretch.
         *
         * @param includesStart whether {@code from} itself is among them
         */
        void passed(double from, double to, boolean includesStart);
    }

    /** Stands at the timeline's start, and is playing if the timeline autoplays. */
    @Internal
    public Playback(Timeline timeline) {
        this.timeline = timeline;
        fps = Math.max(Timeline.FPS.min(), Timeline.FPS.get(timeline.props()));
        length = timeline.length();
        loop = Loop.of(timeline);
        speed = Math.max(0, Timeline.SPEED.get(timeline.props()));
        spanAsStated();
        playing = Timeline.AUTOPLAY.get(timeline.props());
        started = playing;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The frame that it stands at, which need not be whole. */
    public double frame() {
        return frameAt(loop.fold(travelled, last - first));
    }

    public boolean isPlaying() {
        return playing;
    }

    /** Whether its last tick did not follow on from the one before: it was put at a frame, or began its loop again. */
    @Internal
    public boolean hasJumped() {
        return jumped;
    }

    /** Whether it has ever played. */
    public boolean hasStarted() {
        return started;
    }

    /** Whether its frames are counting down just now. */
    public boolean isReversed() {
        return backward != (loop == Loop.PINGPONG && last > first && travelled % (2 * (last - first)) >= last - first);
    }

    /** What its frame rate is multiplied by. */
    public double speed() {
        return speed;
    }

    public Loop loop() {
        return loop;
    }

    /** Plays on from where it stands, or again if it has ended. */
    public void play() {
        if (hasEnded()) {
            rewind();
        }
        playing = true;
        started = true;
    }

    /** Plays from the start, over the frames and in the direction that the timeline states. */
    public void restart() {
        spanAsStated();
        rewind();
        play();
    }

    /**
     * Plays from one label to another, backwards if the second is the earlier. A loop stays between them.
     *
     * @throws IllegalArgumentException if there is no such label
     */
    public void play(String fromLabel, String toLabel) {
        span(label(fromLabel), label(toLabel));
        rewind();
        play();
    }

    /** Stays where it stands; {@link #play()} goes on from there. */
    public void pause() {
        playing = false;
    }

    /** Goes back to the start and stays there. */
    public void stop() {
        pause();
        rewind();
    }

    /** Jumps to a frame, passing no event on the way. A frame outside the labels being played frees it from them. */
    public void seek(double frame) {
        if (Double.isNaN(frame)) {
            throw new IllegalArgumentException("A frame must be a number");
        }
        boolean heading = isReversed();
        double wanted = Math.max(0, Math.min(length, frame));
        if (wanted < first || wanted > last) {
            span(0, length);
        }
        standAt(wanted, heading);
        placed = true;
        fresh = true;
    }

    /**
     * Jumps to a label.
     *
     * @throws IllegalArgumentException if there is no such label
     */
    public void seek(String label) {
        seek(label(label));
    }

    /**
     * Multiplies the frame rate.
     *
     * @throws IllegalArgumentException unless the factor is from 0 to 1000
     */
    public void setSpeed(double factor) {
        if (!(factor >= 0 && factor <= Timeline.SPEED.max())) {
            throw new IllegalArgumentException(
                    "A speed must be from 0 to 1000, not " + factor + ". To play backwards, call setReversed.");
        }
        countFrom(travelled);
        speed = factor;
    }

    /** Turns, where it stands, to count its frames down or up. */
    public void setReversed(boolean reversed) {
        standAt(frame(), reversed);
    }

    /** Changes what it does at its end, where it stands. */
    public void setLoop(Loop newLoop) {
        standAt(frame(), isReversed());
        loop = newLoop;
    }

    /**
     * Moves on by one tick. A game does this for its own timelines.
     *
     * @param passage is told of the frames that were passed, in order; null if they are of no interest
     * @return whether it has a frame to show: it played, or was put at a frame since the last tick
     */
    @Internal
    public boolean advance(double ticksPerSecond, @Nullable Passage passage) {
        boolean shows = playing || placed;
        jumped = placed;
        placed = false;
        if (playing) {
            double before = travelled;
            ticks++;
            travelled = origin + ticks * fps * speed / ticksPerSecond;
            jumped |= loop == Loop.LOOP && Math.floor(before / (last - first)) < Math.floor(travelled / (last - first));
            if (hasEnded()) {
                travelled = last - first;
                playing = false;
            }
            if (passage != null) {
                report(before, passage);
            }
            fresh = false;
        }
        return shows;
    }

    /** Hands over every number of its state, and keeps what it gets back: to save, restore or hash it. */
    @Internal
    public void exchange(DoubleUnaryOperator state) {
        first = state.applyAsDouble(first);
        last = state.applyAsDouble(last);
        loop = LOOPS.get((int) state.applyAsDouble(LOOPS.indexOf(loop)));
        speed = state.applyAsDouble(speed);
        origin = state.applyAsDouble(origin);
        travelled = state.applyAsDouble(travelled);
        ticks = state.applyAsDouble(ticks);
        backward = exchange(state, backward);
        playing = exchange(state, playing);
        started = exchange(state, started);
        placed = exchange(state, placed);
        fresh = exchange(state, fresh);
    }

    /** The frame that it would stand at after so many more seconds of play. */
    double frameAfter(double seconds) {
        return frameAt(loop.fold(travelled + seconds * fps * speed, last - first));
    }

    private static boolean exchange(DoubleUnaryOperator state, boolean flag) {
        return state.applyAsDouble(flag ? 1 : 0) != 0;
    }

    private void report(double before, Passage passage) {
        double span = last - first;
        if (loop == Loop.ONCE || span == 0) {
            passage.passed(frameAt(Math.min(before, span)), frame(), fresh);
            return;
        }
        double firstLap = Math.floor(before / span);
        for (int i = 0; i < MOST_LAPS && (firstLap + i) * span <= travelled; i++) {
            double start = (firstLap + i) * span;
            double from = Math.max(0, before - start);
            double to = Math.min(span, travelled - start);
            boolean returning = loop == Loop.PINGPONG && (firstLap + i) % 2 == 1;
            passage.passed(
                    frameAt(returning ? span - from : from),
                    frameAt(returning ? span - to : to),
                    i == 0 ? fresh : loop == Loop.LOOP);
        }
    }

    private boolean hasEnded() {
        return loop == Loop.ONCE && travelled >= last - first;
    }

    private double frameAt(double distance) {
        return backward ? last - distance : first + distance;
    }

    private void spanAsStated() {
        Map<String, Double> labels = timeline.labels();
        span(
                labels.getOrDefault(Timeline.FROM.get(timeline.props()), 0.0),
                labels.getOrDefault(Timeline.TO.get(timeline.props()), length));
        backward ^= Timeline.REVERSE.get(timeline.props());
    }

    private void span(double from, double to) {
        first = Math.min(from, to);
        last = Math.max(from, to);
        backward = to < from;
    }

    private void rewind() {
        countFrom(0);
        placed = true;
        fresh = true;
    }

    private void standAt(double frame, boolean reversed) {
        backward = reversed;
        countFrom(reversed ? last - frame : frame - first);
    }

    private void countFrom(double distance) {
        origin = distance;
        travelled = distance;
        ticks = 0;
    }

    private double label(String name) {
        Double frame = timeline.labels().get(name);
        if (frame == null) {
            throw new IllegalArgumentException(
                    "The timeline " + Subject.quote(timeline.id()) + " has no label " + Subject.quote(name) + "."
                            + Subject.suggestion(name, timeline.labels().keySet()));
        }
        return frame;
    }
}
