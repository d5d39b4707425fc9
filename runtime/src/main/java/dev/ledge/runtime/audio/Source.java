package dev.ledge.runtime.audio;

/** Samples that a voice plays, from -1 to 1. It is read on the audio thread, so it must neither wait nor allocate. */
public interface Source {
    /** Frames in a second. */
    int rate();

    /** 1 or 2. */
    int channels();

    /**
     * Writes the next frames, each a sample for every channel, from an index of the array on.
     *
     * @return how many frames it wrote, which is fewer than were asked for only at its end
     */
    int read(float[] into, int index, int frames);

    /** Is called once it is no longer needed. */
    default void close() {}
}
