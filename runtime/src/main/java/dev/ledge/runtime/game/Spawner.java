package dev.ledge.runtime.game;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.physics.BodyType;
import dev.ledge.runtime.physics.Response;

/** Makes objects of a kind, one after another. */
final class Spawner extends Behaviour implements Behaviour.Active {
    private static final Property<String> KIND =
            Property.text("kind", PropertyType.KIND).help("What it makes.");
    private static final Property<Double> INTERVAL =
            Property.number("interval", 2).unit("s").atLeast(0).help("The time from one to the next.");
    private static final Property<Double> DELAY =
            Property.number("delay", 0).unit("s").atLeast(0).help("The time before the first.");
    private static final Property<Integer> TOTAL =
            Property.integer("total", 0).atLeast(0).help("How many it makes in all; 0 for no end.");
    private static final Property<Integer> MOST_ALIVE =
            Property.integer("mostAlive", 10).atLeast(1).help("It waits while this many of them exist.");
    private static final Property<Double> LIFETIME =
            Property.number("lifetime", 0).unit("s").atLeast(0).help("How long each lasts; 0 leaves that to its kind.");
    private static final Property<Vec> VELOCITY =
            Property.vector("velocity", 0, 0).unit("px/s").help("How each sets off; 0, 0 leaves that to its kind.");
    private static final Property<Vec> SPREAD = Property.vector("spread", 0, 0)
            .unit("px/s")
            .atLeast(0)
            .help("The most that chance adds to that velocity, or takes from it.");
    static final Section SETTINGS = Section.behaviour(
            "spawner",
            "Makes objects at its centre. It waits while a solid one would land in another body that moves.",
            KIND,
            INTERVAL,
            DELAY,
            TOTAL,
            MOST_ALIVE,
            LIFETIME,
            VELOCITY,
            SPREAD);

    /** How soon it looks again while it has to wait, in seconds. */
    private static final double RETRY = 0.1;

    private Props settings = Props.EMPTY;
    private int wait;
    private int made;

    Spawner(Entity entity) {
        super(entity);
    }

    @Override
    void configure(Props newSettings, Game game) {
        settings = newSettings;
    }

    @Override
    void start(Game game) {
        wait = game.ticksIn(DELAY.get(settings));
    }

    @Override
    void tick(Game game) {
        if (--wait > 0) {
            return;
        }
        String kind = KIND.get(settings);
        if (!game.catalog().hasKind(kind) || (TOTAL.get(settings) > 0 && made >= TOTAL.get(settings))) {
            wait = game.tickRate();
            return;
        }
        Props of = game.catalog().kind(kind);
        Box size = ObjectProperties.box(of);
        Box place = size.moved(entity.box().centre().minus(size.centre()));
        if (game.cast.childrenAlive(entity) >= MOST_ALIVE.get(settings) || isTaken(game, of, place)) {
            wait = game.ticksIn(RETRY);
            return;
        }
        Props own = Props.EMPTY.with("x", place.x()).with("y", place.y());
        Entity child = game.cast.spawn(
                kind,
                LIFETIME.get(settings) > 0 ? Lifetime.given(own, LIFETIME.get(settings)) : own,
                entity.layer,
                entity.id());
        wait = game.ticksIn(INTERVAL.get(settings));
        if (child != null) {
            made++;
            sendOff(child, game);
        }
    }

    @Override
    void exchange(State state) {
        wait = state.count(wait);
        made = state.count(made);
    }

    private void sendOff(Entity child, Game game) {
        Vec spread = SPREAD.get(settings);
        Vec velocity =
                VELOCITY.get(settings).plus(new Vec(spread.x() * game.dice.next(), spread.y() * game.dice.next()));
        if (!velocity.equals(Vec.ZERO) && child.body.type() != BodyType.STATIC) {
            child.body.launch(velocity.x(), velocity.y());
        }
    }

    private boolean isTaken(Game game, Props kind, Box place) {
        return game.world.touching(place).stream()
                .anyMatch(other -> other.type() == BodyType.DYNAMIC
                        && other.box().overlaps(place)
                        && BodySetup.usualResponse(kind, Entity.of(other).props()) == Response.COLLIDE);
    }
}
