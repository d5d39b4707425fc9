package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.physics.Body;

/** Something that an entity does. One instance belongs to one entity. */
abstract class Behaviour {
    final Entity entity;
    final Body body;

    Behaviour(Entity entity) {
        this.entity = entity;
        body = entity.body;
    }

    /** Whether it is the same behaviour as another entity's. */
    boolean isLike(Behaviour other) {
        return other.getClass() == getClass();
    }

    /** Takes its settings, before it starts and whenever they change. */
    void configure(Props settings, Game game) {}

    /** Runs once. It also runs when a snapshot brings the entity back, so it must change nothing but the entity. */
    void start(Game game) {}

    /** Runs in each tick in which a player overlaps the entity or is against it, after physics. */
    void touchedBy(Entity player, Game game) {}

    /** Runs before physics, if it is {@link Active} and its body is enabled. */
    void tick(Game game) {}

    /** Runs after physics, if it is {@link Sensing} and its body is enabled. */
    void sense(Game game) {}

    /** Hands over every field that changes during play. */
    void exchange(State state) {}

    /** Marks a behaviour that acts in every tick. Those that only wait to be touched cost nothing until then. */
    interface Active {}

    /** Marks a behaviour that looks at what physics has brought to it in every tick. */
    interface Sensing {}
}
