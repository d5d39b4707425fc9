package dev.ledge.runtime.audio;

import java.util.concurrent.locks.LockSupport;

/** Reads a slow source on a thread of its own, into a ring from which the audio thread takes without waiting. */
final class ReadAhead implements Source {
    private static final int PIECE = 4096;
    /** About 3 s at 44.1 kHz. */
    private static final int FRAMES = 32 * PIECE;

    private static final long NAP_NANOS = 100_000_000;
    /** What is left of a sample after a frame in which the ring was empty. */
    private static final float FADE = 0.99f;

    private final Source source;
    private final int channels;
    private final float[] ring;
    private final float[] last = new float[2];
    // They count frames since the start.
    private volatile long written;
    private volatile long taken;
    private volatile boolean ended;
    private volatile boolean closed;

    private ReadAhead(Source source) {
        this.source = source;
        channels = source.channels();
        ring = new float[FRAMES * channels];
    }

    /** Reads the first few pieces on the caller's thread, and the rest in the background until it is closed. */
    static ReadAhead of(Source source) {
        ReadAhead ahead = new ReadAhead(source);
        for (int i = 0; i < 4 && !ahead.ended; i++) {
            ahead.readPiece();
        }
        Thread feeder = new Thread(ahead::feed, "Ledge sound stream");
        feeder.setDaemon(true);
        feeder.start();
        return ahead;
    }

    @Override
    public int rate() {
        return source.rate();
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public int read(float[] into, int index, int frames) {
        boolean complete = ended;
        long from = taken;
        int count = (int) Math.min(frames, written - from);
        int start = (int) (from % FRAMES);
        int beforeWrap = Math.min(count, FRAMES - start);
        System.arraycopy(ring, start * channels, into, index, beforeWrap * channels);
        System.arraycopy(ring, 0, into, index + beforeWrap * channels, (count - beforeWrap) * channels);
        taken = from + count;
        if (count > 0) {
            System.arraycopy(into, index + (count - 1) * channels, last, 0, channels);
        }
        // If the disk has fallen behind, the sound dies away, and goes on from the same place later.
        for (int i = count * channels; i < frames * channels && !complete; i++) {
            last[i % channels] = Math.abs(last[i % channels]) < 1e-6f ? 0 : last[i % channels] * FADE;
            into[index + i] = last[i % channels];
        }
        return complete ? count : frames;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void feed() {
        try {
            while (!closed && !ended) {
                if (written - taken > FRAMES - PIECE) {
                    LockSupport.parkNanos(NAP_NANOS);
                } else {
                    readPiece();
                }
            }
        } finally {
            ended = true;
            source.close();
        }
    }

    private void readPiece() {
        long before = written;
        int count = source.read(ring, (int) (before % FRAMES) * channels, PIECE);
        written = before + count;
        ended = count < PIECE;
    }
}
