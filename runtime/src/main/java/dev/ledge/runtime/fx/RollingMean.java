package dev.ledge.runtime.fx;

import java.util.Arrays;

/** The mean of the latest samples. */
final class RollingMean {
    private final double[] samples;
    private long count;

    RollingMean(int length) {
        samples = new double[length];
    }

    void add(double sample) {
        samples[(int) (count++ % samples.length)] = sample;
    }

    /** Zero before the first sample. */
    double mean() {
        return count == 0 ? 0 : Arrays.stream(samples).sum() / Math.min(count, samples.length);
    }
}
