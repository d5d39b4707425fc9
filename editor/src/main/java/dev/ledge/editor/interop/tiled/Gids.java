package dev.ledge.editor.interop.tiled;

import dev.ledge.runtime.model.Cells;

/** Tiled's global tile ids: a running number over a map's tilesets, with the flips in its top bits. */
final class Gids {
    static final int FLIP_X = 1 << 31;
    static final int FLIP_Y = 1 << 30;
    static final int FLIP_DIAGONAL = 1 << 29;

    /** The fourth bit from the top turns hexagons, and is to be cleared on any map. */
    private static final int NUMBER = (1 << 28) - 1;

    private Gids() {}

    static int number(int gid) {
        return gid & NUMBER;
    }

    /** A gid's flips as {@link Cells} has them, in the same order and one bit lower. */
    static int cellFlips(int gid) {
        return Cells.flips(gid >>> 1);
    }

    static int flipsOf(int cell) {
        return Cells.flips(cell) << 1;
    }
}
