package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Motion;
import java.util.List;

/** Walks until something is in the way, then turns. */
final class Patrol implements Behaviour.Active {
    private static final Property<Double> SPEED =
            Property.number("speed", 100).unit("px/s").atLeast(0).help("How fast it walks.");
    private static final Property<String> DIRECTION =
            Property.choice("direction", List.of("right", "left")).help("Which way it sets off.");
    static final Section SETTINGS = Section.behaviour(
            "patrol", "Walks, and turns at walls and invisible walls. It needs a dynamic body.", SPEED, DIRECTION);

    private final Entity entity;
    private final double speed;
    private int direction;

    Patrol(Entity entity, Props settings) {
        this.entity = entity;
        speed = SPEED.get(settings);
        direction = DIRECTION.get(settings).equals("left") ? -1 : 1;
    }

    @Override
    public void start(Game game) {
        entity.strike(Pose.RUN, 0);
        tick(game);
    }

    @Override
    public void tick(Game game) {
        Motion horizontal = entity.body.horizontal();
        if (horizontal.touchingEnd()) {
            direction = -1;
        } else if (horizontal.touchingStart()) {
            direction = 1;
        }
        horizontal.setVelocity(direction * speed);
        entity.face(direction);
    }

    @Override
    public void exchange(State state) {
        direction = state.count(direction);
    }
}
