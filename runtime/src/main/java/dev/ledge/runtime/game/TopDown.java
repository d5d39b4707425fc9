package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;

/** Moves in eight directions as the player's keys say. */
final class TopDown extends Behaviour implements Behaviour.Active {
    private static final Property<Double> SPEED =
            Property.number("speed", 180).unit("px/s").atLeast(0).help("How fast it goes, diagonally too.");
    private static final Property<Double> ACCELERATION = Property.number("acceleration", 0)
            .unit("px/s²")
            .atLeast(0)
            .help("How fast it gets up to speed, turns and stops; 0 for at once.");
    static final Section SETTINGS = Section.behaviour(
            "topDown",
            "The player steers it with four keys, as if seen from above, and no gravity pulls it. It needs a dynamic body.",
            SPEED,
            ACCELERATION);

    private double speed;
    private double acceleration;

    TopDown(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        speed = SPEED.get(settings);
        acceleration = ACCELERATION.get(settings);
    }

    @Override
    void tick(Game game) {
        int across = game.controls.axis(Key.RIGHT, Key.LEFT);
        int down = game.controls.axis(Key.DOWN, Key.UP);
        double each = across != 0 && down != 0 ? speed / Math.sqrt(2) : speed;
        Steering.fly(body, across * each, down * each, acceleration, game);
        entity.face(across);
        entity.strike(across == 0 && down == 0 ? Pose.IDLE : Pose.RUN, game.tick());
    }
}
