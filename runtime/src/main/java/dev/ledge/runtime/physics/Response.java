package dev.ledge.runtime.physics;

/** What happens when one body meets another. */
public enum Response {
    /** They stop each other, each with its own bounce; two dynamic bodies share their momentum. */
    COLLIDE,
    /** They pass through each other, and overlap tests find them. */
    OVERLAP,
    /** The first shoves the second aside at no cost to its speed, and is not moved by it. */
    DISPLACE,
    /** They collide and lose no speed, whatever their own bounce. */
    BOUNCE,
    /** They pass through each other unnoticed. */
    IGNORE;

    boolean isSolid() {
        return this != OVERLAP && this != IGNORE;
    }
}
