package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.TileGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a row of cells as text, and reads it. A row is words with spaces between: {@code .} for an empty cell, or
 * {@code tileset:column,row} followed by any of the flips {@code x}, {@code y} and {@code d}, where the first tileset and the first row go
 * unsaid. {@code *count} after a word repeats it.
 */
@Internal
public final class TileRows {
    private static final String FLIP_LETTERS = "xyd";
    private static final int[] FLIPS = {Cells.FLIP_X, Cells.FLIP_Y, Cells.FLIP_DIAGONAL};

    /** Shorter runs are written out, so that a small level's rows look like the level. */
    private static final int SHORTEST_RUN = 4;

    private final String text;
    private int at;

    /** Says what is wrong with a row, in words that complete "It has in row 3 …". */
    public static final class BadRowException extends Exception {
        BadRowException(String message) {
            super(message);
        }
    }

    /** The words for the cells that were lately written, by a hash of the cell. A layer repeats a few by the million. */
    private static final class Words {
        private static final int BITS = 10;

        private final int[] cells = new int[1 << BITS];
        private final @Nullable String[] words = new String[1 << BITS];

        String of(int cell) {
            int slot = (cell * 0x9e3779b9) >>> (Integer.SIZE - BITS);
            String word = words[slot];
            if (word == null || cells[slot] != cell) {
                StringBuilder out = new StringBuilder();
                writeCell(cell, out);
                word = out.toString();
                words[slot] = word;
                cells[slot] = cell;
            }
            return word;
        }
    }

    private TileRows(String text) {
        this.text = text;
    }

    /** One text for each row of an area. The empty cells at the end of a row are left out. */
    public static List<String> write(TileGrid grid, CellArea area) {
        List<String> rows = new ArrayList<>(area.rows());
        int[] cells = new int[area.columns()];
        Words words = new Words();
        for (int row = area.row(); row < area.endRow(); row++) {
            Arrays.fill(cells, Cells.EMPTY);
            grid.forEach(
                    new CellArea(area.column(), row, area.columns(), 1),
                    (column, unused, cell) -> cells[column - area.column()] = cell);
            rows.add(write(cells, words));
        }
        return rows;
    }

    /**
     * Reads one row into a grid, starting at a cell.
     *
     * @param tilesets how many tilesets the cells may refer to
     */
    public static void read(String text, int tilesets, TileGrid.Edit grid, int column, int row) throws BadRowException {
        new TileRows(text).readInto(grid, tilesets, column, row);
    }

    private static String write(int[] cells, Words words) {
        StringBuilder out = new StringBuilder();
        for (int start = 0; start < cells.length; ) {
            int end = start;
            while (end < cells.length && cells[end] == cells[start]) {
                end++;
            }
            if (end == cells.length && cells[start] == Cells.EMPTY) {
                break;
            }
            (start == 0 ? out : out.append(' ')).append(words.of(cells[start]));
            if (end - start >= SHORTEST_RUN) {
                out.append('*').append(end - start);
                start = end;
            } else {
                start++;
            }
        }
        return out.toString();
    }

    private static void writeCell(int cell, StringBuilder out) {
        if (cell == Cells.EMPTY) {
            out.append('.');
            return;
        }
        if (Cells.tileset(cell) > 0) {
            out.append(Cells.tileset(cell)).append(':');
        }
        out.append(Cells.tileName(Cells.tile(cell)));
        for (int i = 0; i < FLIPS.length; i++) {
            if ((cell & FLIPS[i]) != 0) {
                out.append(FLIP_LETTERS.charAt(i));
            }
        }
    }

    private void readInto(TileGrid.Edit grid, int tilesets, int firstColumn, int row) throws BadRowException {
        int column = firstColumn;
        while (at < text.length()) {
            if (take(' ') || take('\t')) {
                continue;
            }
            int start = at;
            int cell = take('.') ? Cells.EMPTY : readTile(start, tilesets);
            int count = take('*') ? number(start) : 1;
            if (at < text.length() && text.charAt(at) != ' ' && text.charAt(at) != '\t') {
                throw notACell(start);
            }
            if (!TileGrid.LIMITS.contains(column + count - 1, row)) {
                throw bad(start, "which lies beyond the last column or row, " + (TileGrid.LIMITS.endColumn() - 1));
            }
            for (int i = 0; i < count && cell != Cells.EMPTY; i++) {
                grid.set(column + i, row, cell);
            }
            column += count;
        }
    }

    private int readTile(int start, int tilesets) throws BadRowException {
        int first = number(start);
        boolean named = take(':');
        int tileset = named ? first : 0;
        int column = named ? number(start) : first;
        int row = take(',') ? number(start) : 0;
        int flips = 0;
        while (at < text.length() && FLIP_LETTERS.indexOf(text.charAt(at)) >= 0) {
            flips |= FLIPS[FLIP_LETTERS.indexOf(text.charAt(at++))];
        }
        if (tileset >= tilesets) {
            throw bad(start, "which is of tileset " + tileset + " counted from 0, but \"tilesets\" lists " + tilesets);
        }
        if (column >= Cells.SHEET_SIDE || row >= Cells.SHEET_SIDE) {
            throw bad(start, "but a sheet's last column and row are " + (Cells.SHEET_SIDE - 1));
        }
        return Cells.withFlips(Cells.of(tileset, Cells.tileAt(column, row)), flips);
    }

    /** A number too large for any use is held at a million, where it cannot overflow. */
    private int number(int wordStart) throws BadRowException {
        int start = at;
        int value = 0;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            value = Math.min(1_000_000, value * 10 + text.charAt(at++) - '0');
        }
        if (at == start) {
            throw notACell(wordStart);
        }
        return value;
    }

    private boolean take(char letter) {
        boolean there = at < text.length() && text.charAt(at) == letter;
        at += there ? 1 : 0;
        return there;
    }

    private BadRowException notACell(int start) {
        return bad(start, "which must be \".\" or a tile such as \"3,1\", \"3,1x\" or \"3,1*8\"");
    }

    private BadRowException bad(int start, String reason) {
        int end = text.indexOf(' ', start);
        return new BadRowException("the cell " + Subject.quote(text.substring(start, end < 0 ? text.length() : end))
                + ", " + reason + ".");
    }
}
