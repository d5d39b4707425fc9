package dev.ledge.runtime.geometry;

import dev.ledge.runtime.annotation.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the items near a place in time proportional to their number. Not thread-safe.
 *
 * <p>Cells wrap around a fixed table, so any coordinate has a cell and memory does not grow with distance. Results come
 * in no stated order: callers that must be deterministic sort them or break ties themselves.
 */
@Internal
public final class SpatialGrid<T> {
    private static final double CELL_SIZE = 128;
    private static final int LONGEST_SIDE_IN_CELLS = 512;
    /** Items that cover more cells than this are cheaper to test on every query than to file. */
    private static final int MOST_CELLS_PER_ITEM = 1024;

    private final int columns;
    private final int rows;
    private final List<@Nullable List<Entry<T>>> cells;
    private final List<Entry<T>> oversize = new ArrayList<>();
    private long queries;

    /** An item's place in the grid. */
    public static final class Entry<T> {
        private final T item;
        private double left;
        private double top;
        private double right;
        private double bottom;
        private long lastQuery;

        private Entry(T item) {
            this.item = item;
        }

        private void place(double x, double y, double width, double height) {
            left = x;
            top = y;
            right = x + width;
            bottom = y + height;
        }
    }

    /** Makes a grid that is quickest for items spread over an area of about this size. */
    public SpatialGrid(double width, double height) {
        columns = tableSide(width);
        rows = tableSide(height);
        cells = new ArrayList<>(Collections.nCopies(columns * rows, null));
    }

    public Entry<T> add(T item, double x, double y, double width, double height) {
        Entry<T> entry = new Entry<>(item);
        entry.place(x, y, width, height);
        file(entry, true);
        return entry;
    }

    public void remove(Entry<T> entry) {
        file(entry, false);
    }

    public void move(Entry<T> entry, double x, double y, double width, double height) {
        boolean changesCells = cell(x) != cell(entry.left)
                || cell(y) != cell(entry.top)
                || cell(x + width) != cell(entry.right)
                || cell(y + height) != cell(entry.bottom);
        if (changesCells) {
            file(entry, false);
        }
        entry.place(x, y, width, height);
        if (changesCells) {
            file(entry, true);
        }
    }

    /** Adds to {@code found}, once each, the items whose boxes overlap or touch the given one. */
    public void query(double left, double top, double right, double bottom, List<T> found) {
        queries++;
        collect(oversize, left, top, right, bottom, found);
        int firstColumn = cell(left);
        int firstRow = cell(top);
        int across = span(left, right, columns);
        int down = span(top, bottom, rows);
        for (int row = 0; row < down; row++) {
            for (int column = 0; column < across; column++) {
                List<Entry<T>> entries = cells.get(slot(firstColumn + column, firstRow + row));
                if (entries != null) {
                    collect(entries, left, top, right, bottom, found);
                }
            }
        }
    }

    private void collect(List<Entry<T>> entries, double left, double top, double right, double bottom, List<T> found) {
        for (int i = 0; i < entries.size(); i++) {
            Entry<T> entry = entries.get(i);
            if (entry.left <= right
                    && entry.right >= left
                    && entry.top <= bottom
                    && entry.bottom >= top
                    && entry.lastQuery != queries) {
                entry.lastQuery = queries;
                found.add(entry.item);
            }
        }
    }

    private void file(Entry<T> entry, boolean present) {
        int across = span(entry.left, entry.right, columns);
        int down = span(entry.top, entry.bottom, rows);
        if (across * down > MOST_CELLS_PER_ITEM) {
            list(oversize, entry, present);
            return;
        }
        for (int row = 0; row < down; row++) {
            for (int column = 0; column < across; column++) {
                int slot = slot(cell(entry.left) + column, cell(entry.top) + row);
                List<Entry<T>> entries = cells.get(slot);
                if (entries == null) {
                    entries = new ArrayList<>(4);
                    cells.set(slot, entries);
                }
                list(entries, entry, present);
            }
        }
    }

    private void list(List<Entry<T>> entries, Entry<T> entry, boolean present) {
        if (present) {
            entries.add(entry);
        } else {
            entries.remove(entry);
        }
    }

    private int slot(int column, int row) {
        return (row & (rows - 1)) * columns + (column & (columns - 1));
    }

    private static int span(double from, double to, int tableSide) {
        return (int) Math.min(tableSide, (long) cell(to) - cell(from) + 1);
    }

    private static int cell(double position) {
        return (int) Math.floor(position / CELL_SIZE);
    }

    private static int tableSide(double length) {
        int wanted = Math.max(8, Math.min(LONGEST_SIDE_IN_CELLS, cell(length) + 1));
        return Integer.highestOneBit(wanted - 1) << 1;
    }
}
