package dev.ledge.runtime.audio;

/** A group of voices that are filtered and turned up or down together. Thread-safe. */
public final class Bus {
    private static final int GLIDE = Mixer.RATE / 50;
    /** How long its inserts may ring after its last voice, in frames. */
    private static final int RINGING = Mixer.RATE / 10;
    /** The share of its reading that a meter loses in a frame, which comes to 50 dB a second. */
    private static final float FALL = 5.75f / Mixer.RATE;
    /** A reading below this, -80 dB, is none. */
    private static final float FLOOR = 1e-4f;

    final Mixer mixer;
    final Block sum = new Block();
    private final InsertChain inserts = new InsertChain();
    private final Ramp gain = new Ramp(1);
    /** Whether a voice has added to its sum. The audio thread's own, as is the count after it. */
    boolean fed;

    private int idleFrames = RINGING;
    private volatile float volume = 1;
    private volatile boolean muted;
    private volatile float leftPeak;
    private volatile float rightPeak;

    Bus(Mixer mixer) {
        this.mixer = mixer;
    }

    public InsertChain inserts() {
        return inserts;
    }

    /** Sets what its sum is multiplied by, from 0 to 16. */
    public void setVolume(double newVolume) {
        volume = (float) Mixer.within(newVolume, 0, 16);
    }

    public void setMuted(boolean on) {
        muted = on;
    }

    /** Its volume, or 0 while it is muted. */
    public double gain() {
        return muted ? 0 : volume;
    }

    /** The highest recent sample that it has given on the left, falling as a meter does. Above 1 it is limited. */
    public double leftPeak() {
        return leftPeak;
    }

    /** As {@link #leftPeak}, on the right. */
    public double rightPeak() {
        return rightPeak;
    }

    /** Adds what it has gathered to another block, and starts a new sum. */
    void pour(Block into, Block spare, int frames) {
        inserts.process(sum, spare, frames);
        if (idleFrames == RINGING) {
            // Easing into a volume that was set during a silence would let the start of the next sound through.
            gain.jumpTo((float) gain());
        }
        idleFrames = fed ? 0 : Math.min(RINGING, idleFrames + frames);
        fed = false;
        float from = gain.value();
        float to = gain.advance((float) gain(), GLIDE, frames);
        Ramp.add(sum.left, from, to, into.left, frames);
        Ramp.add(sum.right, from, to, into.right, frames);
        leftPeak = peak(sum.left, frames, to, leftPeak);
        rightPeak = peak(sum.right, frames, to, rightPeak);
        sum.clear(0, frames);
    }

    private static float peak(float[] samples, int frames, float gain, float before) {
        float highest = 0;
        for (int i = 0; i < frames; i++) {
            float size = Math.abs(samples[i]);
            highest = size > highest ? size : highest;
        }
        float reading = Math.max(highest * gain, before * (1 - FALL * frames));
        return reading < FLOOR ? 0 : reading;
    }
}
