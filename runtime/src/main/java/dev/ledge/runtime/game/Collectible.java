package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;

/** Is picked up for points. */
final class Collectible implements Behaviour {
    private static final Property<Integer> SCORE = Property.integer("score", 50).help("What it adds to the score.");
    static final Section SETTINGS =
            Section.behaviour("collectible", "A player picks it up by touching it. It needs a sensor body.", SCORE);

    private final Entity entity;
    private final int score;

    Collectible(Entity entity, Props settings) {
        this.entity = entity;
        score = SCORE.get(settings);
    }

    @Override
    public void touchedBy(Entity player, Game game) {
        game.addScore(score);
        entity.remove(game.tick());
    }
}
