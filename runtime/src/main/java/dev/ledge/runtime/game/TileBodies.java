package dev.ledge.runtime.game;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Turns a tile layer's collision into unseen objects, as few as will cover it. So tiles need no physics of their own,
 * and whatever works on a platform, a ladder or spikes works on them too.
 */
@Internal
public final class TileBodies {
    /** The kind of these objects, which no level defines. Each is also tagged with the built-in kind that it is like. */
    static final String KIND = "(tiles)";

    private static final Map<Tile.Collision, Props> TEMPLATES = Map.of(
            Tile.Collision.SOLID, template("platform", Props.EMPTY),
            Tile.Collision.ONE_WAY, template("platform", BodyProperties.ONE_WAY.set(Props.EMPTY, true)),
            Tile.Collision.SLOPE, template("platform", BodyProperties.SHAPE.set(Props.EMPTY, "slope")),
            Tile.Collision.HAZARD,
                    template("spikes", BodyProperties.TYPE.set(Props.EMPTY, "sensor"))
                            .withAt(Hazard.SETTINGS.path(), Props.EMPTY),
            Tile.Collision.LADDER,
                    template("ladder", BodyProperties.ONE_WAY.set(Props.EMPTY, true))
                            .withAt(Ladder.SETTINGS.path(), Props.EMPTY));

    private final TileLayer layer;
    private final Definitions definitions;
    private final Map<Integer, List<TilePart>> partsByCell = new HashMap<>();

    /** Equal lists of parts are one instance, so that cells can be matched by identity. */
    private final Map<List<TilePart>, List<TilePart>> canonical = new HashMap<>();

    private final List<LevelObject> objects = new ArrayList<>();

    private TileBodies(TileLayer layer, Definitions definitions) {
        this.layer = layer;
        this.definitions = definitions;
    }

    /**
     * The objects that stand for a layer, in a fixed order, each stating all its properties. An id names the layer and a cell.
     *
     * @param definitions complete ones, such as a catalog's
     */
    public static List<LevelObject> of(TileLayer layer, Definitions definitions) {
        TileBodies bodies = new TileBodies(layer, definitions);
        if (layer.collides()) {
            layer.grid().compareWith(TileGrid.EMPTY, bodies::cover);
        }
        return bodies.objects;
    }

    /** Boxes end at a chunk's edge, which keeps each small enough for the physics' grid. */
    private void cover(CellArea chunk) {
        BitSet covered = new BitSet();
        layer.grid().forEach(chunk, (column, row, cell) -> {
            List<TilePart> parts = covered.get(bit(chunk, column, row)) ? List.of() : partsOf(cell);
            if (parts.size() == 1 && parts.get(0).collision() == Tile.Collision.LADDER) {
                addLadder(column, row, parts);
            } else if (!parts.isEmpty()) {
                CellArea area = grow(column, row, parts, chunk, covered);
                for (int down = area.row(); down < area.endRow(); down++) {
                    covered.set(bit(chunk, column, down), bit(chunk, column, down) + area.columns());
                }
                parts.forEach(part -> add(part, area));
            }
        });
    }

    /** A ladder is never cut in two, since the top of each piece could be stood on. */
    private void addLadder(int column, int top, List<TilePart> parts) {
        if (!holds(column, top - 1, parts)) {
            int rows = 1;
            while (holds(column, top + rows, parts)) {
                rows++;
            }
            add(parts.get(0), new CellArea(column, top, 1, rows));
        }
    }

    /** As far to the right as like cells go, and then as far down as whole rows of them do. */
    private CellArea grow(int left, int top, List<TilePart> parts, CellArea chunk, BitSet covered) {
        BiPredicate<Integer, Integer> free = (column, row) ->
                chunk.contains(column, row) && !covered.get(bit(chunk, column, row)) && holds(column, row, parts);
        int columns = 1;
        while (parts.stream().allMatch(TilePart::joinsAcross) && free.test(left + columns, top)) {
            columns++;
        }
        int rows = 1;
        for (boolean whole = parts.stream().allMatch(TilePart::joinsDown); whole; rows += whole ? 1 : 0) {
            for (int i = 0; i < columns && whole; i++) {
                whole = free.test(left + i, top + rows);
            }
        }
        return new CellArea(left, top, columns, rows);
    }

    private void add(TilePart part, CellArea area) {
        Box cells = layer.boxOf(area);
        Vec cell = layer.cellSize();
        Box within = part.box();
        Props props = requireNonNull(TEMPLATES.get(part.collision()))
                .with("x", cells.x() + within.x() * cell.x())
                .with("y", cells.y() + within.y() * cell.y())
                .with("width", cells.width() * within.width())
                .with("height", cells.height() * within.height());
        boolean slope = part.collision() == Tile.Collision.SLOPE;
        if (slope) {
            props = ObjectProperties.FLIP_Y.set(
                    ObjectProperties.FLIP_X.set(props, part.corner().x() == 0),
                    part.corner().y() == 0);
        }
        objects.add(
                new LevelObject(layer.id() + "@" + area.column() + "," + area.row() + (slope ? "/" : ""), KIND, props));
    }

    @SuppressWarnings("ReferenceEquality") // See canonical.
    private boolean holds(int column, int row, List<TilePart> parts) {
        return partsOf(layer.grid().get(column, row)) == parts;
    }

    private List<TilePart> partsOf(int cell) {
        return partsByCell.computeIfAbsent(cell, unused -> {
            Tile tile = layer.tileOf(cell, definitions);
            return canonical.computeIfAbsent(
                    tile == null ? List.of() : TilePart.of(tile, Cells.flips(cell)), parts -> parts);
        });
    }

    private static int bit(CellArea chunk, int column, int row) {
        return (row - chunk.row()) * chunk.columns() + column - chunk.column();
    }

    private static Props template(String tag, Props body) {
        return Groups.TAGS
                .set(ObjectProperties.VISIBLE.set(Props.EMPTY, false), List.of(tag))
                .withAt(BodyProperties.SECTION.path(), body);
    }
}
