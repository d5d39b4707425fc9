package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Edits of a level's list of layers. */
public final class LayerEdits {
    private LayerEdits() {}

    /** An empty layer with a name that the level does not use yet. */
    public static ObjectLayer objectLayer(Level level) {
        return new ObjectLayer(Ids.fresh("layer"), named(level, "Layer"), ObjectList.EMPTY);
    }

    /** A backdrop that shows at once, with a name that the level does not use yet. */
    public static ImageLayer backdrop(Level level) {
        return Templates.backdrop(Ids.fresh("backdrop"), named(level, "Backdrop"), "forest", "bottom", 0.6);
    }

    /** A layer with no tiles, whose cells have this size, with a name that the level does not use yet. */
    public static TileLayer tileLayer(Level level, Vec cell) {
        Props props = TileLayer.CELL_WIDTH.set(named(level, "Tiles"), ObjectEdits.tidy(cell.x(), TileLayer.CELL_WIDTH));
        return new TileLayer(
                Ids.fresh("tiles"),
                TileLayer.CELL_HEIGHT.set(props, ObjectEdits.tidy(cell.y(), TileLayer.CELL_HEIGHT)));
    }

    /** Where a new tile layer goes: in front of the other tiles, or else just behind the front layer of objects. */
    public static int placeForTiles(Level level) {
        List<TileLayer> tiles = level.tileLayers();
        List<ObjectLayer> objects = level.objectLayers();
        if (!tiles.isEmpty()) {
            return indexOf(level, tiles.get(tiles.size() - 1).id()) + 1;
        }
        return objects.isEmpty()
                ? level.layers().size()
                : indexOf(level, objects.get(objects.size() - 1).id());
    }

    /** Adds a layer at an index; 0 is the back. */
    public static Level insert(Level level, int index, Layer layer) {
        List<Layer> layers = new ArrayList<>(level.layers());
        layers.add(Math.max(0, Math.min(layers.size(), index)), layer);
        return level.withLayers(layers);
    }

    /** Deletes a layer and all that is on it. */
    public static Level remove(Level level, String id) {
        Set<String> objects = level.layer(id) instanceof ObjectLayer layer
                ? layer.objects().stream().map(LevelObject::id).collect(Collectors.toSet())
                : Set.of();
        return without(TrackEdits.afterRemovingLayer(ObjectEdits.remove(level, objects), id), id);
    }

    /** Moves a layer so that it ends up at this index; 0 is the back. */
    public static Level move(Level level, String id, int index) {
        Layer layer = level.layer(id);
        return layer == null ? level : insert(without(level, id), index, layer);
    }

    public static Level update(Level level, String id, UnaryOperator<Props> change) {
        Layer layer = level.layer(id);
        return layer == null ? level : level.withLayer(layer.withProps(change.apply(layer.props())));
    }

    /** Sets one of the properties that every layer has. */
    public static Level set(Level level, String id, Property<?> property, Value value) {
        return update(level, id, props -> Overrides.set(props, Props.EMPTY, Layer.SECTION, property, value));
    }

    /** Whether a layer is shown and not locked, so that the tools may touch it. */
    public static boolean isOpen(Layer layer) {
        return layer.visible() && !layer.locked();
    }

    /** The layer's index, 0 at the back; negative if there is no such layer. */
    public static int indexOf(Level level, String id) {
        return level.layers().stream().map(Layer::id).toList().indexOf(id);
    }

    private static Level without(Level level, String id) {
        return level.withLayers(
                level.layers().stream().filter(layer -> !layer.id().equals(id)).toList());
    }

    private static Props named(Level level, String stem) {
        Set<String> taken = level.layers().stream().map(Layer::name).collect(Collectors.toSet());
        int number = 1;
        while (taken.contains(stem + " " + number)) {
            number++;
        }
        return Layer.NAME.set(Props.EMPTY, stem + " " + number);
    }
}
