package dev.ledge.editor.document.safety;

import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A level as its difference from an earlier version, so that writing it costs little however large the level is.
 *
 * @param excerpt the level, but with only the changed objects or chunks of tiles on each layer that {@code gaps} names
 * @param gaps by the id of such a layer, what to clear from the earlier one first: ids of objects, or a column and a
 *     row for each chunk
 */
record LevelPatch(Level excerpt, Props gaps) {
    private static final int MANY_OBJECTS = 10_000;
    private static final int MANY_CELLS = 500_000;

    static LevelPatch between(Level base, Level level) {
        Map<String, Value> gaps = new LinkedHashMap<>();
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : level.layers()) {
            List<Value> cleared = new ArrayList<>();
            Optional<Layer> part = Optional.empty();
            if (layer instanceof ObjectLayer is && base.layer(layer.id()) instanceof ObjectLayer was) {
                part = changedObjects(was, is, cleared);
            } else if (layer instanceof TileLayer is && base.layer(layer.id()) instanceof TileLayer was) {
                part = Optional.of(changedChunks(was, is, cleared));
            }
            part.ifPresent(unused -> gaps.put(layer.id(), new Value.Items(cleared)));
            layers.add(part.orElse(layer));
        }
        return new LevelPatch(level.withLayers(layers), Props.of(gaps));
    }

    /** Whether it holds so much that writing it at every edit would take a good part of the time that is allowed. */
    boolean isLarge() {
        long[] cells = {0};
        excerpt.tileLayers()
                .forEach(layer ->
                        layer.grid().compareWith(TileGrid.EMPTY, chunk -> cells[0] += TileGrid.CHUNK * TileGrid.CHUNK));
        long objects = excerpt.objectLayers().stream()
                .mapToLong(layer -> layer.objects().size())
                .sum();
        return objects > MANY_OBJECTS || cells[0] > MANY_CELLS;
    }

    Level applyTo(Level base) {
        return excerpt.withLayers(excerpt.layers().stream()
                .map(layer -> gaps.has(layer.id()) ? whole(base.layer(layer.id()), layer) : layer)
                .toList());
    }

    private Layer whole(@Nullable Layer earlier, Layer part) {
        List<Value> cleared = gaps.items(part.id());
        if (part instanceof ObjectLayer is && earlier instanceof ObjectLayer was) {
            return is.withObjects(patched(was.objects(), cleared, is.objects()));
        }
        if (part instanceof TileLayer is && earlier instanceof TileLayer was) {
            TileGrid.Edit grid = was.grid().edit();
            for (int i = 0; i + 1 < cleared.size(); i += 2) {
                if (cleared.get(i) instanceof Value.Num left && cleared.get(i + 1) instanceof Value.Num top) {
                    was.grid()
                            .forEach(
                                    new CellArea((int) left.value(), (int) top.value(), TileGrid.CHUNK, TileGrid.CHUNK),
                                    (column, row, cell) -> grid.set(column, row, Cells.EMPTY));
                }
            }
            TileGrid.Edit filled = grid.done().edit();
            is.grid().forEach(filled::set);
            return is.withGrid(filled.done());
        }
        return part;
    }

    /** Nothing if the objects have been reordered in a way that only the whole layer can tell. */
    private static Optional<Layer> changedObjects(ObjectLayer was, ObjectLayer is, List<Value> cleared) {
        List<LevelObject> put = new ArrayList<>();
        is.objects().compareWith(was.objects(), (slot, before, after) -> {
            if (before != null && (after == null || !after.id().equals(before.id()))) {
                cleared.add(Value.of(before.id()));
            }
            if (after != null) {
                put.add(after);
            }
        });
        return put.size() <= is.objects().size() / 2
                        && patched(was.objects(), cleared, put).equals(is.objects())
                ? Optional.of(is.withObjects(ObjectList.of(put)))
                : Optional.empty();
    }

    private static ObjectList patched(ObjectList earlier, List<Value> cleared, Collection<LevelObject> put) {
        return earlier.without(cleared.stream()
                        .map(id -> id instanceof Value.Text text ? text.value() : "")
                        .toList())
                .with(put);
    }

    private static Layer changedChunks(TileLayer was, TileLayer is, List<Value> cleared) {
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        is.grid().compareWith(was.grid(), chunk -> {
            cleared.addAll(List.of(Value.of(chunk.column()), Value.of(chunk.row())));
            is.grid().forEach(chunk, grid::set);
        });
        return is.withGrid(grid.done());
    }
}
