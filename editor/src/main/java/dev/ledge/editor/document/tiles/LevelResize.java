package dev.ledge.editor.document.tiles;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.RulerGuides;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives a level another size, moving all that is in it so that one of its corners, edges or its middle stays put.
 *
 * @param size in pixels
 * @param anchor what stays put, along each axis: 0 for the start, 0.5 for the middle and 1 for the end
 * @param crops whether the tiles and objects that end up wholly outside are deleted
 */
public record LevelResize(Vec size, Vec anchor, boolean crops) {
    /** How far it moves what is in a level. From the middle, that is whole cells of the coarsest tile layer. */
    public Vec shiftIn(Level level) {
        List<Vec> cells = level.tileLayers().stream().map(TileLayer::cellSize).toList();
        return new Vec(
                shift(
                        size.x() - level.bounds().width(),
                        anchor.x(),
                        cells.stream().mapToDouble(Vec::x).reduce(1, Math::max)),
                shift(
                        size.y() - level.bounds().height(),
                        anchor.y(),
                        cells.stream().mapToDouble(Vec::y).reduce(1, Math::max)));
    }

    /** Resizes a level; throws a {@link Stroke.Refusal} if tiles would be moved beyond what a layer can hold. */
    public Level applyTo(Level level, Catalog catalog) {
        Vec by = shiftIn(level);
        Box before = level.bounds();
        Box after = new Box(0, 0, size.x(), size.y());
        Level result = after.equals(before)
                ? level
                : level.withProps(Level.HEIGHT.set(Level.WIDTH.set(level.props(), size.x()), size.y()));
        if (!by.equals(Vec.ZERO)) {
            result = RulerGuides.move(result, by);
            result = withCameraMoved(
                    ObjectEdits.move(
                            result,
                            catalog,
                            level.objects().map(LevelObject::id).toList(),
                            by),
                    by);
        }
        for (Layer layer : level.layers()) {
            if (layer instanceof TileLayer tiles) {
                result = withTilesMoved(result, tiles, by, before, catalog.definitions());
            } else if (layer instanceof ImageLayer) {
                result = withOffsetMoved(
                        result, layer, ImageLayer.OFFSET, backdropShift(layer.props(), by, size.y() - before.height()));
            }
        }
        return crops
                ? ObjectEdits.remove(
                        result,
                        result.objects()
                                .filter(object -> isOutside(catalog.box(object), after))
                                .map(LevelObject::id)
                                .collect(Collectors.toSet()))
                : result;
    }

    private static boolean isOutside(Box box, Box level) {
        return !box.overlaps(level) && !level.contains(box.centre());
    }

    private static double shift(double growth, double anchor, double cell) {
        return anchor == 0 || anchor == 1 ? growth * anchor + 0.0 : Math.rint(growth * anchor / cell) * cell + 0.0;
    }

    /** A picture that scrolls with the level moves with it. A distant one stays with the edge that it hangs from. */
    private static Vec backdropShift(Props backdrop, Vec by, double growthDown) {
        Vec parallax = ImageLayer.PARALLAX.get(backdrop);
        double carried = ImageLayer.ANCHOR.get(backdrop).equals("bottom") ? growthDown : 0;
        return new Vec(parallax.x() == 1 ? by.x() : 0, parallax.y() == 1 ? by.y() - carried : 0);
    }

    /** Whole cells go by moving the tiles, and what is left over by the offset, so any grid stays true to the others. */
    private Level withTilesMoved(Level level, TileLayer layer, Vec by, Box before, Definitions definitions) {
        Vec offset = TileLayer.OFFSET.get(layer.props());
        Vec cell = layer.cellSize();
        int across = cellsIn(by.x(), offset.x(), cell.x());
        int down = cellsIn(by.y(), offset.y(), cell.y());
        Level moved =
                withOffsetMoved(level, layer, TileLayer.OFFSET, by.minus(new Vec(across * cell.x(), down * cell.y())));
        TileLayer placed = moved.layer(layer.id()) instanceof TileLayer found ? found : layer;
        CellArea kept = TileEdits.cellsOf(placed, level.bounds());
        TileGrid.Edit grid = TileGrid.EMPTY.edit();
        try {
            layer.grid().forEach((column, row, tile) -> {
                if (crops && !kept.contains(column + across, row + down)) {
                    return;
                }
                if (!TileGrid.LIMITS.contains(column + across, row + down)) {
                    throw new Stroke.Refusal("The tiles of " + Subject.quote(layer.name())
                            + " would move beyond the last cell that a layer can have.");
                }
                grid.set(column + across, row + down, tile);
            });
        } catch (TileGrid.TooLargeException e) {
            throw new Stroke.Refusal(String.valueOf(e.getMessage()));
        }
        // Ground has no border at the level's edge, so an edge that has moved changes the tiles along it.
        CellArea was = TileEdits.cellsOf(placed, before.moved(by));
        new Autotiler(placed, definitions, kept)
                .mend(
                        grid,
                        Stream.concat(edgesOf(was, kept), edgesOf(kept, was)).toList());
        return moved.withLayer(placed.withGrid(grid.done()));
    }

    /** Leaves the offset as it is if the way is whole cells, and otherwise within one cell. */
    private static int cellsIn(double way, double offset, double cell) {
        return (int) Math.max(
                -TileGrid.LIMITS.columns(),
                Math.min(TileGrid.LIMITS.columns(), Math.floor((way % cell == 0 ? way : way + offset) / cell)));
    }

    /** The edges of an area that the other does not share, as areas with no thickness. */
    private static Stream<CellArea> edgesOf(CellArea area, CellArea other) {
        return Stream.of(
                        new CellArea(area.column(), area.row(), 0, area.column() == other.column() ? 0 : area.rows()),
                        new CellArea(
                                area.endColumn(),
                                area.row(),
                                0,
                                area.endColumn() == other.endColumn() ? 0 : area.rows()),
                        new CellArea(area.column(), area.row(), area.row() == other.row() ? 0 : area.columns(), 0),
                        new CellArea(
                                area.column(), area.endRow(), area.endRow() == other.endRow() ? 0 : area.columns(), 0))
                .filter(edge -> edge.columns() + edge.rows() > 0);
    }

    private static Level withOffsetMoved(Level level, Layer layer, Property<Vec> offset, Vec by) {
        Vec wanted = offset.get(layer.props()).plus(by);
        Level moved = LayerEdits.set(level, layer.id(), offset, offset.value(offset.set(Props.EMPTY, wanted)));
        return withKeysMoved(moved, Track.Scope.LAYER, layer.id(), offset.name(), by);
    }

    private static Level withCameraMoved(Level level, Vec by) {
        Props camera = PlayProperties.CAMERA.in(level.props());
        Level result = level;
        for (Property<Vec> point : List.of(PlayProperties.FOCUS, PlayProperties.BOUNDS_CORNER)) {
            Vec bounds = PlayProperties.BOUNDS_SIZE.get(camera);
            // Along an axis on which the camera keeps to the level's own bounds, their corner stays the level's.
            Vec way = point == PlayProperties.FOCUS
                    ? by
                    : new Vec(bounds.x() > 0 ? by.x() : 0, bounds.y() > 0 ? by.y() : 0);
            List<String> path = PlayProperties.CAMERA.pathTo(point);
            if (point == PlayProperties.BOUNDS_CORNER || usesFocus(level)) {
                Value value =
                        point.value(point.set(Props.EMPTY, point.get(camera).plus(way)));
                result = result.withProps(
                        Overrides.set(result.props(), Props.EMPTY, PlayProperties.CAMERA, point, value));
            }
            result = withKeysMoved(result, Track.Scope.LEVEL, "", String.join(".", path), way);
        }
        return result;
    }

    private static boolean usesFocus(Level level) {
        Props camera = PlayProperties.CAMERA.in(level.props());
        String weight = String.join(".", PlayProperties.CAMERA.pathTo(PlayProperties.FOCUS_WEIGHT));
        return camera.has(PlayProperties.FOCUS.name())
                || PlayProperties.FOCUS_WEIGHT.get(camera) > 0
                || level.timelines().stream()
                        .flatMap(timeline -> timeline.tracks().stream())
                        .anyMatch(track -> track.property().equals(weight));
    }

    private static Level withKeysMoved(Level level, Track.Scope scope, String id, String point, Vec by) {
        Map<String, Vec> ways = Map.of(point, by, point + ".x", new Vec(by.x(), 0), point + ".y", new Vec(0, by.y()));
        UnaryOperator<Track> move = track -> {
            Vec way = ways.get(track.property());
            return way == null || !track.animates(scope, id)
                    ? track
                    : track.withKeys(track.keys().stream()
                            .map(key -> key.with(Track.VALUE.name(), moved(Track.valueOf(key), way)))
                            .toList());
        };
        return by.equals(Vec.ZERO)
                ? level
                : level.withTimelines(level.timelines().stream()
                        .map(timeline -> timeline.withTracks(
                                timeline.tracks().stream().map(move).toList()))
                        .toList());
    }

    /** A key holds a whole point, or one half of it; the way is then along that axis only. */
    private static Value moved(Value value, Vec way) {
        if (value instanceof Value.Num number) {
            return Value.of(number.value() + way.x() + way.y());
        }
        return value instanceof Props pair
                ? ObjectProperties.Y.set(
                        ObjectProperties.X.set(pair, ObjectProperties.X.get(pair) + way.x()),
                        ObjectProperties.Y.get(pair) + way.y())
                : value;
    }
}
