package dev.ledge.editor.document.tiles;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.List;
import java.util.Optional;

/**
 * Edits of a level's tiles. Each takes the layer to change, which is added to the level if it is new and gets a tile,
 * and the definitions that the level sees. One that is too large throws a {@link Stroke.Refusal}.
 */
public final class TileEdits {
    /** The most cells that one rectangle or fill paints, which keeps it to a moment's work. */
    static final int MOST_CELLS = 2048 * 2048;

    private TileEdits() {}

    /** The cells of a layer that lie in a level with these bounds, wholly or in part. */
    public static CellArea cellsOf(TileLayer layer, Box bounds) {
        return layer.cellsIn(bounds).intersection(TileGrid.LIMITS);
    }

    /** Paints areas; {@code origin} is where the top left of a pattern lies. */
    public static Level paint(
            Level level, Definitions definitions, TileLayer layer, Ink ink, Spot origin, List<CellArea> areas) {
        Stroke stroke = new Stroke(layer, definitions, level.bounds(), ink, origin);
        areas.forEach(stroke::paint);
        return with(level, stroke.result());
    }

    /** Paints all that a {@link Flood} reaches within the level. */
    public static Level fill(Level level, Definitions definitions, TileLayer layer, Ink ink, Spot start) {
        return paint(
                level,
                definitions,
                layer,
                ink,
                start,
                Flood.from(layer, definitions, cellsOf(layer, level.bounds()), start, MOST_CELLS)
                        .orElseThrow(TileEdits::tooMany));
    }

    /** Erases an area, and puts a stamp with its top left at a cell. Terrain is mended at both places. */
    public static Level replace(
            Level level, Definitions definitions, TileLayer layer, CellArea erased, Stamp stamp, Spot corner) {
        TileLayer lifted = new Stroke(layer, definitions, level.bounds(), new Ink.Eraser(), corner)
                .paint(erased)
                .result();
        CellArea target = corner.area(stamp.columns(), stamp.rows());
        return with(
                level,
                new Stroke(lifted, definitions, level.bounds(), new Ink.Pattern(stamp), corner)
                        .paint(target)
                        .mend(target)
                        .result());
    }

    /** The terrain that a cell's tile is chosen for, if there is one. */
    public static Optional<Ink.OfTerrain> terrainAt(TileLayer layer, Definitions definitions, Spot spot) {
        Autotiler autotiler = new Autotiler(layer, definitions, CellArea.NONE);
        int cell = layer.grid().get(spot.column(), spot.row());
        return Optional.ofNullable(autotiler.groundOf(cell))
                .filter(ground -> autotiler.isChosen(cell))
                .map(ground -> new Ink.OfTerrain(layer.tilesetOf(cell), ground.name));
    }

    /** The level with this version of a layer. A new one goes behind the objects, unless it has no tiles. */
    public static Level with(Level level, TileLayer layer) {
        if (level.layer(layer.id()) != null) {
            return level.withLayer(layer);
        }
        return layer.grid().isEmpty() ? level : LayerEdits.insert(level, LayerEdits.placeForTiles(level), layer);
    }

    static Stroke.Refusal tooMany() {
        return new Stroke.Refusal("That is more than 2,048 by 2,048 cells. Paint it in parts.");
    }
}
