package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.geometry.Box;
import java.util.stream.IntStream;

/** Square cells over an area. The outermost ones reach on for ever, so every point is in a cell. */
final class Lattice {
    private static final double FINEST = 2;
    private static final double MOST_CELLS = 400_000;
    private static final double MOST_ACROSS = 8192;

    final int columns;
    final int rows;
    final double cell;
    private final Box area;

    Lattice(Box around) {
        cell = Math.max(
                FINEST,
                Math.max(
                        Math.sqrt(around.width() * around.height() / MOST_CELLS),
                        Math.max(around.width(), around.height()) / MOST_ACROSS));
        area = around.grown(2 * cell);
        columns = (int) Math.ceil(area.width() / cell);
        rows = (int) Math.ceil(area.height() / cell);
    }

    double top(int row) {
        return row == 0 ? Double.NEGATIVE_INFINITY : area.y() + row * cell;
    }

    double bottom(int row) {
        return row == rows - 1 ? Double.POSITIVE_INFINITY : area.y() + (row + 1) * cell;
    }

    /** The cells that hold some point of a box. */
    IntStream touching(Box box) {
        return cells(column(box.x()), column(box.right()), row(box.y()), row(box.bottom()));
    }

    /** The cells that lie wholly within a box. An outermost cell does only if the box is endless on that side. */
    IntStream within(Box box) {
        double endless = Span.FAR / 2;
        return cells(
                box.x() < -endless ? 0 : column(box.x()) + 1,
                box.right() > endless ? columns - 1 : column(box.right()) - 1,
                box.y() < -endless ? 0 : row(box.y()) + 1,
                box.bottom() > endless ? rows - 1 : row(box.bottom()) - 1);
    }

    private IntStream cells(int left, int right, int top, int bottom) {
        int width = Math.max(0, right - left + 1);
        return IntStream.range(0, width * Math.max(0, bottom - top + 1))
                .map(i -> (top + i / width) * columns + left + i % width);
    }

    private int column(double x) {
        return (int) Math.max(0, Math.min(columns - 1, Math.floor((x - area.x()) / cell)));
    }

    private int row(double y) {
        return (int) Math.max(0, Math.min(rows - 1, Math.floor((y - area.y()) / cell)));
    }
}
