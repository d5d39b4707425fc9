package dev.ledge.editor.tools;

import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileLayer;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Rounds positions to a grid.
 *
 * @param step the grid's size in pixels
 * @param guided whether other objects and guides attract what is dragged
 */
public record Snap(double step, boolean guided) {
    /** Snapping switched off, which still keeps to whole pixels. */
    public static final Snap OFF = new Snap(1, false);

    /** How near the ground an object's foot must come to be stood on it, in pixels. */
    private static final double GROUND_REACH = 10;

    /** Whether there is a grid. */
    public boolean hasGrid() {
        return step != OFF.step;
    }

    public double round(double position) {
        return Math.rint(position / step) * step;
    }

    Vec round(Vec point) {
        return new Vec(round(point.x()), round(point.y()));
    }

    /** Moves a span the least that puts either of its ends on the grid, and returns its new start. */
    double align(double start, double length) {
        double byStart = round(start);
        double byEnd = round(start + length) - length;
        return !hasGrid() || Math.abs(byStart - start) < Math.abs(byEnd - start) ? byStart : byEnd;
    }

    /** The top that stands a box on nearby ground, which need not lie on the grid; empty if there is none. */
    OptionalDouble onGround(OpenLevel level, Box box, Set<String> ignored) {
        if (!hasGrid()) {
            return OptionalDouble.empty();
        }
        Box feet = new Box(box.x(), box.bottom() - GROUND_REACH, box.width(), 2 * GROUND_REACH);
        DoubleStream ofObjects = level.scene().objectLayers().stream()
                .flatMap(layer -> level.index().objectsIn(layer.id(), feet).stream())
                .filter(other -> !ignored.contains(other.id())
                        && other.box().overlaps(feet)
                        && other.box().y() >= feet.y())
                .filter(other -> Fences.isGround(level.catalog().resolve(other.object())))
                .mapToDouble(other -> other.box().y());
        DoubleStream ofTiles = level.scene().tileLayers().stream()
                .filter(TileLayer::collides)
                .flatMapToDouble(layer -> floors(layer, level.catalog(), feet));
        return DoubleStream.concat(ofObjects, ofTiles)
                .map(top -> top - box.height())
                .min();
    }

    /** The tops of the tiles in an area that can be stood on. */
    private static DoubleStream floors(TileLayer layer, Catalog catalog, Box area) {
        DoubleStream.Builder tops = DoubleStream.builder();
        layer.grid().forEach(layer.cellsIn(area), (column, row, cell) -> {
            if (isFloor(layer, catalog, cell)
                    && !isFloor(layer, catalog, layer.grid().get(column, row - 1))) {
                tops.add(layer.boxOf(new CellArea(column, row, 1, 1)).y());
            }
        });
        return tops.build().filter(top -> top >= area.y());
    }

    private static boolean isFloor(TileLayer layer, Catalog catalog, int cell) {
        Tile tile = layer.tileOf(cell, catalog.definitions());
        return tile != null && (tile.collision() == Tile.Collision.SOLID || tile.collision() == Tile.Collision.ONE_WAY);
    }
}
