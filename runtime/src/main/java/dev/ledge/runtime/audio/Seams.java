package dev.ledge.runtime.audio;

import java.util.Arrays;

/**
 * Plays a reel once or over and over, with no click where it ends. The jump from its last sample to whatever follows,
 * its first or silence, is cancelled by an offset that then dies away. Unlike a cross-fade, that keeps a loop's length,
 * and leaves one that is seamless already as it is.
 */
final class Seams implements Source {
    private static final double MENDING_SECONDS = 0.005;

    private final Reel reel;
    private final boolean loop;
    private final int channels;
    private final int mendingFrames;
    // For each channel.
    private final float[] last = new float[2];
    private final float[] slope = new float[2];
    private final float[] offset = new float[2];
    private int leftToMend;
    private boolean atSeam;
    private boolean ended;

    Seams(Reel reel, boolean loop) {
        this.reel = reel;
        this.loop = loop;
        channels = reel.channels();
        mendingFrames = (int) Math.ceil(MENDING_SECONDS * reel.rate());
    }

    @Override
    public int rate() {
        return reel.rate();
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public int read(float[] into, int index, int frames) {
        int done = 0;
        while (done < frames && !ended) {
            int at = index + done * channels;
            int count = reel.read(into, at, frames - done);
            boolean empty = atSeam && count == 0;
            if (count > 0) {
                join(into, at, count);
            }
            done += count;
            if (done < frames && loop && !empty) {
                reel.rewind();
                atSeam = true;
            } else if (done < frames) {
                ended = true;
                System.arraycopy(last, 0, offset, 0, channels);
                leftToMend = mendingFrames;
            }
        }
        int tail = ended ? Math.min(frames - done, leftToMend) : 0;
        Arrays.fill(into, index + done * channels, index + (done + tail) * channels, 0);
        mend(into, index + done * channels, tail);
        return done + tail;
    }

    @Override
    public void close() {
        reel.close();
    }

    private void join(float[] samples, int at, int count) {
        for (int channel = 0; channel < channels && atSeam; channel++) {
            float first = samples[at + channel];
            float slopeAfter = count > 1 ? samples[at + channels + channel] - first : slope[channel];
            // A step that lies between those on either side of it is no jump.
            double expected = Mixer.within(
                    first - last[channel], Math.min(slope[channel], slopeAfter), Math.max(slope[channel], slopeAfter));
            offset[channel] = (float) (last[channel] + expected - first);
            leftToMend = mendingFrames;
        }
        atSeam = false;
        mend(samples, at, Math.min(count, leftToMend));
        for (int channel = 0; channel < channels; channel++) {
            int end = at + (count - 1) * channels + channel;
            slope[channel] = samples[end] - (count > 1 ? samples[end - channels] : last[channel]);
            last[channel] = samples[end];
        }
    }

    private void mend(float[] samples, int at, int count) {
        for (int frame = 0; frame < count; frame++) {
            float share = (float) leftToMend-- / mendingFrames;
            float eased = share * share * (3 - 2 * share);
            for (int channel = 0; channel < channels; channel++) {
                samples[at + frame * channels + channel] += offset[channel] * eased;
            }
        }
    }
}
