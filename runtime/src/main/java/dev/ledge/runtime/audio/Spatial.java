package dev.ledge.runtime.audio;

import dev.ledge.runtime.geometry.Vec;

/** How distance and movement change what is heard. */
public final class Spatial {
    /** The share of its range over which a sound that would never quite end is faded out. */
    private static final double RIM = 0.1;

    /** How a sound gets quieter beyond the distance at which it is at its loudest. */
    public enum Falloff {
        /** In a straight line, to nothing at its range. */
        LINEAR,
        /** As {@code near / (near + rolloff × (distance - near))}, which at a rolloff of 1 is how it is in the open. */
        INVERSE,
        /** As {@code (distance / near) ^ -rolloff}. */
        EXPONENTIAL
    }

    private Spatial() {}

    /** What a sound is multiplied by at a distance: 1 within {@code near}, and 0 from {@code range} on. */
    public static double gain(Falloff falloff, double distance, double near, double range, double rolloff) {
        if (distance >= range || distance <= near) {
            return distance >= range ? 0 : 1;
        }
        double straight = (range - distance) / (range - near);
        double rim = Math.min(1, straight / RIM);
        return switch (falloff) {
            case LINEAR -> straight;
            case INVERSE -> rim * near / (near + rolloff * (distance - near));
            case EXPONENTIAL -> rim * StrictMath.pow(distance / near, -rolloff);
        };
    }

    /**
     * What the Doppler effect multiplies a pitch by, from 0.25 to 4.
     *
     * @param offset from the listener to the source
     * @param speedOfSound in the unit of the velocities
     */
    public static double doppler(Vec offset, Vec listenerVelocity, Vec sourceVelocity, double speedOfSound) {
        double distance = offset.length();
        if (distance == 0) {
            return 1;
        }
        double met = speedOfSound + listenerVelocity.dot(offset) / distance;
        double sent = speedOfSound + sourceVelocity.dot(offset) / distance;
        return Mixer.within(met / Math.max(sent, 1e-9), 0.25, 4);
    }
}
