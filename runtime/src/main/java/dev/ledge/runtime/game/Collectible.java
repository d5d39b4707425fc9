package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;

/** Is picked up for points. */
final class Collectible extends Behaviour {
    private static final Property<Integer> SCORE = Property.integer("score", 50).help("What it adds to the score.");
    private static final Property<String> SOUND =
            Property.sound("sound", "coin").help("What is heard when it is picked up.");
    static final Section SETTINGS = Section.behaviour(
            "collectible",
            "A player picks it up by touching it. It needs a sensor body, or a dynamic one to fall and bounce.",
            SCORE,
            SOUND);

    private int score;
    private String sound = "";

    Collectible(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        score = SCORE.get(settings);
        sound = SOUND.get(settings);
    }

    @Override
    void touchedBy(Entity player, Game game) {
        game.addScore(score);
        game.sounds().play(sound, entity);
        entity.collect();
    }
}
