package dev.ledge.runtime.audio;

/** Reads a source at any speed, by cubic (Catmull-Rom) interpolation between its frames. */
final class Resampler {
    private static final int CAPACITY = 512;
    /** Positions are fixed-point numbers with this many bits of fraction, so that they add up exactly. */
    private static final int BITS = 24;

    private static final long ONE = 1L << BITS;
    /** The most frames of the source that one of the mixer can pass over. */
    private static final double FASTEST = 128;

    final Source source;
    private final int channels;
    private final float[] window;
    /** The window begins with a frame of silence, since each point needs one frame before it and two after. */
    private int filled = 1;

    private long position = ONE;
    private boolean drained;

    Resampler(Source source) {
        this.source = source;
        channels = source.channels();
        window = new float[CAPACITY * channels];
    }

    /** Fills a block at a speed, where 1 is the source's own. Returns false once the source has run out. */
    boolean read(Block block, int frames, double speed) {
        long step = Math.max(1, Math.round(Math.min(FASTEST, speed * source.rate() / Mixer.RATE) * ONE));
        int done = 0;
        while (done < frames) {
            long room = ((long) (filled - 2) << BITS) - position;
            if (room > 0) {
                int count = (int) Math.min(frames - done, (room + step - 1) / step);
                interpolate(0, block.left, done, count, step);
                if (channels == 2) {
                    interpolate(1, block.right, done, count, step);
                } else {
                    System.arraycopy(block.left, done, block.right, done, count);
                }
                position += count * step;
                done += count;
            } else if (drained) {
                block.clear(done, frames);
                return false;
            } else {
                refill();
            }
        }
        return true;
    }

    private void interpolate(int channel, float[] out, int from, int count, long step) {
        float[] in = window;
        int stride = channels;
        long at = position;
        for (int i = from; i < from + count; i++) {
            int index = (int) (at >> BITS) * stride + channel;
            float t = (int) (at & (ONE - 1)) * (1f / ONE);
            float before = in[index - stride];
            float start = in[index];
            float end = in[index + stride];
            float after = in[index + 2 * stride];
            float cubic = 3 * (start - end) + after - before;
            out[i] = start + 0.5f * t * (end - before + t * (before - 2 * start + end - cubic + t * cubic));
            at += step;
        }
    }

    private void refill() {
        int used = Math.min(filled, (int) (position >> BITS) - 1);
        System.arraycopy(window, used * channels, window, 0, (filled - used) * channels);
        filled -= used;
        position -= (long) used << BITS;
        int wanted = CAPACITY - filled;
        int count = source.read(window, filled * channels, wanted);
        filled += count;
        drained = count < wanted;
    }
}
