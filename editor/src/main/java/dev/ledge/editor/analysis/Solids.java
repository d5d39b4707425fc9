package dev.ledge.editor.analysis;

import dev.ledge.runtime.game.TileBodies;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.SpatialGrid;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The solid objects and tiles of a level, by place. Tiles are looked up only where they are asked for. */
final class Solids {
    private final Catalog catalog;
    private final SpatialGrid<Solid> objects;
    private final List<Tiles> tiles;

    /** A layer, and the solids that each of its cells' values makes in cell 0, 0. */
    private record Tiles(TileLayer layer, Map<Integer, List<Solid>> byCell) {}

    Solids(Level level, Catalog catalog) {
        this.catalog = catalog;
        objects = new SpatialGrid<>(level.bounds().width(), level.bounds().height());
        tiles = level.tileLayers().stream()
                .filter(TileLayer::collides)
                .map(layer -> new Tiles(layer, new HashMap<>()))
                .toList();
    }

    /** Where the body of an object with these resolved properties lies in the level. */
    static Box bodyBox(Props resolved, Catalog catalog) {
        return catalog.bodyBox(resolved).moved(ObjectProperties.box(resolved).topLeft());
    }

    /** Takes in an object, if it is solid. */
    void add(Props resolved) {
        Solid solid = Solid.of(resolved, catalog);
        if (solid != null) {
            objects.add(
                    solid,
                    solid.box().x(),
                    solid.box().y(),
                    solid.box().width(),
                    solid.box().height());
        }
    }

    /** Those that share some area with a box. */
    List<Solid> in(Box area) {
        List<Solid> found = new ArrayList<>();
        objects.query(area.x(), area.y(), area.right(), area.bottom(), found);
        for (Tiles each : tiles) {
            Vec size = each.layer().cellSize();
            each.layer()
                    .grid()
                    .forEach(
                            each.layer().cellsIn(area),
                            (column, row, cell) -> each.byCell()
                                    .computeIfAbsent(cell, unused -> solidsOf(each.layer(), cell))
                                    .forEach(solid ->
                                            found.add(solid.moved(new Vec(column * size.x(), row * size.y())))));
        }
        found.removeIf(solid -> !solid.overlaps(area));
        return found;
    }

    /** Those that a player can pass from no side, and that will not move away. */
    List<Solid> wallsIn(Box area) {
        List<Solid> found = in(area);
        found.removeIf(solid -> solid.oneWay() || solid.fence() || solid.moves());
        return found;
    }

    private List<Solid> solidsOf(TileLayer layer, int cell) {
        return TileBodies.of(layer.withGrid(TileGrid.EMPTY.with(0, 0, cell)), catalog.definitions()).stream()
                .flatMap(body -> Stream.ofNullable(Solid.of(body.props(), catalog)))
                .toList();
    }
}
