package dev.ledge.runtime.audio;

import java.util.Arrays;

/** What a mixer has rendered, and measures of it. */
public record Heard(float[] left, float[] right) {
    /** Renders the next so many seconds. */
    public static Heard from(Mixer mixer, double seconds) {
        float[] both = new float[2 * (int) Math.round(seconds * Mixer.RATE)];
        mixer.render(both, both.length / 2);
        return of(both);
    }

    static Heard of(float[] both) {
        Heard heard = new Heard(new float[both.length / 2], new float[both.length / 2]);
        for (int i = 0; i < both.length / 2; i++) {
            heard.left[i] = both[2 * i];
            heard.right[i] = both[2 * i + 1];
        }
        return heard;
    }

    /** A mono sine of height 0.5 that begins at its top, where a cut is loudest. */
    static float[] cosine(double frequency, int rate, double seconds) {
        float[] samples = new float[(int) Math.round(rate * seconds)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (0.5 * Math.cos(2 * Math.PI * frequency * i / rate));
        }
        return samples;
    }

    /** The height of a sine as strong as these samples. */
    public static double level(float[] samples) {
        double sum = 0;
        for (float sample : samples) {
            sum += sample * sample;
        }
        return Math.sqrt(2 * sum / samples.length);
    }

    /** The frequency of a tone, from its first and last upward crossings of zero. */
    public static double frequency(float[] samples, int rate) {
        double first = -1;
        double last = 0;
        int periods = -1;
        for (int i = 1; i < samples.length; i++) {
            if (samples[i - 1] < 0 && samples[i] >= 0) {
                last = i - samples[i] / (double) (samples[i] - samples[i - 1]);
                first = first < 0 ? last : first;
                periods++;
            }
        }
        return periods * (double) rate / (last - first);
    }

    public double level() {
        return Math.max(level(left), level(right));
    }

    public double frequency() {
        return frequency(left, Mixer.RATE);
    }

    /** This and then another. */
    public Heard then(Heard next) {
        return new Heard(joined(left, next.left), joined(right, next.right));
    }

    /** The largest step from one sample to the next, starting from silence. */
    double largestStep() {
        double largest = Math.max(Math.abs(left[0]), Math.abs(right[0]));
        for (int i = 1; i < left.length; i++) {
            largest = Math.max(largest, Math.max(Math.abs(left[i] - left[i - 1]), Math.abs(right[i] - right[i - 1])));
        }
        return largest;
    }

    private static float[] joined(float[] one, float[] other) {
        float[] both = Arrays.copyOf(one, one.length + other.length);
        System.arraycopy(other, 0, both, one.length, other.length);
        return both;
    }
}
