package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Motion;

/** Hurts a player who touches it, unless it is stomped. */
final class Hostile extends Behaviour {
    private static final Property<Boolean> STOMPABLE =
            Property.flag("stompable", true).help("Whether a player who lands on it defeats it.");
    private static final Property<Double> BOUNCE_SPEED = Property.number("bounceSpeed", 380)
            .unit("px/s")
            .atLeast(0)
            .relevantWhen(settings -> STOMPABLE.get(settings))
            .help("How fast a stomp throws the player up.");
    private static final Property<Integer> SCORE = Property.integer("score", 0)
            .relevantWhen(settings -> STOMPABLE.get(settings))
            .help("What a stomp scores.");
    private static final Property<String> SOUND = Property.sound("stompSound", "stomp")
            .relevantWhen(settings -> STOMPABLE.get(settings))
            .help("What is heard when it is stomped.");
    static final Section SETTINGS = Section.behaviour(
            "hostile",
            "A player who touches it dies, unless they come down on it from above. It needs a body.",
            STOMPABLE,
            BOUNCE_SPEED,
            SCORE,
            SOUND);

    private boolean stompable;
    private double bounceSpeed;
    private int score;
    private String sound = "";

    Hostile(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        stompable = STOMPABLE.get(settings);
        bounceSpeed = BOUNCE_SPEED.get(settings);
        score = SCORE.get(settings);
        sound = SOUND.get(settings);
    }

    @Override
    void touchedBy(Entity player, Game game) {
        if (stompable
                && player.behaviour(Platformer.class) != null
                && cameFromAbove(player.body.vertical(), body.vertical())) {
            entity.defeat();
            game.addScore(score);
            game.sounds().play(sound, entity);
            player.body.vertical().setVelocity(-bounceSpeed);
        } else {
            player.remove();
        }
    }

    /** Goes by where the feet were before the step, so that the speed of the fall makes no difference. */
    private static boolean cameFromAbove(Motion player, Motion enemy) {
        boolean closing = player.position() - player.previous() > enemy.position() - enemy.previous();
        return closing && player.previous() + player.size() <= enemy.previous() + enemy.size() / 2;
    }
}
