package dev.ledge.editor.document.tiles;

import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the cells that a fill reaches: those like the first, and joined to it by their sides. */
public final class Flood {
    private final TileGrid grid;
    private final CellArea area;
    private final Autotiler autotiler;
    private final int first;
    private final Map<Integer, BitSet> reached = new HashMap<>();

    private Flood(TileLayer layer, Definitions definitions, CellArea area, Spot start) {
        grid = layer.grid();
        this.area = area;
        autotiler = new Autotiler(layer, definitions, area);
        first = grid.get(start.column(), start.row());
    }

    /**
     * The runs of cells, each in one row, that a fill reaches without leaving an area. All tiles of one terrain are
     * alike. Empty if there are more than {@code most} cells.
     */
    public static Optional<List<CellArea>> from(
            TileLayer layer, Definitions definitions, CellArea area, Spot start, int most) {
        return new Flood(layer, definitions, area, start).runs(start, most);
    }

    private Optional<List<CellArea>> runs(Spot start, int most) {
        List<CellArea> runs = new ArrayList<>();
        if (isOpen(start.column(), start.row())) {
            runs.add(takeRun(start.column(), start.row()));
        }
        long cells = 0;
        for (int i = 0; i < runs.size(); i++) {
            CellArea run = runs.get(i);
            cells += run.columns();
            if (cells > most) {
                return Optional.empty();
            }
            for (int row = run.row() - 1; row <= run.row() + 1; row += 2) {
                BitSet taken = reachedIn(row);
                for (int column = run.column(); column < run.endColumn(); column++) {
                    if (!taken.get(column - area.column()) && isOpen(column, row)) {
                        runs.add(takeRun(column, row));
                    }
                }
            }
        }
        return Optional.of(runs);
    }

    private CellArea takeRun(int column, int row) {
        int left = column;
        int end = column + 1;
        while (isOpen(left - 1, row)) {
            left--;
        }
        while (isOpen(end, row)) {
            end++;
        }
        reachedIn(row).set(left - area.column(), end - area.column());
        return new CellArea(left, row, end - left, 1);
    }

    private BitSet reachedIn(int row) {
        return reached.computeIfAbsent(row, unused -> new BitSet());
    }

    private boolean isOpen(int column, int row) {
        return area.contains(column, row) && autotiler.areAlike(grid.get(column, row), first);
    }
}
