package dev.ledge.editor.document.tiles;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Chooses among cells by their chances. The choice depends only on the place and the seed. */
final class Lottery {
    private final int[] cells;

    /** For each cell, its chance and those of all before it. */
    private final double[] totals;

    /** Takes at least one cell. If none has any chance, the first is chosen. */
    Lottery(int[] cells, IntToDoubleFunction chance) {
        this.cells = cells;
        totals = Arrays.stream(cells).mapToDouble(chance).toArray();
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
    }

    int draw(int column, int row, long seed) {
        double total = totals[totals.length - 1];
        if (cells.length == 1 || total <= 0) {
            return cells[0];
        }
        double ticket = fraction(column, row, seed) * total;
        int low = 0;
        for (int high = totals.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (totals[middle] > ticket) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return cells[low];
    }

    boolean holds(int cell) {
        for (int each : cells) {
            if (each == cell) {
                return true;
            }
        }
        return false;
    }

    /** From 0 up to 1, by the mixing function of SplitMix64. */
    private static double fraction(int column, int row, long seed) {
        long bits = (((long) column << 32) + row + seed * 0x632be59bd9b4e019L) * 0x9e3779b97f4a7c15L + 1;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
    }
}
