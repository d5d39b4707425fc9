package dev.ledge.runtime.audio;

/** Noise that never repeats. The three colours are about as loud as each other. */
public final class Noise implements Source {
    private static final float LEVEL = 0.3f;

    private final Color color;
    private final long length;
    private long state;
    private long position;
    private float slow;
    private float middle;
    private float fast;

    /** How its power is spread: evenly, or falling by 3 or by 6 dB an octave. */
    public enum Color {
        WHITE,
        PINK,
        BROWN
    }

    /**
     * Makes noise at the mixer's rate.
     *
     * @param seconds how long it takes to die away; if infinite, it stays as it is
     * @param seed the same one gives the same samples
     */
    public Noise(Color color, double seconds, long seed) {
        this.color = color;
        length = (long) (seconds * Mixer.RATE);
        state = seed;
    }

    @Override
    public int rate() {
        return Mixer.RATE;
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public int read(float[] into, int index, int frames) {
        int count = (int) Math.min(frames, length - position);
        for (int i = 0; i < count; i++) {
            float left = 1 - (float) position++ / length;
            into[index + i] = next() * LEVEL * left * left;
        }
        return count;
    }

    private float next() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        float white = (state >> 40) / (float) (1 << 23);
        // Low-passes at 30 Hz, 300 Hz and 3 kHz, each 10 dB below the last, add up to a slope of 3 dB an octave.
        slow += (white - slow) * 0.0043f;
        middle += (white - middle) * 0.042f;
        fast += (white - fast) * 0.35f;
        return switch (color) {
            case WHITE -> white;
            case PINK -> 8.6f * slow + 2.4f * middle + 0.75f * fast + 0.14f * white;
            case BROWN -> 20 * slow;
        };
    }
}
