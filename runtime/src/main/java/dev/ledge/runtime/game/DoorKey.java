package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Section;

/** Keeps the exits locked until it is picked up. */
final class DoorKey extends Behaviour {
    static final Section SETTINGS =
            Section.behaviour("key", "Exits stay locked until a player has touched it. It needs a sensor body.");

    DoorKey(Entity entity) {
        super(entity);
    }

    @Override
    void touchedBy(Entity player, Game game) {
        entity.collect();
    }
}
