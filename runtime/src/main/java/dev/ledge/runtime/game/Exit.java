package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Section;

/** Wins the level once it is open. */
final class Exit extends Behaviour implements Behaviour.Active {
    static final Section SETTINGS = Section.behaviour(
            "exit", "A player who touches it wins, once no key is left in the level. It needs a sensor body.");

    Exit(Entity entity) {
        super(entity);
    }

    @Override
    void tick(Game game) {
        entity.strike(game.keysLeft() == 0 ? Pose.OPEN : Pose.CLOSED, game.tick());
    }

    @Override
    void touchedBy(Entity player, Game game) {
        if (game.keysLeft() == 0) {
            game.win();
        }
    }
}
