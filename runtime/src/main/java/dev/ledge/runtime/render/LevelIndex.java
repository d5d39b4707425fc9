package dev.ledge.runtime.render;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.SpatialGrid;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A level's objects by place, ready to draw and to pick. It follows a level from version to version at a cost that
 * depends on what changed, not on the level's size. Not thread-safe.
 */
public final class LevelIndex {
    private static final double FAR = 0.3;
    private static final int CROWD = 2000;

    private final Map<String, LayerIndex> layers = new HashMap<>();
    /** The latest look of each kind. Most objects of a kind look alike, and so can share one. */
    private final Map<String, Look> looks = new HashMap<>();

    private Level level;
    private Catalog catalog;

    /** An indexed object, whose colours are looked up again when it is next asked for after the palette has changed. */
    private final class Slot {
        private Placed placed;
        private Catalog coloredBy = catalog;

        Slot(Placed placed) {
            this.placed = placed;
        }

        Placed placed() {
            if (coloredBy != catalog) {
                coloredBy = catalog;
                placed = place(placed.object(), placed.layerId(), placed.order());
            }
            return placed;
        }
    }

    /** One layer's objects. */
    private final class LayerIndex {
        final SpatialGrid<Slot> grid =
                new SpatialGrid<>(level.bounds().width(), level.bounds().height());
        final List<SpatialGrid.@Nullable Entry<Slot>> bySlot = new ArrayList<>();
        ObjectList objects = ObjectList.EMPTY;

        /** Drops the objects of some kinds, so that {@link #follow} places them anew. */
        void forget(Set<String> kinds) {
            ObjectList kept = objects.without(objects.stream()
                    .filter(object -> kinds.contains(object.kind()))
                    .map(LevelObject::id)
                    .toList());
            kept.compareWith(objects, (slot, before, after) -> grid.remove(requireNonNull(bySlot.set(slot, null))));
            objects = kept;
        }

        void follow(ObjectLayer layer) {
            layer.objects().compareWith(objects, (slot, before, after) -> {
                if (before != null) {
                    grid.remove(requireNonNull(bySlot.set(slot, null)));
                }
                if (after != null) {
                    Placed placed = place(after, layer.id(), slot);
                    Box box = placed.bounds();
                    while (bySlot.size() <= slot) {
                        bySlot.add(null);
                    }
                    bySlot.set(slot, grid.add(new Slot(placed), box.x(), box.y(), box.width(), box.height()));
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
        Definitions was = level.definitions();
        Definitions is = scene.definitions();
        boolean restated = Stream.of(Groups.SETTINGS, Rule.VARIABLES)
                .anyMatch(key -> !scene.props().child(key).equals(level.props().child(key)));
        level = scene;
        if (restated || !is.sprites().equals(was.sprites())) {
            layers.clear();
        }
        looks.clear();
        Catalog earlier = catalog;
        catalog = is.equals(was) && paletteOrder(is).equals(paletteOrder(was))
                ? catalog.following(scene.props())
                : BuiltIns.catalog(scene);
        if (!is.kinds().equals(was.kinds())) {
            Set<String> changed = catalog.kindsChangedSince(earlier);
            layers.values().forEach(layer -> layer.forget(changed));
        }
        followLayers();
    }

    public Level level() {
        return level;
    }

    @Internal
    public Catalog catalog() {
        return catalog;
    }

    /** The objects of a layer whose {@linkplain Placed#bounds bounds} overlap or touch an area, back to front. */
    @Internal
    public List<Placed> objectsIn(String layerId, Box area) {
        List<Slot> slots = new ArrayList<>();
        LayerIndex layer = layers.get(layerId);
        if (layer != null) {
            layer.grid.query(area.x(), area.y(), area.right(), area.bottom(), slots);
        }
        List<Placed> found = new ArrayList<>(slots.size());
        slots.forEach(slot -> found.add(slot.placed()));
        found.sort(Comparator.comparingInt(Placed::order));
        return found;
    }

    /** Whether a layer has so many objects, and is seen from so far, that going through those in view would be slow. */
    @Internal
    public boolean isCrowded(ObjectLayer layer, View view) {
        return view.scale() < FAR && layer.objects().size() > CROWD;
    }

    /** The object with this id as {@link #objectsIn} would give it, but for its order; null if there is none. */
    @Internal
    public @Nullable Placed find(ObjectLayer layer, String id) {
        LevelObject object = layer.objects().find(id);
        return object == null ? null : place(object, layer.id(), 0);
    }

    Placed place(LevelObject object, String layerId, int order) {
        Props props = Groups.resolve(catalog, level.props(), object);
        Props variables = level.props().child(Rule.VARIABLES);
        Look look = Look.of(catalog, object.kind(), props, each -> FirstText.filled(each, variables));
        Look shared = looks.merge(object.kind(), look, (last, next) -> last.equals(next) ? last : next);
        return new Placed(object, layerId, order, ObjectProperties.box(props), shared);
    }

    /** Equality ignores their order, but the first palette is the default one. */
    private static List<String> paletteOrder(Definitions definitions) {
        return List.copyOf(definitions.palettes().keySet());
    }

    private void followLayers() {
        layers.keySet().removeIf(id -> !(level.layer(id) instanceof ObjectLayer));
        for (ObjectLayer layer : level.objectLayers()) {
            layers.computeIfAbsent(layer.id(), unused -> new LayerIndex()).follow(layer);
        }
    }
}
