package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.document.tiles.TilesetEdits;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a tileset's tiles are shown: as they lie in its sheet, or in rows for a collection.
 *
 * @param listed the numbers of a collection's tiles, in order; empty for a sheet
 * @param shape a tile's height over its width
 */
record SheetLayout(int columns, int rows, List<Integer> listed, double shape) {
    /** Stands for a place with no tile. */
    static final int NO_TILE = -1;

    static final SheetLayout EMPTY = new SheetLayout(0, 0, List.of(), 1);

    private static final int COLLECTION_COLUMNS = 5;

    static SheetLayout of(OpenTileset open) {
        Tileset tileset = open.tileset();
        Sprite sheet = tileset.sheet();
        if (sheet == null) {
            List<Integer> listed = tileset.described().keySet().stream()
                    .filter(tile -> tileset.tile(tile).picture() != null)
                    .toList();
            return new SheetLayout(
                    COLLECTION_COLUMNS, (listed.size() + COLLECTION_COLUMNS - 1) / COLLECTION_COLUMNS, listed, 1);
        }
        Texture image = open.texture(sheet);
        Vec size = TilesetEdits.cellSize(tileset);
        return image == null || image == Texture.MISSING
                ? EMPTY
                : new SheetLayout(
                        tileset.columns(image.width()), tileset.rows(image.height()), List.of(), size.y() / size.x());
    }

    CellArea all() {
        return new CellArea(0, 0, columns, rows);
    }

    int tileAt(int column, int row) {
        if (!all().contains(column, row)) {
            return NO_TILE;
        }
        int index = row * columns + column;
        return listed.isEmpty() ? Cells.tileAt(column, row) : index < listed.size() ? listed.get(index) : NO_TILE;
    }

    /** Row by row, with {@link #NO_TILE} where there is none. */
    List<Integer> tilesIn(CellArea area) {
        return IntStream.range(0, area.columns() * area.rows())
                .mapToObj(i -> tileAt(area.column() + i % area.columns(), area.row() + i / area.columns()))
                .toList();
    }

    /** The place of a tile; no cells if it is not shown. */
    CellArea placeOf(int tile) {
        int index = listed.indexOf(tile);
        if (!listed.isEmpty()) {
            return index < 0 ? CellArea.NONE : new CellArea(index % columns, index / columns, 1, 1);
        }
        return new CellArea(Cells.column(tile), Cells.row(tile), 1, 1).intersection(all());
    }
}
