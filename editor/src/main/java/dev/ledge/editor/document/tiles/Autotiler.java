package dev.ledge.editor.document.tiles;

import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each cell of a terrain the tile that suits its neighbours. A cell's terrain is known from its tile, so nothing
 * more is stored, and the result depends only on where the ground is, not on the order in which it was painted.
 */
final class Autotiler {
    private static final Member NOBODY = new Member(null, false);

    private final CellArea level;

    /** By the place of a tileset, and a tile's row and column in it. Arrays, since a wide fill asks about millions. */
    private final Member[][][] members;

    private final Map<List<String>, Ground> grounds = new HashMap<>();

    /** What a tile is to the terrains: of which ground, and whether it is one that gets chosen. */
    private record Member(@Nullable Ground ground, boolean chosen) {}

    /** Prepares the terrains of a layer's tilesets. Ground runs on past the edges of {@code level}, with no border. */
    Autotiler(TileLayer layer, Definitions definitions, CellArea level) {
        this.level = level;
        members = new Member[layer.tilesets().size()][0][0];
        for (int place = 0; place < layer.tilesets().size(); place++) {
            String name = layer.tilesets().get(place);
            Tileset tileset = definitions.tilesets().get(name);
            if (tileset != null) {
                learn(name, tileset, place);
            }
        }
    }

    /** Null if there is no such terrain, or it has no tiles. */
    @Nullable
    Ground ground(String tileset, String terrain) {
        return grounds.get(List.of(tileset, terrain));
    }

    /** The ground that a cell is part of or joins. */
    @Nullable
    Ground groundOf(int cell) {
        return member(cell).ground;
    }

    /** Whether the cell's tile is one that autotiling chooses, and so may replace. */
    boolean isChosen(int cell) {
        return member(cell).chosen;
    }

    /** Whether two cells are the same to a fill: of one terrain, or else the same tile however it is flipped. */
    boolean areAlike(int cell, int other) {
        return Cells.withFlips(cell, 0) == Cells.withFlips(other, 0)
                || (isChosen(cell) && isChosen(other) && groundOf(cell) == groundOf(other));
    }

    /** Puts right the tiles of some areas and of the cells around them. */
    void mend(TileGrid.Edit grid, List<CellArea> changed) {
        if (grounds.isEmpty() || changed.isEmpty()) {
            return;
        }
        // A tile is only ever replaced by one of the same ground, so it is safe to read the grid as it was.
        TileGrid before = grid.done();
        // The runs of a fill, and the touches of a brush, overlap once they are grown.
        Map<Integer, BitSet> visited = new HashMap<>();
        TileGrid.Visitor mender = (column, row, cell) -> {
            Member member = member(cell);
            BitSet columns = visited.computeIfAbsent(row, unused -> new BitSet());
            if (member.chosen && member.ground != null && !columns.get(column - TileGrid.LIMITS.column())) {
                columns.set(column - TileGrid.LIMITS.column());
                grid.set(column, row, member.ground.cellFor(mask(grid, member.ground, column, row), column, row, cell));
            }
        };
        changed.forEach(area -> before.forEach(area.grown(1), mender));
    }

    private int mask(TileGrid.Edit grid, Ground ground, int column, int row) {
        boolean inside = level.contains(column, row);
        int mask = 0;
        for (Neighbour each : Neighbour.ALL) {
            int x = column + each.across();
            int y = row + each.down();
            if (inside) {
                x = Math.max(level.column(), Math.min(level.endColumn() - 1, x));
                y = Math.max(level.row(), Math.min(level.endRow() - 1, y));
            }
            mask |= ground.meets(groundOf(grid.get(x, y))) ? each.bit() : 0;
        }
        return mask;
    }

    private Member member(int cell) {
        int place = Cells.tileset(cell);
        int row = Cells.row(Cells.tile(cell));
        int column = Cells.column(Cells.tile(cell));
        return place >= 0
                        && place < members.length
                        && row < members[place].length
                        && column < members[place][row].length
                ? members[place][row][column]
                : NOBODY;
    }

    private void learn(String name, Tileset tileset, int place) {
        Map<Integer, Member> byTile = new HashMap<>();
        for (Terrain terrain : Terrain.allOf(tileset)) {
            Ground ground = new Ground(terrain, tileset, place);
            if (!ground.tiles().isEmpty()) {
                grounds.put(List.of(name, terrain.name()), ground);
                Member chosen = new Member(ground, true);
                terrain.joins().forEach(tile -> byTile.put(tile, new Member(ground, false)));
                ground.tiles().forEach(tile -> byTile.put(tile, chosen));
            }
        }
        int columns = byTile.keySet().stream().mapToInt(Cells::column).max().orElse(-1) + 1;
        members[place] =
                new Member[byTile.keySet().stream().mapToInt(Cells::row).max().orElse(-1) + 1][columns];
        Arrays.stream(members[place]).forEach(row -> Arrays.fill(row, NOBODY));
        byTile.forEach((tile, member) -> members[place][Cells.row(tile)][Cells.column(tile)] = member);
    }
}
