package dev.ledge.runtime.render;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.SpatialGrid;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A level's objects by place, ready to draw and to pick. It follows a level from version to version at a cost that
 * depends on what changed, not on the level's size. Not thread-safe.
 */
public final class LevelIndex {
    private final Map<String, LayerIndex> layers = new HashMap<>();
    private Level level;
    private Catalog catalog;

    /** One layer's objects. */
    private final class LayerIndex {
        final SpatialGrid<Placed> grid =
                new SpatialGrid<>(level.bounds().width(), level.bounds().height());
        final Map<Integer, SpatialGrid.Entry<Placed>> bySlot = new HashMap<>();
        ObjectList objects = ObjectList.EMPTY;

        void follow(ObjectLayer layer) {
            layer.objects().compareWith(objects, (slot, before, after) -> {
                if (before != null) {
                    grid.remove(requireNonNull(bySlot.remove(slot)));
                }
                if (after != null) {
                    Props props = catalog.resolve(after);
                    Box box = ObjectProperties.box(props);
                    Placed placed = new Placed(after, layer.id(), slot, box, catalog.look(after.kind(), props));
                    bySlot.put(slot, grid.add(placed, box.x(), box.y(), box.width(), box.height()));
                }
            });
            objects = layer.objects();
        }
    }

    /** Indexes a level that holds all the definitions it needs, besides the built-in ones. */
    public LevelIndex(Level scene) {
        level = scene;
        catalog = BuiltIns.catalog(scene);
        followLayers();
    }

    /** Moves on, or back, to another version of the level. */
    public void update(Level scene) {
        boolean sameNames = scene.definitions().equals(level.definitions())
                && Level.PALETTE.get(scene.props()).equals(Level.PALETTE.get(level.props()));
        level = scene;
        if (!sameNames) {
            catalog = BuiltIns.catalog(scene);
            layers.clear();
        }
        followLayers();
    }

    public Level level() {
        return level;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The objects of a layer that overlap or touch an area, back to front. */
    public List<Placed> objectsIn(String layerId, Box area) {
        List<Placed> found = new ArrayList<>();
        LayerIndex layer = layers.get(layerId);
        if (layer != null) {
            layer.grid.query(area.x(), area.y(), area.right(), area.bottom(), found);
            found.sort(Comparator.comparingInt(Placed::order));
        }
        return found;
    }

    private void followLayers() {
        layers.keySet().removeIf(id -> !(level.layer(id) instanceof ObjectLayer));
        for (ObjectLayer layer : level.objectLayers()) {
            layers.computeIfAbsent(layer.id(), unused -> new LayerIndex()).follow(layer);
        }
    }
}
