package dev.ledge.runtime.game;

/** Something that an entity does. One instance belongs to one entity. */
interface Behaviour {
    /** Runs once, when every entity exists. */
    default void start(Game game) {}

    /** Runs in each tick in which a player overlaps the entity, after physics. */
    default void touchedBy(Entity player, Game game) {}

    /** Hands over every field that changes during play. */
    default void exchange(State state) {}

    /** A behaviour that acts in every tick. Those that only wait to be touched cost nothing until then. */
    interface Active extends Behaviour {
        /** Runs before physics. */
        void tick(Game game);
    }
}
