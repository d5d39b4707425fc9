package dev.ledge.runtime.audio;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One playing of a sound. Every change to it is smoothed, so that none clicks. Thread-safe. */
public final class Voice {
    /** How long inserts may ring on after the source has ended, in frames. */
    private static final int TAIL = Mixer.RATE / 10;
    /** How long a new volume or pan takes, in frames: a little more than a frame of the screen, so that a sweep is smooth. */
    private static final int GLIDE = Mixer.RATE / 50;

    private final Bus bus;
    private final InsertChain inserts = new InsertChain();
    private volatile @Nullable Resampler input;
    private volatile float volume = 1;
    private volatile float leftShare = 1;
    private volatile float rightShare = 1;
    private volatile double pitch = 1;
    private volatile int fadeFrames = Ramp.BRIEF;
    private volatile boolean paused;
    private volatile boolean stopped;
    private volatile boolean finished;
    // The audio thread's own.
    private final Ramp gate = new Ramp(0);
    private final Ramp leftGain = new Ramp(0);
    private final Ramp rightGain = new Ramp(0);
    private int tailLeft = TAIL;

    Voice(Bus bus) {
        this.bus = bus;
    }

    public InsertChain inserts() {
        return inserts;
    }

    /** Sets what its samples are multiplied by, from 0 to 16. */
    public void setVolume(double gain) {
        volume = (float) Mixer.within(gain, 0, 16);
    }

    /** Sets how fast it plays, from 1/64 to 64; 2 is an octave higher. */
    public void setPitch(double speed) {
        pitch = Mixer.within(speed, 1.0 / 64, 64);
    }

    /** Sets its place, from -1 on the left to 1 on the right. The near side stays as loud as in the middle. */
    public void setPan(double pan) {
        double far = Math.sin((1 - Math.abs(Mixer.within(pan, -1, 1))) * Math.PI / 2);
        leftShare = pan > 0 ? (float) far : 1;
        rightShare = pan < 0 ? (float) far : 1;
    }

    /** Holds it where it is, or lets it go on from there. */
    public void setPaused(boolean on) {
        if (paused != on) {
            paused = on;
            bus.mixer.wake();
        }
    }

    /** Ends it for good, with the shortest fade that does not click. */
    public void stop() {
        stop(0);
    }

    /** Ends it for good, after fading out for so many seconds. */
    public void stop(double fadeSeconds) {
        if (!stopped) {
            fadeFrames = Math.max(Ramp.BRIEF, (int) (fadeSeconds * Mixer.RATE));
            stopped = true;
            bus.mixer.wake();
        }
    }

    /** Whether it has been stopped or has played to its end. */
    public boolean isOver() {
        return stopped || finished;
    }

    /** Lets it begin, now that it is set up. If it has been stopped meanwhile, the source is only closed. */
    public void start(Source source) {
        if (input != null) {
            throw new IllegalStateException("A voice plays once, and this one has been started already");
        }
        input = new Resampler(source);
        if (isOver()) {
            source.close();
        }
        bus.mixer.wake();
    }

    boolean isFinished() {
        return finished;
    }

    /** Adds its next frames to its bus, and says whether it made any. */
    boolean render(Block block, Block spare, int frames) {
        if (finished) {
            return false;
        }
        Resampler reader = input;
        boolean ending = stopped || tailLeft <= 0;
        float from = gate.value();
        if (from == 0 && (ending || paused || reader == null)) {
            if (ending) {
                finish();
            }
            return false;
        }
        if (from == 0) {
            leftGain.jumpTo(volume * leftShare);
            rightGain.jumpTo(volume * rightShare);
        }
        if (!requireNonNull(reader).read(block, frames, pitch)) {
            tailLeft = inserts.isEmpty() ? 0 : tailLeft - frames;
        }
        inserts.process(block, spare, frames);
        bus.fed = true;
        float to = gate.advance(ending || paused ? 0 : 1, ending ? fadeFrames : Ramp.BRIEF, frames);
        Ramp.add(
                block.left,
                from * leftGain.value(),
                to * leftGain.advance(volume * leftShare, GLIDE, frames),
                bus.sum.left,
                frames);
        Ramp.add(
                block.right,
                from * rightGain.value(),
                to * rightGain.advance(volume * rightShare, GLIDE, frames),
                bus.sum.right,
                frames);
        return true;
    }

    /** Call on the audio thread, or once that has ended. */
    void finish() {
        finished = true;
        Resampler reader = input;
        if (reader != null) {
            reader.source.close();
        }
    }
}
