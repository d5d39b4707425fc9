package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps an {@link Actor} for the level, and for each entity that has rules. */
@SuppressWarnings("ReferenceEquality") // Properties that have not changed are the same instance.
final class Troupe {
    private static final int MOST_REMEMBERED = 1000;
    private static final String LEVEL = "level";
    private static final String ENTITIES = "entities";

    private final Game game;
    private final Role<Entity> ruled;
    private final Map<Entity, Actor> byEntity = new HashMap<>();
    private final List<Actor> all = new ArrayList<>();

    /** By identity: the entities of a kind share its rules. */
    private final IdentityHashMap<Props, List<Script>> scripts = new IdentityHashMap<>();

    private Actor level = new Actor(null, 0);
    private @Nullable Props levelRules;
    private int castVersion = -1;

    Troupe(Game game) {
        this.game = game;
        ruled = Role.ofEntities(game.cast, entity -> !scriptsOf(entity.props()).isEmpty());
    }

    /** The level first if it has rules, and then the entities in order, alive or not. The list holds until the next call. */
    List<Actor> all() {
        Props rules = game.staging.unanimated(Rule.KEY);
        int version = game.cast.levelVersion + game.cast.spawnVersion;
        if (rules != levelRules || version != castVersion) {
            levelRules = rules;
            castVersion = version;
            level.scripts = scriptsOf(game.stage().props());
            all.clear();
            if (!level.scripts.isEmpty()) {
                all.add(level);
            }
            ruled.members().forEach(entity -> all.add(of(entity)));
            byEntity.keySet().removeIf(entity -> !game.cast.holds(entity));
        }
        return all;
    }

    Actor of(Entity entity) {
        return byEntity.computeIfAbsent(entity, unused -> {
            Actor actor = new Actor(entity, game.cast.wasSpawned(entity) ? game.tick() : 0);
            actor.scripts = scriptsOf(entity.props());
            if (actor.listensFor("contact")) {
                game.world.watch(entity.body);
            }
            return actor;
        });
    }

    Props save() {
        List<Value> entities = all().stream()
                .filter(actor -> actor.entity != null)
                .<Value>map(actor ->
                        save(actor).with(Keys.ID, requireNonNull(actor.entity).id()))
                .toList();
        return Props.EMPTY.with(LEVEL, save(level)).with(ENTITIES, new Value.Items(entities));
    }

    void load(Props saved, Roll roll) {
        byEntity.clear();
        level = new Actor(null, 0);
        levelRules = null;
        all();
        load(level, saved.child(LEVEL), roll);
        for (Value item : saved.items(ENTITIES)) {
            Entity entity = roll.find(((Props) item).text(Keys.ID, ""));
            if (entity != null) {
                load(of(entity), (Props) item, roll);
            }
        }
    }

    private static Props save(Actor actor) {
        return actor.save()
                .with(
                        Rule.KEY,
                        new Value.Items(
                                actor.waiting.stream().<Value>map(Run::save).toList()));
    }

    private void load(Actor actor, Props saved, Roll roll) {
        actor.load(saved, roll);
        saved.items(Rule.KEY)
                .forEach(item -> Run.load(game, actor, (Props) item, roll).ifPresent(actor.waiting::add));
    }

    private List<Script> scriptsOf(Props owner) {
        if (!owner.has(Rule.KEY)) {
            return List.of();
        }
        if (scripts.size() > MOST_REMEMBERED) {
            scripts.clear();
        }
        return scripts.computeIfAbsent(owner.child(Rule.KEY), unused -> Script.allIn(owner));
    }
}
