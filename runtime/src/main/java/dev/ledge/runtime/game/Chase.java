package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.Body;
import dev.ledge.runtime.physics.Motion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes for the nearest player that it notices. */
final class Chase extends Behaviour implements Behaviour.Active {
    private static final Property<Double> SPEED =
            Property.number("speed", 90).unit("px/s").atLeast(0).help("How fast it chases.");
    private static final Property<Double> ACCELERATION = Property.number("acceleration", 0)
            .unit("px/s²")
            .atLeast(0)
            .help("How fast it gets up to speed and turns; 0 for at once.");
    private static final Property<Double> RANGE = Property.number("range", 240)
            .unit("px")
            .atLeast(0)
            .help("How near a player must be, from centre to centre.");
    private static final Property<Boolean> NEEDS_SIGHT =
            Property.flag("needsSight", false).help("Whether a wall between them hides the player.");
    private static final Property<Boolean> FLIES = Property.flag("flies", false)
            .help("Whether it goes straight at the player, free of gravity, instead of walking.");
    private static final Property<Boolean> STOP_AT_LEDGES = Property.flag("stopAtLedges", true)
            .relevantWhen(settings -> !FLIES.get(settings))
            .help("Whether it waits where the ground ends, instead of following.");
    static final Section SETTINGS = Section.behaviour(
            "chase",
            "Goes for the nearest player in range; otherwise it patrols, if it can, or waits. It needs a dynamic body, or a sensor to fly through walls.",
            SPEED,
            ACCELERATION,
            RANGE,
            NEEDS_SIGHT,
            FLIES,
            STOP_AT_LEDGES);

    private double speed;
    private double acceleration;
    private double range;
    private boolean needsSight;
    private boolean flies;
    private boolean stopsAtLedges;

    Chase(Entity entity) {
        super(entity);
    }

    static boolean flies(Props resolved) {
        return FLIES.get(SETTINGS.in(resolved));
    }

    @Override
    void configure(Props settings, Game game) {
        speed = SPEED.get(settings);
        acceleration = ACCELERATION.get(settings);
        range = RANGE.get(settings);
        needsSight = NEEDS_SIGHT.get(settings);
        flies = FLIES.get(settings);
        stopsAtLedges = STOP_AT_LEDGES.get(settings);
    }

    @Override
    void tick(Game game) {
        Body quarry = quarry(game);
        Patrol patrol = entity.behaviour(Patrol.class);
        double dx = quarry == null ? 0 : apart(body.horizontal(), quarry.horizontal());
        double dy = quarry == null || !flies ? 0 : apart(body.vertical(), quarry.vertical());
        entity.face(dx);
        entity.strike(quarry == null && patrol == null ? Pose.IDLE : Pose.RUN, game.tick());
        if (patrol != null) {
            patrol.suspended = quarry != null;
            if (dx != 0) {
                patrol.turn(dx > 0 ? 1 : -1);
            }
        }
        // No faster than would reach the player in this tick, or it would shake to and fro there.
        double distance = Math.sqrt(dx * dx + dy * dy);
        double perPixel = distance == 0 ? 0 : Math.min(game.tickRate(), speed / distance);
        boolean patrolling = patrol != null && quarry == null;
        if (flies) {
            Steering.fly(
                    body, patrolling ? body.horizontal().velocity() : dx * perPixel, dy * perPixel, acceleration, game);
        } else if (!patrolling) {
            walk(game, dx * perPixel);
        }
    }

    private void walk(Game game, double wanted) {
        Steering.walk(body, wanted, acceleration, game);
        double move = body.horizontal().velocity() / game.tickRate();
        if (stopsAtLedges
                && move != 0
                && !body.isThrown()
                && body.vertical().touchingEnd()
                && !game.world.hasGroundAhead(body, move)) {
            body.horizontal().setVelocity(0);
        }
    }

    private @Nullable Body quarry(Game game) {
        List<Entity> players = game.players.members();
        Body nearest = null;
        double least = range * range;
        for (int i = 0; i < players.size(); i++) {
            Body player = players.get(i).body;
            double dx = apart(body.horizontal(), player.horizontal());
            double dy = apart(body.vertical(), player.vertical());
            if (player.isEnabled() && dx * dx + dy * dy <= least && (!needsSight || game.world.canSee(body, player))) {
                nearest = player;
                least = dx * dx + dy * dy;
            }
        }
        return nearest;
    }

    private static double apart(Motion from, Motion to) {
        return to.position() - from.position() + (to.size() - from.size()) / 2;
    }
}
