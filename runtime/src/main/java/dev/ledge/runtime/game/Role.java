package dev.ledge.runtime.game;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The entities, or their behaviours, that have some part to play. A spawn does not make it go through the level again. */
final class Role<T> {
    private final Cast cast;
    private final BiConsumer<Entity, List<T>> picker;
    private final List<T> members = new ArrayList<>();
    private int fromLevel;
    private int levelVersion = -1;
    private int spawnVersion = -1;

    /** Makes a role; {@code picker} adds to a list whatever an entity brings to it. */
    Role(Cast cast, BiConsumer<Entity, List<T>> picker) {
        this.cast = cast;
        this.picker = picker;
    }

    static Role<Entity> ofEntities(Cast cast, Predicate<Entity> test) {
        return new Role<>(cast, (entity, list) -> {
            if (test.test(entity)) {
                list.add(entity);
            }
        });
    }

    static Role<Behaviour> ofBehaviours(Cast cast, Class<?> type) {
        return new Role<>(cast, (entity, list) -> {
            for (int i = 0; i < entity.behaviours.size(); i++) {
                if (type.isInstance(entity.behaviours.get(i))) {
                    list.add(entity.behaviours.get(i));
                }
            }
        });
    }

    /** In the order of the entities, alive or not. */
    List<T> members() {
        if (levelVersion != cast.levelVersion) {
            members.clear();
            pick(0, cast.fromLevel);
            fromLevel = members.size();
            levelVersion = cast.levelVersion;
            spawnVersion = -1;
        }
        if (spawnVersion != cast.spawnVersion) {
            members.subList(fromLevel, members.size()).clear();
            pick(cast.fromLevel, cast.entities.size());
            spawnVersion = cast.spawnVersion;
        }
        return members;
    }

    private void pick(int from, int to) {
        for (int i = from; i < to; i++) {
            picker.accept(cast.entities.get(i), members);
        }
    }
}
