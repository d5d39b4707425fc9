package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Packs what a cell of a tile layer holds into one {@code int}: which of the layer's tilesets, which of its tiles, and
 * how that is flipped.
 *
 * <p>A tile is known by its column and row in its sheet, never by a running number, so that a sheet can grow to the
 * right and downwards without changing what has been painted.
 */
public final class Cells {
    /** A cell with no tile. */
    public static final int EMPTY = 0;

    /** Mirrors left and right. */
    public static final int FLIP_X = 1 << 30;

    /** Mirrors top and bottom. */
    public static final int FLIP_Y = 1 << 29;

    /** Swaps x and y, before the other flips. */
    public static final int FLIP_DIAGONAL = 1 << 28;

    /** How many columns, and how many rows, a sheet can have. */
    @Internal
    public static final int SHEET_SIDE = 1024;

    /** How many tilesets one layer can use. */
    @Internal
    public static final int MOST_TILESETS = 255;

    private static final int FLIPS = FLIP_X | FLIP_Y | FLIP_DIAGONAL;
    private static final int TILE_BITS = 20;
    private static final Pattern TILE_NAME = Pattern.compile("(\\d{1,4})(?:,(\\d{1,4}))?");

    private Cells() {}

    /** The number of the tile at this place in a sheet. A collection's tiles are numbered as if they lay in one. */
    public static int tileAt(int column, int row) {
        return Objects.checkIndex(row, SHEET_SIDE) * SHEET_SIDE + Objects.checkIndex(column, SHEET_SIDE);
    }

    /** The column in its sheet of the tile with this number. */
    public static int column(int tile) {
        return tile % SHEET_SIDE;
    }

    /** The row in its sheet of the tile with this number. */
    public static int row(int tile) {
        return tile / SHEET_SIDE;
    }

    /** What files call a tile: {@code 3,1} for column 3 of row 1, and just {@code 3} in the first row. */
    @Internal
    public static String tileName(int tile) {
        return row(tile) == 0 ? Integer.toString(tile) : column(tile) + "," + row(tile);
    }

    /** The tile with this {@linkplain #tileName name}; empty if the text names none. */
    @Internal
    public static OptionalInt parseTile(String name) {
        Matcher parts = TILE_NAME.matcher(name);
        if (!parts.matches()) {
            return OptionalInt.empty();
        }
        int column = Integer.parseInt(parts.group(1));
        int row = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        return column < SHEET_SIDE && row < SHEET_SIDE ? OptionalInt.of(tileAt(column, row)) : OptionalInt.empty();
    }

    /**
     * A cell that holds a tile, unflipped.
     *
     * @param tileset a place in {@link TileLayer#tilesets}
     */
    public static int of(int tileset, int tile) {
        return (Objects.checkIndex(tileset, MOST_TILESETS) + 1) << TILE_BITS | Objects.checkIndex(tile, 1 << TILE_BITS);
    }

    /** The place of the cell's tileset in {@link TileLayer#tilesets}; -1 for an empty cell. */
    public static int tileset(int cell) {
        return ((cell & ~FLIPS) >> TILE_BITS) - 1;
    }

    /** The {@linkplain #tileAt number} of a cell's tile. */
    public static int tile(int cell) {
        return cell & ((1 << TILE_BITS) - 1);
    }

    /** Those of {@link #FLIP_X}, {@link #FLIP_Y} and {@link #FLIP_DIAGONAL} that the cell has. */
    public static int flips(int cell) {
        return cell & FLIPS;
    }

    /** The cell with these {@link #flips} in the place of its own. */
    public static int withFlips(int cell, int flips) {
        return cell == EMPTY ? EMPTY : (cell & ~FLIPS) | (flips & FLIPS);
    }

    /** The cell as it looks mirrored left to right. */
    @Internal
    public static int mirroredX(int cell) {
        return withFlips(cell, cell ^ FLIP_X);
    }

    /** The cell as it looks upside down. */
    @Internal
    public static int mirroredY(int cell) {
        return withFlips(cell, cell ^ FLIP_Y);
    }

    /** The cell as it looks after a quarter turn clockwise. */
    @Internal
    public static int turned(int cell) {
        int across = (cell & FLIP_Y) == 0 ? FLIP_X : 0;
        int down = (cell & FLIP_X) == 0 ? 0 : FLIP_Y;
        return withFlips(cell, across | down | (~cell & FLIP_DIAGONAL));
    }
}
