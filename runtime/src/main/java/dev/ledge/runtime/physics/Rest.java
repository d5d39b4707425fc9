package dev.ledge.runtime.physics;

/** How much of a dynamic body's next step is known without working it out. Any change near the body ends that. */
enum Rest {
    AWAKE,
    /** The last step changed nothing, so the next will not. */
    ASLEEP,
    /** The last step only moved it across, and the next will do just the same until it passes a corner of something. */
    COASTING
}
