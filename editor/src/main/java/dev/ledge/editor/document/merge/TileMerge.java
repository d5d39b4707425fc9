package dev.ledge.editor.document.merge;

import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Merges a tile layer cell by cell. Cells are compared by the names of their tilesets, which each side may number differently. */
final class TileMerge {
    private final ValueMerge values;
    private final Trail trail;

    /** The same conflict in neighbouring cells of a row, from {@code column} up to but not including {@code end}. */
    private record Run(int row, int column, int end, int ours, int theirs) {}

    TileMerge(ValueMerge values, Trail trail) {
        this.values = values;
        this.trail = trail;
    }

    /** The merged cells and list of tilesets, in a layer with our properties. */
    TileLayer merge(Versions<TileLayer> stated) {
        Versions<TileLayer> bare =
                stated.map(layer -> layer.withProps(stated.ours().props()));
        if (!bare.clash()) {
            return bare.changed();
        }
        Versions<TileLayer> layers =
                followRenaming(followRenaming(bare).swapped()).swapped();
        List<String> names = Stream.of(layers.ours(), layers.theirs(), layers.base())
                .flatMap(layer -> layer.tilesets().stream())
                .distinct()
                .toList();
        if (names.size() > Cells.MOST_TILESETS) {
            return oursAlone(layers, "tilesets");
        }
        try {
            TileLayer merged = layers.ours()
                    .withTilesets(names)
                    .withGrid(cells(layers.map(layer -> renumbered(layer, names)), names));
            List<String> kept = stillListed(merged, layers.map(TileLayer::tilesets));
            return merged.withTilesets(kept).withGrid(renumbered(merged, kept));
        } catch (TileGrid.TooLargeException e) {
            return oursAlone(layers, "tiles");
        }
    }

    private TileLayer oursAlone(Versions<TileLayer> layers, String what) {
        values.conflict(trail, "painted", "painted with more " + what + " than one layer can hold beside ours", true);
        return layers.ours();
    }

    /** Where our side has only given tilesets other names, gives them those names in the other versions too. */
    private static Versions<TileLayer> followRenaming(Versions<TileLayer> layers) {
        List<String> before = layers.base().tilesets();
        List<String> after = layers.ours().tilesets();
        if (before.size() != after.size()
                || !layers.base().grid().equals(layers.ours().grid())) {
            return layers;
        }
        Map<String, String> renamed = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            if (!after.contains(before.get(i)) && layers.theirs().tilesets().contains(before.get(i))) {
                renamed.put(before.get(i), after.get(i));
            }
        }
        return layers.map(layer -> layer.withTilesets(layer.tilesets().stream()
                .map(name -> renamed.getOrDefault(name, name))
                .toList()));
    }

    private TileGrid cells(Versions<TileGrid> grids, List<String> names) {
        TileGrid.Edit merged = grids.ours().edit();
        List<CellArea> chunks = new ArrayList<>();
        grids.theirs().compareWith(grids.base(), chunks::add);
        List<Run> runs = new ArrayList<>();
        for (CellArea chunk : chunks) {
            for (int row = chunk.row(); row < chunk.endRow(); row++) {
                for (int column = chunk.column(); column < chunk.endColumn(); column++) {
                    int base = grids.base().get(column, row);
                    int ours = grids.ours().get(column, row);
                    int theirs = grids.theirs().get(column, row);
                    if (ours == base) {
                        merged.set(column, row, theirs);
                    } else if (theirs != base && theirs != ours) {
                        extend(runs, new Run(row, column, column + 1, ours, theirs));
                    }
                }
            }
        }
        TileGrid grid = merged.done();
        report(runs, names);
        return grid;
    }

    private void report(List<Run> byChunk, List<String> names) {
        List<Run> runs = new ArrayList<>();
        byChunk.stream()
                .sorted(Comparator.comparingInt(Run::row).thenComparingInt(Run::column))
                .forEach(run -> extend(runs, run));
        for (Run run : runs) {
            String columns = run.end - run.column == 1
                    ? "column " + run.column
                    : "columns " + run.column + " to " + (run.end - 1);
            values.conflict(
                    trail.item(columns + " of row " + run.row), words(run.ours, names), words(run.theirs, names), true);
        }
    }

    private static void extend(List<Run> runs, Run next) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null
                && last.row == next.row
                && last.end == next.column
                && last.ours == next.ours
                && last.theirs == next.theirs) {
            runs.set(runs.size() - 1, new Run(last.row, last.column, next.end, last.ours, last.theirs));
        } else {
            runs.add(next);
        }
    }

    /** Leaves out the tilesets that a side took off the list, unless the other side's cells need them. */
    private static List<String> stillListed(TileLayer merged, Versions<List<String>> lists) {
        Set<String> used = new HashSet<>();
        merged.grid().forEach((column, row, cell) -> used.add(merged.tilesetOf(cell)));
        return merged.tilesets().stream()
                .filter(name -> used.contains(name)
                        || lists.map(list -> list.contains(name)).changed())
                .toList();
    }

    /** The layer's cells as they are in one that has this list of tilesets. */
    private static TileGrid renumbered(TileLayer layer, List<String> names) {
        int[] places = layer.tilesets().stream().mapToInt(names::indexOf).toArray();
        TileGrid.Edit grid = layer.grid().edit();
        layer.grid()
                .forEach((column, row, cell) -> grid.set(
                        column,
                        row,
                        Cells.withFlips(Cells.of(places[Cells.tileset(cell)], Cells.tile(cell)), Cells.flips(cell))));
        return grid.done();
    }

    private static String words(int cell, List<String> names) {
        if (cell == Cells.EMPTY) {
            return "empty";
        }
        return "tile " + Cells.tileName(Cells.tile(cell))
                + ((cell & Cells.FLIP_X) == 0 ? "" : "x") + ((cell & Cells.FLIP_Y) == 0 ? "" : "y")
                + ((cell & Cells.FLIP_DIAGONAL) == 0 ? "" : "d")
                + " of " + Trail.quote(names.get(Cells.tileset(cell)));
    }
}
