package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.physics.Body;
import java.util.BitSet;

/** The square cells of a level that the player's body has been in during a search. */
public final class Coverage {
    private static final double FINEST = 4;
    private static final double MOST_CELLS = 1 << 20;
    private static final double MOST_ACROSS = 4096;

    private final Box level;
    private final double cell;
    private final int columns;
    private final int rows;
    private final BitSet covered = new BitSet();

    /** The cells that the body's top left corner has been in. A body that comes back to one adds next to nothing. */
    private final BitSet corners = new BitSet();

    Coverage(Box level) {
        this.level = level;
        double least = Math.max(
                Math.sqrt(level.width() * level.height() / MOST_CELLS),
                Math.max(level.width(), level.height()) / MOST_ACROSS);
        cell = FINEST * Math.ceil(least / FINEST);
        columns = (int) Math.ceil(level.width() / cell);
        rows = (int) Math.ceil(level.height() / cell);
    }

    /** The side of a cell, in pixels. The first cell is at the level's top left. */
    public double cell() {
        return cell;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public boolean covers(int column, int row) {
        return isInside(column, row) && covered.get(row * columns + column);
    }

    public boolean covers(Vec point) {
        return covers((int) Math.floor(point.x() / cell), (int) Math.floor(point.y() / cell));
    }

    void add(Body body) {
        int left = nearest(body.horizontal().position());
        int top = nearest(body.vertical().position());
        if (isInside(left, top)) {
            if (corners.get(top * columns + left)) {
                return;
            }
            corners.set(top * columns + left);
        }
        int right = Math.max(
                left + 1,
                nearest(body.horizontal().position() + body.horizontal().size()));
        int bottom = Math.max(
                top + 1, nearest(body.vertical().position() + body.vertical().size()));
        for (int row = Math.max(0, top); row < Math.min(rows, bottom) && right > 0 && left < columns; row++) {
            covered.set(row * columns + Math.max(0, left), row * columns + Math.min(columns, right));
        }
    }

    Coverage copy() {
        Coverage copy = new Coverage(level);
        copy.covered.or(covered);
        return copy;
    }

    private int nearest(double position) {
        return (int) Math.rint(position / cell);
    }

    private boolean isInside(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }
}
