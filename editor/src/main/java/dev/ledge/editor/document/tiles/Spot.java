package dev.ledge.editor.document.tiles;

import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.stream.IntStream;

/** The place of one cell in a tile layer. */
public record Spot(int column, int row) {
    public static final Spot ORIGIN = new Spot(0, 0);

    /** The layer's cell at a point of the level, or the nearest one that a layer can hold. */
    public static Spot at(TileLayer layer, Vec point) {
        return new Spot(layer.columnAt(point.x()), layer.rowAt(point.y())).within(TileGrid.LIMITS);
    }

    /** The top left cell of an area. */
    public static Spot cornerOf(CellArea area) {
        return new Spot(area.column(), area.row());
    }

    public Spot plus(int columns, int rows) {
        return new Spot(column + columns, row + rows);
    }

    /** The nearest cell of an area. */
    public Spot within(CellArea area) {
        return new Spot(
                Math.max(area.column(), Math.min(area.endColumn() - 1, column)),
                Math.max(area.row(), Math.min(area.endRow() - 1, row)));
    }

    /** The area of this size that has this cell at its top left. */
    public CellArea area(int columns, int rows) {
        return new CellArea(column, row, columns, rows);
    }

    /** The smallest area that holds both. */
    public CellArea spanning(Spot other) {
        return CellArea.spanning(column, row, other.column, other.row);
    }

    /** The cells of a straight line, from this one to the end. */
    public List<Spot> lineTo(Spot end) {
        int steps = Math.max(Math.abs(end.column - column), Math.abs(end.row - row));
        double parts = Math.max(1, steps);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> plus((int) Math.round((end.column - column) * (step / parts)), (int)
                        Math.round((end.row - row) * (step / parts))))
                .toList();
    }
}
