package dev.ledge.editor.document.tiles;

import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A block of tiles, apart from any layer. Its empty cells leave what is under them.
 *
 * @param tilesets the names that its cells refer to by place
 * @param grid its cells, the top left one at 0, 0
 */
public record Stamp(List<String> tilesets, TileGrid grid, int columns, int rows) {
    /** The most cells along a side: as many as a grid holds from 0 on. */
    private static final int LONGEST = TileGrid.LIMITS.endColumn();

    public Stamp {
        tilesets = List.copyOf(tilesets);
        columns = Math.max(1, Math.min(LONGEST, columns));
        rows = Math.max(1, Math.min(LONGEST, rows));
    }

    /** Tiles of one tileset, in rows of this many; a negative number leaves its cell empty. */
    public static Stamp of(String tileset, List<Integer> tiles, int columns) {
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        for (int i = 0; i < tiles.size(); i++) {
            grid.set(i % columns, i / columns, tiles.get(i) < 0 ? Cells.EMPTY : Cells.of(0, tiles.get(i)));
        }
        return new Stamp(List.of(tileset), grid.done(), columns, (tiles.size() + columns - 1) / columns);
    }

    /** A copy of a part of a layer. */
    public static Stamp capture(TileLayer layer, CellArea area) {
        List<String> used = new ArrayList<>();
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        layer.grid().forEach(area, (column, row, cell) -> {
            String tileset = layer.tilesetOf(cell);
            if (!used.contains(tileset)) {
                used.add(tileset);
            }
            grid.set(column - area.column(), row - area.row(), inPlace(cell, used.indexOf(tileset)));
        });
        return new Stamp(used, grid.done(), area.columns(), area.rows());
    }

    public boolean isEmpty() {
        return grid.isEmpty();
    }

    /** The name of the tileset of one of its cells. */
    public String tilesetOf(int cell) {
        return tilesets.get(Cells.tileset(cell));
    }

    /** The cells that hold a tile. */
    public int[] cells() {
        IntStream.Builder cells = IntStream.builder();
        grid.forEach((column, row, cell) -> cells.add(cell));
        return cells.build().toArray();
    }

    public Stamp mirroredX() {
        TileGrid.Edit result = TileGrid.EMPTY.edit();
        grid.forEach((column, row, cell) -> result.set(columns - 1 - column, row, Cells.mirroredX(cell)));
        return new Stamp(tilesets, result.done(), columns, rows);
    }

    public Stamp mirroredY() {
        TileGrid.Edit result = TileGrid.EMPTY.edit();
        grid.forEach((column, row, cell) -> result.set(column, rows - 1 - row, Cells.mirroredY(cell)));
        return new Stamp(tilesets, result.done(), columns, rows);
    }

    /** After a quarter turn clockwise. */
    public Stamp turnedRight() {
        TileGrid.Edit result = TileGrid.EMPTY.edit();
        grid.forEach((column, row, cell) -> result.set(rows - 1 - row, column, Cells.turned(cell)));
        return new Stamp(tilesets, result.done(), /* columns= */ rows, /* rows= */ columns);
    }

    public Stamp turnedLeft() {
        return mirroredX().turnedRight().mirroredX();
    }

    /** The same tile with the same flips, for a layer that has its tileset at another place. */
    static int inPlace(int cell, int place) {
        return Cells.withFlips(Cells.of(place, Cells.tile(cell)), Cells.flips(cell));
    }
}
