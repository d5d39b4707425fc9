package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.document.tiles.Terrain;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns tilesets into Tiled's. Tiled draws a tile at the size of its image, so each is redrawn at the size that it has in the level. */
final class TilesetWriter {
    private static final double MILLISECONDS = 1000;

    private final Catalog catalog;
    private final Darkroom darkroom;
    private final PropertyWriter properties;
    private final Map<List<Object>, Numbering> known = new HashMap<>();
    private final List<Value> written = new ArrayList<>();
    private final UniqueNames names = new UniqueNames();
    private int nextGid = 1;

    /**
     * The gids of a tileset's tiles.
     *
     * @param sheet its columns and rows; for a collection, none
     */
    record Numbering(int firstGid, Tileset tileset, CellArea sheet) {
        /** A tile's id within the tileset; -1 if there is no such tile. */
        int id(int tile) {
            if (tileset.sheet() == null) {
                return tileset.tile(tile).picture() == null ? -1 : tile;
            }
            return sheet.contains(Cells.column(tile), Cells.row(tile))
                    ? Cells.row(tile) * sheet.columns() + Cells.column(tile)
                    : -1;
        }

        List<Integer> tiles() {
            return tileset.sheet() == null
                    ? tileset.described().keySet().stream()
                            .filter(tile -> id(tile) >= 0)
                            .toList()
                    : IntStream.range(0, sheet.columns() * sheet.rows())
                            .mapToObj(id -> Cells.tileAt(id % sheet.columns(), id / sheet.columns()))
                            .toList();
        }
    }

    TilesetWriter(Catalog catalog, Darkroom darkroom, PropertyWriter properties) {
        this.catalog = catalog;
        this.darkroom = darkroom;
        this.properties = properties;
    }

    /** The entries of the map's {@code tilesets}. */
    List<Value> written() {
        return written;
    }

    /** The first gid that no tileset has. */
    int nextGid() {
        return nextGid;
    }

    /** Adds a tileset as it looks on cells of this size; empty if it is not defined. */
    Optional<Numbering> use(String name, Vec cell) {
        return Optional.ofNullable(catalog.definitions().tilesets().get(name))
                .map(tileset -> known.computeIfAbsent(
                        List.of(name, tileset.keepsSize() ? Vec.ZERO : cell),
                        unused -> add(names.claim(name), tileset, cell)));
    }

    private Numbering add(String name, Tileset tileset, Vec cell) {
        Sprite sheet = tileset.sheet();
        Vec image = sheet == null ? Vec.ZERO : darkroom.sizeOf(sheet);
        Numbering numbering = new Numbering(
                nextGid, tileset, new CellArea(0, 0, tileset.columns((int) image.x()), tileset.rows((int) image.y())));
        List<Integer> numbers = numbering.tiles();
        Vec size = drawnSize(
                tileset,
                new Vec(Tileset.TILE_WIDTH.get(tileset.props()), Tileset.TILE_HEIGHT.get(tileset.props())),
                cell);
        Props entry = Props.EMPTY
                .with("firstgid", nextGid)
                .with("name", name)
                .with("tilewidth", size.x())
                .with("tileheight", size.y())
                .with("tilecount", numbers.size())
                .with("columns", numbering.sheet().columns())
                .with("margin", 0)
                .with("spacing", 0);
        if (sheet != null) {
            TileGrid.Edit grid = TileGrid.EMPTY.edit();
            numbers.forEach(tile -> grid.set(Cells.column(tile), Cells.row(tile), Cells.of(0, tile)));
            entry = picture(name, tileset, grid.done(), size, numbering.sheet()).over(entry);
        }
        Vec offset = Tileset.OFFSET.get(tileset.props());
        entry = offset.length() == 0
                ? entry
                : entry.with(
                        "tileoffset",
                        Props.EMPTY.with("x", Math.rint(offset.x())).with("y", Math.rint(offset.y())));
        List<Value> tiles = numbers.stream()
                .map(tile -> tile(name, numbering, tile, size, cell))
                .filter(tile -> tile.keys().size() > 1)
                .map(Value.class::cast)
                .toList();
        entry = tiles.isEmpty() ? entry : entry.with("tiles", new Value.Items(tiles));
        List<Value> terrains = Terrain.allOf(tileset).stream()
                .<Value>map(terrain -> WangSets.written(terrain, numbering::id))
                .toList();
        written.add(properties.described(
                terrains.isEmpty() ? entry : entry.with("wangsets", new Value.Items(terrains)), tileset.props()));
        nextGid += numbers.isEmpty() ? 1 : numbering.id(numbers.get(numbers.size() - 1)) + 1;
        return numbering;
    }

    private Props tile(String name, Numbering numbering, int number, Vec sheetTile, Vec cell) {
        Tileset tileset = numbering.tileset();
        Tile tile = tileset.tile(number);
        Props stated = tileset.stated(number);
        Props entry = Props.EMPTY.with("id", numbering.id(number));
        Vec size = sheetTile;
        if (tileset.sheet() == null && tile.picture() != null) {
            size = drawnSize(tileset, darkroom.sizeOf(tile.picture()), cell);
            Tileset single = tileset.withProps(
                    tileset.props().with(Tileset.TILES, Props.EMPTY.with(Cells.tileName(number), stated)));
            entry = picture(
                            name + "-" + numbering.id(number),
                            single,
                            TileGrid.EMPTY.with(0, 0, Cells.of(0, number)),
                            size,
                            new CellArea(0, 0, 1, 1))
                    .over(entry);
        }
        entry = stated.text(Retained.CLASS, "").isEmpty() ? entry : entry.with("type", stated.text(Retained.CLASS, ""));
        entry = Tile.CHANCE.get(stated) == 1 ? entry : entry.with("probability", Tile.CHANCE.get(stated));
        entry = tile.collision() == Tile.Collision.NONE ? entry : entry.with("objectgroup", collision(tile, size));
        return properties.described(
                tile.animation() == null ? entry : entry.with("animation", frames(tile.animation(), numbering)),
                stated);
    }

    private static Value frames(Clip clip, Numbering numbering) {
        List<Value> frames = new ArrayList<>();
        for (int i = 0; i < clip.frames().size(); i++) {
            double seconds = i < clip.times().size() && clip.times().get(i) > 0
                    ? clip.times().get(i)
                    : 1 / clip.fps();
            int id = numbering.id(clip.frames().get(i));
            if (id >= 0) {
                frames.add(Props.EMPTY
                        .with("tileid", id)
                        .with("duration", Math.max(1, Math.min(Node.LARGEST, Math.rint(seconds * MILLISECONDS)))));
            }
        }
        return new Value.Items(frames);
    }

    /** One shape, whose class says what it is to a body. */
    private static Props collision(Tile tile, Vec size) {
        Props shape = Props.EMPTY
                .with("id", 1)
                .with("name", "")
                .with("type", tile.collision().key())
                .with("x", 0);
        if (tile.collision() == Tile.Collision.SLOPE) {
            shape = shape.with("y", 0)
                    .with(
                            "polygon",
                            ObjectWriter.points(Stream.of(
                                            new Vec(0, size.y()),
                                            new Vec(0, size.y() * (1 - tile.left())),
                                            new Vec(size.x(), size.y() * (1 - tile.right())),
                                            size)
                                    .distinct()
                                    .toList()));
        } else {
            shape = shape.with("y", Boxes.tidy(size.y() * (1 - tile.height())))
                    .with("width", size.x())
                    .with("height", Boxes.tidy(size.y() * tile.height()));
        }
        return ObjectWriter.group(List.of(shape.with("visible", Value.of(true))))
                .over(Props.EMPTY.with("name", "").with("opacity", 1).with("visible", Value.of(true)));
    }

    /** Tiles side by side, each still and filling its place. */
    private Props picture(String name, Tileset tileset, TileGrid grid, Vec size, CellArea area) {
        Map<String, Value> tiles = tileset.props().child(Tileset.TILES).toMap();
        tiles.replaceAll((key, tile) -> tile instanceof Props stated ? stated.without(Tile.FRAMES.name()) : tile);
        Tileset plain = tileset.withProps(tileset.props()
                .without(Tileset.FIT.name(), Tileset.OFFSET.name())
                .with(Tileset.TILES, Props.of(tiles)));
        Props cells = TileLayer.CELL_HEIGHT.set(TileLayer.CELL_WIDTH.set(Props.EMPTY, size.x()), size.y());
        return darkroom.layer(
                name,
                new TileLayer(name, cells, List.of(name), grid),
                catalog.definitions().withTilesets(Map.of(name, plain)),
                new Vec(size.x() * area.columns(), size.y() * area.rows()));
    }

    private static Vec drawnSize(Tileset tileset, Vec own, Vec cell) {
        return Darkroom.whole(tileset.keepsSize() ? own.times(Tileset.SCALE.get(tileset.props())) : cell);
    }
}
