package dev.ledge.runtime.audio;

/**
 * How a sound is to be played this time, on top of what its definition says.
 *
 * @param volume what its volume is multiplied by
 * @param pitch what its pitch is multiplied by
 * @param pan what is added to its pan
 */
public record Take(double volume, double pitch, double pan) {
    /** Just as it is defined. */
    public static final Take PLAIN = new Take(1, 1, 0);
}
