package dev.ledge.editor.document.tiles;

import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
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
    private final Map<Integer, Member> members = new HashMap<>();
    private final Map<List<String>, Ground> grounds = new HashMap<>();

    // Most cells are like the one before, and a wide fill asks about millions.
    private int lastCell = Cells.EMPTY;
    private Member lastMember = NOBODY;

    /** What a tile is to the terrains: of which ground, and whether it is one that gets chosen. */
    private record Member(@Nullable Ground ground, boolean chosen) {}

    /** Prepares the terrains of a layer's tilesets. Ground runs on past the edges of {@code level}, with no border. */
    Autotiler(TileLayer layer, Definitions definitions, CellArea level) {
        this.level = level;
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
        if (members.isEmpty() || changed.isEmpty()) {
            return;
        }
        // A tile is only ever replaced by one of the same ground, so it is safe to read the grid as it was.
        TileGrid before = grid.done();
        TileGrid.Visitor mender = (column, row, cell) -> {
            Member member = member(cell);
            if (member.chosen && member.ground != null) {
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
        if (cell != lastCell) {
            lastCell = cell;
            lastMember = members.getOrDefault(Cells.withFlips(cell, 0), NOBODY);
        }
        return lastMember;
    }

    private void learn(String name, Tileset tileset, int place) {
        for (Terrain terrain : Terrain.allOf(tileset)) {
            Ground ground = new Ground(terrain, tileset, place);
            if (!ground.tiles().isEmpty()) {
                grounds.put(List.of(name, terrain.name()), ground);
                Member chosen = new Member(ground, true);
                terrain.joins().forEach(tile -> members.put(Cells.of(place, tile), new Member(ground, false)));
                ground.tiles().forEach(tile -> members.put(Cells.of(place, tile), chosen));
            }
        }
    }
}
