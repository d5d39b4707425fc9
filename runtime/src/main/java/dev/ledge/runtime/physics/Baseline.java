package dev.ledge.runtime.physics;

/** A body as it was before it was first changed from outside, so that a state which leaves it out can be restored. */
final class Baseline {
    final double[] motion;
    final double[] settings;

    /** Whether the body's settings are part of the state just now. */
    boolean tuned;

    Baseline(Body body) {
        motion = Exchange.save(body::exchangeMotion);
        settings = Exchange.save(body::exchangeSettings);
    }
}
