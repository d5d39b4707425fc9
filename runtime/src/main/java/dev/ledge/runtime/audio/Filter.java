package dev.ledge.runtime.audio;

/** A two-pole filter. It is a state-variable one with trapezoidal integrators, which stays calm while it is swept. */
public final class Filter implements Insert {
    /** The Q at which a low-pass or a high-pass is flattest, and 3 dB down at its frequency. */
    public static final double FLAT = Math.sqrt(0.5);
    /** The share of the way to a new setting that is covered in a frame. */
    private static final double GLIDE = 0.002;
    /** Smaller numbers than this are slow to reckon with, and cannot be heard. */
    private static final double NOTHING = 1e-20;

    private final Type type;
    /** Two integrators for each channel. */
    private final double[] state = new double[4];

    private volatile double wantedWarp;
    private volatile double wantedDamping;
    private double warp;
    private double damping;

    /** What a filter lets through. */
    public enum Type {
        LOW_PASS,
        HIGH_PASS,
        BAND_PASS
    }

    /** Makes a filter with its edge, or the middle of its band, at a frequency in Hz. */
    public Filter(Type type, double frequency, double q) {
        this.type = type;
        tune(frequency, q);
        warp = wantedWarp;
        damping = wantedDamping;
    }

    /** Glides to another setting. */
    public void tune(double frequency, double q) {
        wantedWarp = Math.tan(Math.PI * Mixer.within(frequency, 1, 0.49 * Mixer.RATE) / Mixer.RATE);
        wantedDamping = 1 / Mixer.within(q, 0.1, 100);
    }

    @Override
    public void process(float[] left, float[] right, int frames) {
        warp += (wantedWarp - warp) * Math.min(1, GLIDE * frames);
        damping += (wantedDamping - damping) * Math.min(1, GLIDE * frames);
        process(left, frames, 0);
        process(right, frames, 2);
    }

    private void process(float[] samples, int frames, int at) {
        double scale = 1 / (1 + warp * (warp + damping));
        double first = state[at];
        double second = state[at + 1];
        for (int i = 0; i < frames; i++) {
            double band = scale * (first + warp * (samples[i] - second));
            double low = second + warp * band;
            first = 2 * band - first;
            second = 2 * low - second;
            samples[i] = (float)
                    (type == Type.LOW_PASS
                            ? low
                            : type == Type.BAND_PASS ? damping * band : samples[i] - damping * band - low);
        }
        state[at] = Math.abs(first) < NOTHING ? 0 : first;
        state[at + 1] = Math.abs(second) < NOTHING ? 0 : second;
    }
}
