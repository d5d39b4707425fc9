package dev.ledge.runtime.audio;

/** An effect that a voice or a bus is sent through. One instance serves one of them. */
@FunctionalInterface
public interface Insert {
    /**
     * Changes the first so many frames of both channels in place, at {@link Mixer#RATE}. It runs on the audio thread,
     * so it must neither wait nor allocate.
     */
    void process(float[] left, float[] right, int frames);
}
