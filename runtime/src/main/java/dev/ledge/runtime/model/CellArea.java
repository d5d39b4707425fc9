package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;

/**
 * A rectangle of cells.
 *
 * @param column of its left cells
 * @param row of its top cells
 */
public record CellArea(int column, int row, int columns, int rows) {
    /** No cells. */
    public static final CellArea NONE = new CellArea(0, 0, 0, 0);

    public CellArea {
        columns = Math.max(0, columns);
        rows = Math.max(0, rows);
    }

    /** The smallest area that holds two cells. */
    @Internal
    public static CellArea spanning(int column, int row, int otherColumn, int otherRow) {
        return new CellArea(
                Math.min(column, otherColumn),
                Math.min(row, otherRow),
                Math.abs(column - otherColumn) + 1,
                Math.abs(row - otherRow) + 1);
    }

    /** The column just past its right edge. */
    public int endColumn() {
        return column + columns;
    }

    /** The row just below it. */
    public int endRow() {
        return row + rows;
    }

    public boolean isEmpty() {
        return columns == 0 || rows == 0;
    }

    public boolean contains(int atColumn, int atRow) {
        return atColumn >= column && atColumn < endColumn() && atRow >= row && atRow < endRow();
    }

    public CellArea intersection(CellArea other) {
        int left = Math.max(column, other.column);
        int top = Math.max(row, other.row);
        return new CellArea(
                left, top, Math.min(endColumn(), other.endColumn()) - left, Math.min(endRow(), other.endRow()) - top);
    }

    /** With this many more cells on every side. */
    @Internal
    public CellArea grown(int cells) {
        return new CellArea(column - cells, row - cells, columns + 2 * cells, rows + 2 * cells);
    }
}
