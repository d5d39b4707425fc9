package dev.ledge.runtime.audio;

/** A sound that is held whole in memory. Any number of voices can play it at once. */
public final class Recording {
    private final float[] samples;
    private final int channels;
    private final int rate;

    /** Takes over an array of frames, each a sample from -1 to 1 for every one of 1 or 2 channels. */
    public Recording(float[] samples, int channels, int rate) {
        if (channels < 1 || channels > 2 || rate < 1 || samples.length % channels != 0) {
            throw new IllegalArgumentException(
                    "A recording needs whole frames of 1 or 2 channels and a positive rate, not " + samples.length
                            + " samples of " + channels + " at " + rate + " Hz");
        }
        this.samples = samples;
        this.channels = channels;
        this.rate = rate;
    }

    public int frames() {
        return samples.length / channels;
    }

    public double seconds() {
        return (double) frames() / rate;
    }

    /** A new source that plays it once, or over and over. */
    public Source source(boolean loop) {
        return new Seams(new Cursor(), loop);
    }

    long bytes() {
        return (long) samples.length * Float.BYTES;
    }

    private final class Cursor implements Reel {
        private int position;

        @Override
        public int rate() {
            return rate;
        }

        @Override
        public int channels() {
            return channels;
        }

        @Override
        public int read(float[] into, int index, int frames) {
            int count = Math.min(frames * channels, samples.length - position);
            System.arraycopy(samples, position, into, index, count);
            position += count;
            return count / channels;
        }

        @Override
        public void rewind() {
            position = 0;
        }
    }
}
