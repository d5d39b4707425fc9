package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.physics.Body;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that takes part in a level's play, each with its range, and whether anything upsets the usual order. */
final class Stock {
    /** What a pick-up can have and still be nothing to stand on or be thrown by. */
    private static final Set<String> HARMLESS = Set.of("collectible", "key", "lifetime", "hazard");

    final Game game;
    final List<Thing> things = new ArrayList<>();

    /** Whether any loose body may get anywhere, at any speed: there are bombs, say, or gravity changes. */
    final boolean chaotic;

    private final Map<Body, Thing> byBody = new HashMap<>();

    Stock(Game game) throws NoProof {
        this.game = game;
        Travels travels = new Travels(game);
        List<Entity> entities = new ArrayList<>();
        game.world().forEachIn(Span.box(Span.ALL, Span.ALL), body -> entities.add(Entity.of(body)));
        boolean upset = changesGravity(game.level()) || hasElasticPairs(game.level());
        Allowed.require(game.level().props());
        for (Entity entity : entities) {
            Allowed.require(entity.props());
            if (!Scenery.is(entity.props())) {
                Thing thing = travels.of(entity);
                things.add(thing);
                byBody.put(entity.body(), thing);
                upset |= thing.has("bomb") || (thing.has("spawner") && spawnsTrouble(thing));
            }
        }
        chaotic = upset;
    }

    /** The things that stay where they are for good, and touch an area. */
    List<Thing> firmIn(Box area) {
        List<Thing> found = new ArrayList<>();
        game.world().forEachIn(area, body -> {
            Thing thing = byBody.get(body);
            if (thing != null && thing.isFirm()) {
                found.add(thing);
            }
        });
        return found;
    }

    static boolean isHeldBySides(Props object) {
        return isHeldAllRound(object) || BodyProperties.COLLIDE_WORLD_SIDES.get(BodyProperties.SECTION.in(object));
    }

    static boolean isHeldAllRound(Props object) {
        return BodyProperties.COLLIDE_WORLD_BOUNDS.get(BodyProperties.SECTION.in(object));
    }

    private boolean spawnsTrouble(Thing spawner) throws NoProof {
        String kind = BehaviourValues.text(spawner.props(), "spawner", "kind");
        if (!game.catalog().hasKind(kind)) {
            return false;
        }
        LevelObject child = new LevelObject("", kind, Props.EMPTY);
        Props props = Groups.resolve(game.catalog(), game.level().props(), child);
        Allowed.require(props);
        String type = BodyProperties.SECTION.isIn(props)
                ? BodyProperties.TYPE.get(BodyProperties.SECTION.in(props))
                : "sensor";
        boolean animated = Timeline.ofKind(props).stream()
                .flatMap(timeline -> timeline.tracks().stream())
                .anyMatch(Travels::bearsOnPlay);
        boolean solidInPlace =
                !type.equals("sensor") && (!type.equals("dynamic") || BehaviourValues.has(props, "path"));
        if (solidInPlace
                || animated
                || Parts.has(game.catalog(), child)
                || Behaviours.isPlayer(props)
                || BehaviourValues.has(props, "checkpoint")
                || BehaviourValues.has(props, "spawner")) {
            throw new NoProof(spawner.entity() + " makes what could move a player through walls");
        }
        boolean pickUp = (BehaviourValues.has(props, "collectible") || BehaviourValues.has(props, "key"))
                && game.level().props().child(Groups.TABLE).isEmpty();
        return !HARMLESS.containsAll(BehaviourValues.of(props)) || !(pickUp || type.equals("sensor"));
    }

    private static boolean changesGravity(Level level) {
        return level.timelines().stream()
                .flatMap(timeline -> timeline.tracks().stream())
                .anyMatch(track -> track.scope() == Track.Scope.LEVEL && Travels.bearsOnPlay(track));
    }

    private static boolean hasElasticPairs(Level level) {
        Props table = level.props().child(Groups.TABLE);
        return table.keys().stream().anyMatch(row -> table.child(row).toMap().containsValue(Value.of("bounce")));
    }
}
