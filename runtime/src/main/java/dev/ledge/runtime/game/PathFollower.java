package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Route;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.BodyType;
import java.util.List;

/** Steers its body along a path. */
final class PathFollower extends Behaviour implements Behaviour.Active {
    static final Section SETTINGS = PathProperties.SECTION;

    private Route route = new Route(List.of(Vec.ZERO), false, false);
    private Vec origin = Vec.ZERO;
    private double speed;
    private String loop = "";
    private int pauseTicks;
    private boolean eased;
    private boolean waits;

    /** How far along it would be if it were not eased, in pixels. */
    private double travelled;

    private int direction = 1;
    private int pauseLeft;
    private boolean touched;

    PathFollower(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props settings, Game game) {
        route = PathProperties.route(settings);
        origin = ObjectProperties.box(entity.props()).topLeft();
        speed = PathProperties.SPEED.get(settings);
        loop = PathProperties.LOOP.get(settings);
        pauseTicks = game.ticksIn(PathProperties.PAUSE.get(settings));
        eased = PathProperties.EASED.get(settings);
        waits = PathProperties.WAITS_FOR_PLAYER.get(settings);
    }

    @Override
    void touchedBy(Entity player, Game game) {
        touched = true;
    }

    @Override
    void tick(Game game) {
        double length = route.length();
        if (length == 0 || (waits && !touched) || body.isHeldUp()) {
            return;
        }
        if (pauseLeft > 0) {
            pauseLeft--;
            return;
        }
        travelled += direction * speed / game.tickRate();
        if (direction > 0 ? travelled >= length : travelled <= 0) {
            turnRound(length);
        }
        double share = travelled / length;
        double distance = eased ? length * share * share * (3 - 2 * share) : travelled;
        double x = origin.x() + route.x(distance) + game.nest.carried(entity, true);
        if (body.type() != BodyType.KINEMATIC || entity.behaviour(Hostile.class) != null) {
            entity.face(Math.abs(x - entity.x()) < 1e-6 ? 0 : x - entity.x());
        }
        entity.steerTo(x, origin.y() + route.y(distance) + game.nest.carried(entity, false));
    }

    @Override
    void exchange(State state) {
        travelled = state.number(travelled);
        direction = state.count(direction);
        pauseLeft = state.count(pauseLeft);
        touched = state.flag(touched);
    }

    /** What is left of the tick's move is kept, so that a round takes just as long as its length says. */
    private void turnRound(double length) {
        double spare = pauseTicks > 0 ? 0 : (direction > 0 ? travelled - length : -travelled) % length;
        pauseLeft = pauseTicks;
        switch (loop) {
            case "once" -> travelled = length;
            case "loop" -> {
                travelled = spare;
                direction = 1;
            }
            default -> {
                travelled = direction > 0 ? length - spare : spare;
                direction = -direction;
            }
        }
    }
}
