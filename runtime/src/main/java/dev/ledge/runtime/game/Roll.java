package dev.ledge.runtime.game;

import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a game's entities again by id, for state that outlives them: a snapshot's, or that of another version of the level. */
final class Roll {
    private final Game game;
    private @Nullable Map<String, Entity> spawned;

    Roll(Game game) {
        this.game = game;
    }

    /** The id of an entity that is alive; empty for any other. */
    static String idOf(@Nullable Entity entity) {
        return entity == null || !entity.isAlive() ? "" : entity.id();
    }

    /** A list, not an object, since the order counts. */
    static Value save(Map<Entity, Props> byEntity) {
        return new Value.Items(byEntity.entrySet().stream()
                .filter(entry -> entry.getKey().isAlive())
                .<Value>map(
                        entry -> entry.getValue().with(Keys.ID, entry.getKey().id()))
                .toList());
    }

    void load(List<Value> saved, Map<Entity, Props> byEntity) {
        byEntity.clear();
        for (Value item : saved) {
            Entity entity = find(((Props) item).text(Keys.ID, ""));
            if (entity != null) {
                byEntity.put(entity, ((Props) item).without(Keys.ID));
            }
        }
    }

    @Nullable
    Entity find(String id) {
        if (id.isEmpty()) {
            return null;
        }
        if (spawned == null) {
            List<Entity> all = game.cast.entities;
            spawned = all.subList(game.cast.fromLevel, all.size()).stream()
                    .filter(game.cast::wasSpawned)
                    .collect(Collectors.toMap(Entity::id, entity -> entity, (first, second) -> first));
        }
        return spawned.containsKey(id) ? spawned.get(id) : game.cast.standingFor(id);
    }
}
