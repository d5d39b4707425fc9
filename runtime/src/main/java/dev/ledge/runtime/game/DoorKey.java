package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Section;

/** Keeps the exits locked until it is picked up. */
final class DoorKey implements Behaviour {
    static final Section SETTINGS =
            Section.behaviour("key", "Exits stay locked until a player has touched it. It needs a sensor body.");

    private final Entity entity;

    DoorKey(Entity entity) {
        this.entity = entity;
    }

    @Override
    public void start(Game game) {
        game.addDoorKey(entity);
    }

    @Override
    public void touchedBy(Entity player, Game game) {
        entity.remove(game.tick());
    }
}
