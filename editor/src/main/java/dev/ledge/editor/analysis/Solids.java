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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The solid objects and tiles of a level, by place. Tiles are looked up only where they are asked for. */
final class Solids {
    /** How many solids, one after another, a way out may lead through. */
    private static final int MOST_CROSSED = 64;

    private final Box bounds;
    private final Catalog catalog;
    private final SpatialGrid<Solid> objects;
    private final List<Tiles> tiles;

    /** A layer, and the solids that each of its cells' values makes in cell 0, 0. */
    private record Tiles(TileLayer layer, Map<Integer, List<Solid>> byCell) {}

    Solids(Level level, Catalog catalog) {
        this.catalog = catalog;
        bounds = level.bounds();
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

    /** Whether the middle of a body is in a wall. */
    boolean bury(Box body) {
        return !wallsIn(body.centre().bounds().grown(0.01)).isEmpty();
    }

    /** The shortest straight move that takes a body clear of every wall. */
    Optional<Vec> wayOut(Box body) {
        return Stream.of(new Vec(0, -1), new Vec(-1, 0), new Vec(1, 0), new Vec(0, 1))
                .flatMap(direction -> wayOut(body, direction).stream())
                .min(Comparator.comparingDouble(Vec::length));
    }

    /** How far a body must go in one direction to be clear of every wall, if it is still in the level by then. */
    private Optional<Vec> wayOut(Box body, Vec direction) {
        Box box = body;
        for (int i = 0; i < MOST_CROSSED && bounds.contains(box.centre()); i++) {
            Box here = box;
            OptionalDouble depth = wallsIn(here).stream()
                    .mapToDouble(solid -> direction.y() < 0
                            ? here.bottom() - solid.topBetween(here.x(), here.right())
                            : direction.y() > 0
                                    ? solid.box().bottom() - here.y()
                                    : direction.x() < 0
                                            ? here.right() - solid.box().x()
                                            : solid.box().right() - here.x())
                    .max();
            if (depth.isEmpty()) {
                return Optional.of(box.topLeft().minus(body.topLeft()));
            }
            box = box.moved(direction.times(Math.ceil(depth.getAsDouble())));
        }
        return Optional.empty();
    }

    private List<Solid> solidsOf(TileLayer layer, int cell) {
        return TileBodies.of(layer.withGrid(TileGrid.EMPTY.with(0, 0, cell)), catalog.definitions()).stream()
                .flatMap(body -> Stream.ofNullable(Solid.of(body.props(), catalog)))
                .toList();
    }
}
