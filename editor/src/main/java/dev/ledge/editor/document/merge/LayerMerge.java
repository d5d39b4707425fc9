package dev.ledge.editor.document.merge;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges a level's layers and their objects. An object is known by its id, whichever layer it is on. */
final class LayerMerge {
    private final ValueMerge values;
    private final Versions<Level> levels;
    /** The merged objects by their ids, by the id of the layer that each ends up on. */
    private final Map<String, Map<String, LevelObject>> homes = new HashMap<>();

    LayerMerge(ValueMerge values, Versions<Level> levels) {
        this.values = values;
        this.levels = Deletions.takeBack(values, levels);
    }

    /** Layers of two types are two layers, even under one id. */
    static String nameOf(Layer layer) {
        return layer.getClass().getSimpleName() + " " + layer.id();
    }

    static List<String> idsIn(ObjectLayer layer) {
        return layer.objects().stream().map(LevelObject::id).toList();
    }

    static Props stated(LevelObject object) {
        return object.props().over(Props.EMPTY.with(Keys.KIND, object.kind()));
    }

    List<Layer> merge() {
        levels.ours().objects().forEach(object -> mergeObject(object.id()));
        levels.theirs()
                .objects()
                .filter(object -> levels.ours().object(object.id()) == null)
                .forEach(object -> mergeObject(object.id()));
        Versions<Map<String, Layer>> named = levels.map(level -> {
            Map<String, Layer> layers = new LinkedHashMap<>();
            level.layers().forEach(layer -> layers.put(nameOf(layer), layer));
            return layers;
        });
        Map<String, Layer> merged = new LinkedHashMap<>();
        for (String name : values.order(
                named.map(layers -> List.copyOf(layers.keySet())),
                name -> Trail.named(
                        "layer", requireNonNull(named.base().get(name)).id()))) {
            Versions<Optional<Layer>> versions = named.map(layers -> Optional.ofNullable(layers.get(name)));
            if (versions.map(Optional::isPresent).changed()) {
                Layer layer = withFreeId(mergeLayer(versions), merged.keySet());
                merged.put(layer.id(), layer);
            }
        }
        return List.copyOf(merged.values());
    }

    private void mergeObject(String id) {
        Versions<Optional<LevelObject>> versions = levels.map(level -> Optional.ofNullable(level.object(id)));
        if (!versions.map(Optional::isPresent).changed()) {
            return;
        }
        Versions<String> layers = levels.map(level -> level.object(id) == null ? "" : ObjectEdits.layerOf(level, id));
        if (layers.clash()) {
            values.conflict(
                    Trail.named("object", id).at("layer"),
                    Trail.quote(layers.ours()),
                    Trail.quote(layers.theirs()),
                    true);
        }
        LevelObject object = versions.changed().orElseThrow();
        if (versions.clash()) {
            Versions<Optional<Props>> stated = versions.map(version -> version.map(LayerMerge::stated));
            Props props = requireNonNull(values.thing(
                    Trail.named("object", id),
                    stated.base().orElse(null),
                    stated.ours().orElseThrow(),
                    stated.theirs().orElseThrow()));
            object = new LevelObject(id, props.text(Keys.KIND, object.kind()), props.without(Keys.KIND));
        }
        homes.computeIfAbsent(layers.changed(), unused -> new HashMap<>()).put(id, object);
    }

    private Layer mergeLayer(Versions<Optional<Layer>> versions) {
        Layer like = versions.ours().or(versions::theirs).orElseThrow();
        Trail trail = Trail.named("layer", like.id());
        Props props = values.props(
                trail, versions.map(version -> version.map(Layer::props).orElse(Props.EMPTY)));
        if (like instanceof TileLayer) {
            return new TileMerge(values, trail)
                    .merge(versions.map(
                            version -> version.map(TileLayer.class::cast).orElse(new TileLayer(like.id(), props))))
                    .withProps(props);
        }
        if (like instanceof ObjectLayer holder) {
            Map<String, LevelObject> held = homes.getOrDefault(like.id(), Map.of());
            // Only those that stay, since whether an object has moved is judged by its neighbours.
            Versions<List<String>> orders =
                    versions.map(version -> version.map(layer -> idsIn((ObjectLayer) layer)).orElse(List.of()).stream()
                            .filter(held::containsKey)
                            .toList());
            List<LevelObject> objects = values.order(orders, id -> Trail.named("object", id)).stream()
                    .map(held::get)
                    .filter(Objects::nonNull)
                    .toList();
            // In the editor their list is the saved one, which every edit is compared with.
            ObjectList theirs = ((ObjectLayer) versions.theirs().orElse(holder)).objects();
            return new ObjectLayer(like.id(), props, Sharing.objects(theirs, ObjectList.of(objects)));
        }
        return like.withProps(props);
    }

    private Layer withFreeId(Layer layer, Set<String> taken) {
        if (!taken.contains(layer.id())) {
            return layer;
        }
        String id = Stream.iterate(2, number -> number + 1)
                .map(number -> layer.id() + "-" + number)
                .filter(free -> !taken.contains(free)
                        && levels.ours().layer(free) == null
                        && levels.theirs().layer(free) == null)
                .findFirst()
                .orElseThrow();
        Versions<String> types = levels.map(level -> typeOf(level.layer(layer.id())));
        values.conflict(
                Trail.named("layer", layer.id()).item("of which one is now " + Trail.quote(id)),
                types.ours(),
                types.theirs(),
                true);
        if (layer instanceof TileLayer tiles) {
            return new TileLayer(id, tiles.props(), tiles.tilesets(), tiles.grid());
        }
        return layer instanceof ObjectLayer holder
                ? new ObjectLayer(id, holder.props(), holder.objects())
                : new ImageLayer(id, layer.props());
    }

    private static String typeOf(@Nullable Layer layer) {
        return layer instanceof TileLayer
                ? "a layer of tiles"
                : layer instanceof ObjectLayer ? "a layer of objects" : "a backdrop";
    }
}
