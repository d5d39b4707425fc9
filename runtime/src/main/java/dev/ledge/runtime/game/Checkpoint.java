package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Section;

/** Marks where players come back. */
final class Checkpoint extends Behaviour implements Behaviour.Active {
    static final Section SETTINGS = Section.behaviour(
            "checkpoint",
            "Once a player has touched it, a death leads back to its foot instead of ending the game. It needs a sensor body.");

    Checkpoint(Entity entity) {
        super(entity);
    }

    @Override
    void tick(Game game) {
        entity.strike(game.respawns.isCurrent(entity) ? Pose.ACTIVE : Pose.IDLE, game.tick());
    }

    @Override
    void touchedBy(Entity player, Game game) {
        game.respawns.reach(entity);
    }
}
