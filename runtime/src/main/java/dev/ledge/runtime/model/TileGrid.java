package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Cells} of a tile layer. Immutable; an edit shares all that it does not touch.
 *
 * <p>Cells lie in square chunks, chunks in blocks, and blocks in one table, all copy-on-write and absent where they are
 * empty. So an edit copies three small arrays whatever the layer's size, and two versions are compared by identity.
 */
public final class TileGrid {
    /** The side of a chunk, in cells. */
    @Internal
    public static final int CHUNK = 32;

    /** Every cell that a grid can hold. */
    public static final CellArea LIMITS = new CellArea(-16_384, -16_384, 32_768, 32_768);

    /** How many chunks can hold tiles: as many as cover 4,096 by 4,096 cells. */
    private static final int MOST_CHUNKS = 16_384;

    private static final int BITS = 5;
    private static final int SLOTS = CHUNK * CHUNK;
    private static final int[] NO_CELLS = new int[SLOTS];
    private static final int[][] NO_CHUNKS = filled(new int[SLOTS][], NO_CELLS);

    public static final TileGrid EMPTY = new TileGrid(filled(new int[SLOTS][][], NO_CHUNKS), 0);

    private final int[][][] blocks;
    private final int chunkCount;

    /** Is told of one cell. */
    public interface Visitor {
        void visit(int column, int row, int cell);
    }

    /** Says that a grid's tiles would cover more than 4,096 by 4,096 cells, or as many in another shape. */
    public static final class TooLargeException extends RuntimeException {
        TooLargeException() {
            super("A layer's tiles can cover no more than 4,096 by 4,096 cells, or as many in another shape.");
        }
    }

    private TileGrid(int[][][] blocks, int chunkCount) {
        this.blocks = blocks;
        this.chunkCount = chunkCount;
    }

    /** What a cell holds; {@link Cells#EMPTY} if nothing. */
    public int get(int column, int row) {
        return cellIn(blocks, column, row);
    }

    public boolean isEmpty() {
        return chunkCount == 0;
    }

    /** A grid with one cell changed. To change many, use {@link #edit}. */
    public TileGrid with(int column, int row, int cell) {
        return edit().set(column, row, cell).done();
    }

    /** Starts a changed copy. */
    public Edit edit() {
        return new Edit(this);
    }

    /** Visits every cell that holds a tile, chunk by chunk. */
    public void forEach(Visitor visitor) {
        compareWith(EMPTY, chunk -> forEach(chunk, visitor));
    }

    /** Visits the cells of an area that hold a tile, row by row. */
    public void forEach(CellArea area, Visitor visitor) {
        CellArea held = area.intersection(LIMITS);
        for (int row = held.row(); row < held.endRow(); row++) {
            for (int column = held.column(); column < held.endColumn(); ) {
                int[] chunk = blocks[slot(column, row, 2)][slot(column, row, 1)];
                int end = Math.min(held.endColumn(), (column | (CHUNK - 1)) + 1);
                for (; chunk != NO_CELLS && column < end; column++) {
                    int cell = chunk[slot(column, row, 0)];
                    if (cell != Cells.EMPTY) {
                        visitor.visit(column, row, cell);
                    }
                }
                column = end;
            }
        }
    }

    /** The smallest area that holds every tile. It looks into the chunks at its edges. */
    public CellArea bounds() {
        int[] edges = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
        Visitor widen = (column, row, cell) -> {
            edges[0] = Math.min(edges[0], column);
            edges[1] = Math.min(edges[1], row);
            edges[2] = Math.max(edges[2], column);
            edges[3] = Math.max(edges[3], row);
        };
        compareWith(EMPTY, chunk -> {
            if (chunk.column() < edges[0]
                    || chunk.row() < edges[1]
                    || chunk.endColumn() - 1 > edges[2]
                    || chunk.endRow() - 1 > edges[3]) {
                forEach(chunk, widen);
            }
        });
        return isEmpty() ? CellArea.NONE : CellArea.spanning(edges[0], edges[1], edges[2], edges[3]);
    }

    /** Reports the area of each chunk in which some cell differs from another version's. */
    @Internal
    public void compareWith(TileGrid other, Consumer<CellArea> changed) {
        for (int block = 0; blocks != other.blocks && block < SLOTS; block++) {
            for (int chunk = 0; blocks[block] != other.blocks[block] && chunk < SLOTS; chunk++) {
                if (!Arrays.equals(blocks[block][chunk], other.blocks[block][chunk])) {
                    changed.accept(new CellArea(
                            (block % CHUNK * CHUNK + chunk % CHUNK) * CHUNK + LIMITS.column(),
                            (block / CHUNK * CHUNK + chunk / CHUNK) * CHUNK + LIMITS.row(),
                            CHUNK,
                            CHUNK));
                }
            }
        }
    }

    private static int cellIn(int[][][] blocks, int column, int row) {
        return LIMITS.contains(column, row)
                ? blocks[slot(column, row, 2)][slot(column, row, 1)][slot(column, row, 0)]
                : Cells.EMPTY;
    }

    /** Where a cell is within its chunk (tier 0), that within its block (1), or that within the table (2). */
    private static int slot(int column, int row, int tier) {
        int across = ((column - LIMITS.column()) >> (BITS * tier)) & (CHUNK - 1);
        int down = ((row - LIMITS.row()) >> (BITS * tier)) & (CHUNK - 1);
        return down << BITS | across;
    }

    private static <T> T[] filled(T[] array, T item) {
        Arrays.fill(array, item);
        return array;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TileGrid grid
                && chunkCount == grid.chunkCount
                && Arrays.deepEquals(blocks, grid.blocks);
    }

    @Override
    public int hashCode() {
        return chunkCount;
    }

    @Override
    public String toString() {
        return "tiles in " + bounds();
    }

    /** Changes to a grid, which leave that grid as it is. Not thread-safe. */
    public static final class Edit {
        private TileGrid base;
        private int[][][] blocks;
        private int chunkCount;

        private Edit(TileGrid grid) {
            base = grid;
            blocks = grid.blocks.clone();
            chunkCount = grid.chunkCount;
        }

        /** What a cell holds with the changes so far. */
        public int get(int column, int row) {
            return cellIn(blocks, column, row);
        }

        /**
         * Changes a cell, unless it lies beyond {@link #LIMITS}.
         *
         * @throws TooLargeException if the grid has no room for it
         */
        public Edit set(int column, int row, int cell) {
            int block = slot(column, row, 2);
            int chunk = slot(column, row, 1);
            int place = slot(column, row, 0);
            if (blocks[block][chunk][place] == cell || !LIMITS.contains(column, row)) {
                return this;
            }
            if (blocks[block] == base.blocks[block]) {
                blocks[block] = blocks[block].clone();
            }
            if (blocks[block][chunk] == base.blocks[block][chunk]) {
                if (blocks[block][chunk] == NO_CELLS && chunkCount == MOST_CHUNKS) {
                    throw new TooLargeException();
                }
                chunkCount += blocks[block][chunk] == NO_CELLS ? 1 : 0;
                blocks[block][chunk] = blocks[block][chunk].clone();
            }
            blocks[block][chunk][place] = cell;
            return this;
        }

        /** The grid with the changes so far; the very same grid if they come to nothing. Editing may go on. */
        public TileGrid done() {
            boolean changed = false;
            for (int block = 0; block < SLOTS; block++) {
                if (blocks[block] != base.blocks[block]) {
                    blocks[block] = settled(blocks[block], base.blocks[block]);
                    changed |= blocks[block] != base.blocks[block];
                }
            }
            if (changed) {
                base = new TileGrid(blocks, chunkCount);
                blocks = blocks.clone();
            }
            return base;
        }

        /** Shares each chunk that has come out empty, unchanged, or like the one before it, as in a wide fill. */
        private int[][] settled(int[][] chunks, int[][] before) {
            boolean changed = false;
            int[] previous = NO_CELLS;
            for (int i = 0; i < SLOTS; i++) {
                if (chunks[i] == before[i]) {
                    continue;
                }
                if (Arrays.equals(chunks[i], NO_CELLS)) {
                    chunks[i] = NO_CELLS;
                    chunkCount--;
                } else if (Arrays.equals(chunks[i], before[i])) {
                    chunks[i] = before[i];
                } else if (Arrays.equals(chunks[i], previous)) {
                    chunks[i] = previous;
                }
                previous = chunks[i];
                changed |= chunks[i] != before[i];
            }
            return changed ? chunks : before;
        }
    }
}
