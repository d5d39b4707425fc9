package dev.ledge.editor.document.tiles;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Painting in progress on one layer. Its cost follows the cells that it covers, not the layer's size. Tiles go only
 * within the level, but can be erased anywhere.
 */
public final class Stroke {
    private final TileLayer began;
    private final TileLayer layer;
    private final CellArea level;
    private final TileGrid.Edit grid;
    private final Autotiler autotiler;
    private final @Nullable Source source;
    private final List<CellArea> unmended = new ArrayList<>();

    /** False for a stamp of a terrain's own tiles, which is how a designer overrules the autotiling. */
    private final boolean mends;

    /** Says what to put in a cell that holds {@code now}. */
    private interface Source {
        int cellAt(int column, int row, int now);
    }

    /**
     * Starts on a layer of a level with these bounds.
     *
     * @param origin where the top left of a pattern lies
     */
    public Stroke(TileLayer layer, Definitions definitions, Box bounds, Ink ink, Spot origin) {
        began = layer;
        TileLayer ready = layer;
        for (String tileset : ink.tilesets()) {
            ready = ready.using(tileset);
        }
        if (ready.tilesets().size() > Cells.MOST_TILESETS) {
            throw new Refusal(
                    "A layer can use no more than " + Cells.MOST_TILESETS + " tilesets. Paint on another layer.");
        }
        this.layer = ready;
        level = TileEdits.cellsOf(layer, bounds);
        grid = layer.grid().edit();
        autotiler = new Autotiler(ready, definitions, level);
        Stamp stamp = ink instanceof Ink.Pattern pattern
                ? pattern.stamp()
                : ink instanceof Ink.Scatter scatter ? scatter.stamp() : null;
        mends = stamp == null
                || Arrays.stream(stamp.cells()).noneMatch(cell -> autotiler.isChosen(translated(stamp, cell)));
        source = sourceOf(ink, definitions, origin);
    }

    /** Says why an edit cannot be made, in a sentence for the designer. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }

    /** Covers an area. */
    public Stroke paint(CellArea wanted) {
        if (source == null) {
            erase(wanted);
            return this;
        }
        CellArea area = wanted.intersection(level);
        if ((long) area.columns() * area.rows() > TileEdits.MOST_CELLS) {
            throw TileEdits.tooMany();
        }
        boolean groundChanged = false;
        for (int row = area.row(); row < area.endRow(); row++) {
            for (int column = area.column(); column < area.endColumn(); column++) {
                int now = grid.get(column, row);
                int cell = source.cellAt(column, row, now);
                groundChanged |= autotiler.groundOf(now) != autotiler.groundOf(cell) || autotiler.isChosen(cell);
                set(column, row, cell);
            }
        }
        if (groundChanged && mends) {
            unmended.add(area);
        }
        return this;
    }

    /** Has the terrain in and around an area put right, whatever the ink. */
    public Stroke mend(CellArea area) {
        unmended.add(area);
        return this;
    }

    /** The layer as painted so far; the very one that it began with if that has come to nothing. */
    public TileLayer result() {
        autotiler.mend(grid, unmended);
        unmended.clear();
        TileGrid painted = grid.done();
        return painted.equals(began.grid()) ? began : layer.withGrid(painted);
    }

    private void erase(CellArea area) {
        boolean[] groundWent = {false};
        // Cells that an earlier part of the stroke has erased come up again, and change nothing.
        began.grid().forEach(area, (column, row, cell) -> {
            groundWent[0] |= autotiler.groundOf(cell) != null;
            set(column, row, Cells.EMPTY);
        });
        if (groundWent[0]) {
            unmended.add(area);
        }
    }

    private void set(int column, int row, int cell) {
        try {
            grid.set(column, row, cell);
        } catch (TileGrid.TooLargeException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    private @Nullable Source sourceOf(Ink ink, Definitions definitions, Spot origin) {
        if (ink instanceof Ink.Pattern pattern) {
            Stamp stamp = pattern.stamp();
            return (column, row, now) -> {
                int cell = stamp.grid()
                        .get(
                                Math.floorMod(column - origin.column(), stamp.columns()),
                                Math.floorMod(row - origin.row(), stamp.rows()));
                return cell == Cells.EMPTY ? now : translated(stamp, cell);
            };
        }
        if (ink instanceof Ink.Scatter scatter && !scatter.stamp().isEmpty()) {
            Stamp stamp = scatter.stamp();
            Lottery lottery = new Lottery(stamp.cells(), cell -> {
                Tileset tileset = definitions.tilesets().get(stamp.tilesetOf(cell));
                return Tile.CHANCE.get(tileset == null ? Props.EMPTY : tileset.stated(Cells.tile(cell)));
            });
            return (column, row, now) -> translated(stamp, lottery.draw(column, row, scatter.seed()));
        }
        Ground ground =
                ink instanceof Ink.OfTerrain wanted ? autotiler.ground(wanted.tileset(), wanted.terrain()) : null;
        if (ground != null) {
            return (column, row, now) -> autotiler.isChosen(now) && autotiler.groundOf(now) == ground
                    ? now
                    : ground.cellFor(0, column, row, now);
        }
        return ink instanceof Ink.Eraser ? null : (column, row, now) -> now;
    }

    private int translated(Stamp stamp, int cell) {
        return Stamp.inPlace(cell, layer.tilesets().indexOf(stamp.tilesetOf(cell)));
    }
}
