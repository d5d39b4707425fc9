package dev.ledge.editor.viewport;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Keeps track of a level's players from version to version, at a cost that follows what changed. */
final class Players {
    private final Map<String, Roll> byLayer = new HashMap<>();
    private Map<String, Props> kinds = Map.of();

    /** The players of a layer, by their order on it, as of one version of it. */
    private record Roll(ObjectList objects, TreeMap<Integer, LevelObject> players) {}

    /** The one that is drawn first, which is the one that the camera follows. */
    Optional<LevelObject> firstIn(Level level, Catalog catalog) {
        if (!kinds.equals(catalog.definitions().kinds())) {
            kinds = catalog.definitions().kinds();
            byLayer.clear();
        }
        byLayer.keySet().removeIf(id -> level.layer(id) == null);
        for (ObjectLayer layer : level.objectLayers()) {
            Roll roll = byLayer.getOrDefault(layer.id(), new Roll(ObjectList.EMPTY, new TreeMap<>()));
            layer.objects().compareWith(roll.objects(), (slot, before, after) -> {
                boolean plays = after != null
                        && Behaviours.isPlayer(
                                after.props().has(ObjectProperties.BEHAVIOURS)
                                        ? catalog.resolve(after)
                                        : catalog.kind(after.kind()));
                roll.players().compute(slot, (unused, old) -> plays ? after : null);
            });
            byLayer.put(layer.id(), new Roll(layer.objects(), roll.players()));
            if (!roll.players().isEmpty()) {
                return Optional.of(roll.players().firstEntry().getValue());
            }
        }
        return Optional.empty();
    }
}
