package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.PixelRows;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Draws on one frame of an indexed sprite. Places are from the frame's top left, and those outside it are ignored. */
public final class PixelEdits {
    private final int width;
    private final int height;
    private final int[] indices;
    private final PixelRows sheet;
    private final Box frame;

    /** Starts from the part of a sheet that a frame covers. */
    public PixelEdits(PixelRows sheet, Box frame) {
        this.sheet = sheet;
        this.frame = frame;
        width = (int) frame.width();
        height = (int) frame.height();
        indices = new int[width * height];
        Arrays.setAll(indices, i -> sheet.at((int) frame.x() + i % width, (int) frame.y() + i / width));
    }

    /** The whole sheet with what has been drawn. */
    public PixelRows sheet() {
        int left = (int) frame.x();
        int top = (int) frame.y();
        return PixelRows.of(
                sheet.width(),
                sheet.height(),
                (x, y) -> has(x - left, y - top) ? at(x - left, y - top) : sheet.at(x, y));
    }

    public boolean has(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    public int at(int x, int y) {
        return has(x, y) ? indices[y * width + x] : PixelRows.CLEAR;
    }

    public PixelEdits line(int fromX, int fromY, int toX, int toY, int ink) {
        int steps = Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY));
        for (int step = 0; step <= steps; step++) {
            double along = steps == 0 ? 0 : (double) step / steps;
            set((int) Math.round(fromX + (toX - fromX) * along), (int) Math.round(fromY + (toY - fromY) * along), ink);
        }
        return this;
    }

    /** The outline of the rectangle with these opposite corners. */
    public PixelEdits rectangle(int fromX, int fromY, int toX, int toY, int ink) {
        return line(fromX, fromY, toX, fromY, ink)
                .line(toX, fromY, toX, toY, ink)
                .line(toX, toY, fromX, toY, ink)
                .line(fromX, toY, fromX, fromY, ink);
    }

    /** Fills the area of one index that can be reached from a place without stepping diagonally. */
    public PixelEdits fill(int startX, int startY, int ink) {
        int old = at(startX, startY);
        Deque<int[]> open = new ArrayDeque<>();
        open.push(new int[] {startX, startY});
        while (old != ink && !open.isEmpty()) {
            int[] place = open.pop();
            int x = place[0];
            int y = place[1];
            if (has(x, y) && at(x, y) == old) {
                set(x, y, ink);
                Collections.addAll(
                        open, new int[] {x - 1, y}, new int[] {x + 1, y}, new int[] {x, y - 1}, new int[] {x, y + 1});
            }
        }
        return this;
    }

    /** Moves the picture; what leaves at one edge comes back at the other. */
    public PixelEdits shift(int across, int down) {
        return remap((x, y) -> at(Math.floorMod(x - across, width), Math.floorMod(y - down, height)));
    }

    public PixelEdits flip(boolean across) {
        return remap((x, y) -> across ? at(width - 1 - x, y) : at(x, height - 1 - y));
    }

    private PixelEdits remap(IntBinaryOperator index) {
        int[] moved = IntStream.range(0, indices.length)
                .map(i -> index.applyAsInt(i % width, i / width))
                .toArray();
        System.arraycopy(moved, 0, indices, 0, moved.length);
        return this;
    }

    private void set(int x, int y, int ink) {
        if (has(x, y)) {
            indices[y * width + x] = ink;
        }
    }
}
