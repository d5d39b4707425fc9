package dev.ledge.runtime.game;

/** Follows contacts between two groups. It is called at the end of a tick, and may change the game. */
public interface ContactListener {
    /** The two have come into contact in this tick. */
    default void begin(Entity entity, Entity other) {}

    /** The two are still in contact, and have been for so many ticks: 2 or more. */
    default void stay(Entity entity, Entity other, int ticks) {}

    /** The two were in contact in the last tick, and are not in this one. Either may have been removed. */
    default void end(Entity entity, Entity other) {}
}
