package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;

/** Marks where players come back. */
final class Checkpoint extends Behaviour implements Behaviour.Active {
    private static final Property<String> SOUND =
            Property.sound("sound", "checkpoint").help("What is heard when it is reached.");
    static final Section SETTINGS = Section.behaviour(
            "checkpoint",
            "Once a player has touched it, a death leads back to its foot instead of ending the game. It needs a sensor body.",
            SOUND);

    private String sound = "";
    /** Keeps two checkpoints that are touched at once from sounding in turn. It bears on sound alone, so is no part of the state. */
    private int touchedAt = -2;

    Checkpoint(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        sound = SOUND.get(settings);
    }

    @Override
    void tick(Game game) {
        entity.strike(game.respawns.isCurrent(entity) ? Pose.ACTIVE : Pose.IDLE, game.tick());
    }

    @Override
    void touchedBy(Entity player, Game game) {
        if (!game.respawns.isCurrent(entity) && Math.abs(game.tick() - touchedAt) > 1) {
            game.sounds().play(sound, entity);
        }
        touchedAt = game.tick();
        game.respawns.reach(entity);
    }
}
