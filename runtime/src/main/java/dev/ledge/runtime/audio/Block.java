package dev.ledge.runtime.audio;

import java.util.Arrays;

/** Room for the frames that are mixed at one time. */
final class Block {
    /** About 3 ms, which is also how often settings are looked at. */
    static final int FRAMES = 128;

    final float[] left = new float[FRAMES];
    final float[] right = new float[FRAMES];

    void clear(int from, int to) {
        Arrays.fill(left, from, to, 0);
        Arrays.fill(right, from, to, 0);
    }

    void copy(Block other, int frames) {
        System.arraycopy(other.left, 0, left, 0, frames);
        System.arraycopy(other.right, 0, right, 0, frames);
    }

    /** Mixes in another block, whose share goes from one value to another. */
    void blend(Block other, float from, float to, int frames) {
        for (int i = 0; i < frames; i++) {
            float share = from + (to - from) * (i + 1) / frames;
            left[i] += (other.left[i] - left[i]) * share;
            right[i] += (other.right[i] - right[i]) * share;
        }
    }
}
