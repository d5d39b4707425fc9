package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Motion;
import java.util.List;

/** Walks until something is in the way, then turns. */
final class Patrol extends Behaviour implements Behaviour.Active {
    private static final Property<Double> SPEED =
            Property.number("speed", 100).unit("px/s").atLeast(0).help("How fast it walks.");
    private static final Property<String> DIRECTION =
            Property.choice("direction", List.of("right", "left")).help("Which way it sets off.");
    private static final Property<Boolean> TURN_AT_LEDGES = Property.flag("turnAtLedges", false)
            .help("Whether it turns where the ground ends, instead of walking off.");
    static final Section SETTINGS = Section.behaviour(
            "patrol",
            "Walks, and turns at walls and invisible walls. It needs a dynamic body.",
            SPEED,
            DIRECTION,
            TURN_AT_LEDGES);

    private double speed;
    private boolean turnsAtLedges;
    private int firstDirection;
    private int direction;

    /** Set by a chase for as long as that does the steering. */
    boolean suspended;

    Patrol(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        speed = SPEED.get(settings);
        turnsAtLedges = TURN_AT_LEDGES.get(settings);
        int stated = DIRECTION.get(settings).equals("left") ? -1 : 1;
        if (stated != firstDirection) {
            firstDirection = stated;
            turn(stated);
        }
    }

    @Override
    void start(Game game) {
        entity.strike(Pose.RUN, game.tick());
        tick(game);
    }

    @Override
    void tick(Game game) {
        if (suspended) {
            return;
        }
        Motion horizontal = body.horizontal();
        if (horizontal.touchingEnd()) {
            turn(-1);
        } else if (horizontal.touchingStart()) {
            turn(1);
        } else if (turnsAtLedges && body.vertical().touchingEnd() && !hasGround(game, direction)) {
            // On a perch with nowhere to go, it stands still instead of flickering.
            if (!hasGround(game, -direction)) {
                Steering.walk(body, 0, 0, game);
                return;
            }
            turn(-direction);
        }
        Steering.walk(body, body.isThrown() && !body.vertical().touchingEnd() ? 0 : direction * speed, 0, game);
    }

    void turn(int newDirection) {
        direction = newDirection;
        entity.face(direction);
    }

    @Override
    void exchange(State state) {
        direction = state.count(direction);
        suspended = state.flag(suspended);
    }

    private boolean hasGround(Game game, int towards) {
        return speed == 0 || game.world.hasGroundAhead(body, towards * speed / game.tickRate());
    }
}
