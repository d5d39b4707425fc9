package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.TileGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sorts the tiles of one layer into as few grids as draw the same picture. In LDtk tiles can be stacked, faded and moved
 * off the grid; in Ledge a cell holds one tile, and a layer has one opacity and one offset.
 */
final class TilePile {
    /** Tiles that would need more grids than this are scattered, and are better off as objects. */
    static final int MOST_PLANES = 16;

    private static final int LONGEST_SIDE = 4096;

    private final int side;
    private final List<Plane> planes = new ArrayList<>();

    /** One tile: its top left in the layer, in pixels, and its cell. */
    record Piece(int x, int y, int cell, double alpha) {}

    /** The tiles that share an offset from the grid and an opacity, and lie over those of the planes before. */
    record Plane(int shiftX, int shiftY, double alpha, Map<Place, Integer> cells) {
        TileGrid grid(Allowance allowance, Node at) throws LedgeException {
            IntSummaryStatistics columns =
                    cells.keySet().stream().mapToInt(Place::column).summaryStatistics();
            IntSummaryStatistics rows =
                    cells.keySet().stream().mapToInt(Place::row).summaryStatistics();
            if (Math.min(columns.getMin(), rows.getMin()) < -TileGrid.CHUNK
                    || Math.max(columns.getMax(), rows.getMax()) >= LONGEST_SIDE - TileGrid.CHUNK) {
                throw at.error("the layer's tiles reach beyond the limit of 4,064 by 4,064 cells.");
            }
            allowance.spendCells(span(columns) * span(rows), at);
            TileGrid.Edit edit = TileGrid.EMPTY.edit();
            cells.forEach((place, cell) -> edit.set(place.column(), place.row(), cell));
            return edit.done();
        }

        private static long span(IntSummaryStatistics places) {
            return Math.max(TileGrid.CHUNK, places.getMax() - places.getMin() + 1);
        }
    }

    /** A cell of a plane. */
    record Place(int column, int row) implements Comparable<Place> {
        @Override
        public int compareTo(Place other) {
            return row == other.row ? Integer.compare(column, other.column) : Integer.compare(row, other.row);
        }
    }

    private TilePile(int side) {
        this.side = side;
    }

    /** The planes, back to front, for tiles of this size in drawing order; empty if too many would be needed. */
    static Optional<List<Plane>> sort(List<Piece> pieces, int side) {
        TilePile pile = new TilePile(side);
        for (Piece piece : pieces) {
            pile.add(piece);
            if (pile.planes.size() > MOST_PLANES) {
                return Optional.empty();
            }
        }
        return Optional.of(pile.planes);
    }

    private void add(Piece piece) {
        int shiftX = Math.floorMod(piece.x(), side);
        int shiftY = Math.floorMod(piece.y(), side);
        Plane home = null;
        for (int i = planes.size() - 1; i >= 0 && !overlaps(planes.get(i), piece); i--) {
            Plane plane = planes.get(i);
            home = plane.shiftX() == shiftX && plane.shiftY() == shiftY && plane.alpha() == piece.alpha()
                    ? plane
                    : home;
        }
        if (home == null) {
            home = new Plane(shiftX, shiftY, piece.alpha(), new HashMap<>());
            planes.add(home);
        }
        home.cells().put(new Place(Math.floorDiv(piece.x(), side), Math.floorDiv(piece.y(), side)), piece.cell());
    }

    private boolean overlaps(Plane plane, Piece piece) {
        int x = piece.x() - plane.shiftX();
        int y = piece.y() - plane.shiftY();
        for (int row = Math.floorDiv(y, side); row * side < y + side; row++) {
            for (int column = Math.floorDiv(x, side); column * side < x + side; column++) {
                if (plane.cells().containsKey(new Place(column, row))) {
                    return true;
                }
            }
        }
        return false;
    }
}
