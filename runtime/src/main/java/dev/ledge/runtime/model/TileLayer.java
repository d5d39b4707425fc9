package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A grid of tiles.
 *
 * @param tilesets the names of the tilesets that its {@link Cells} refer to by place
 */
public record TileLayer(String id, Props props, List<String> tilesets, TileGrid grid) implements Layer {
    /** This layer's {@code type} in a file. */
    @Internal
    public static final String TYPE = "tiles";

    @Internal
    public static final Property<Double> CELL_WIDTH = side("cellWidth").help("The width of a cell.");

    @Internal
    public static final Property<Double> CELL_HEIGHT = side("cellHeight").help("The height of a cell.");

    @Internal
    public static final Property<Vec> OFFSET =
            Property.vector("offset", 0, 0).unit("px").help("Where the top left of cell 0, 0 is.");

    @Internal
    public static final Property<String> TINT =
            Property.text("tint", PropertyType.COLOR).help("Multiplies every colour of its tiles.");

    @Internal
    public static final Property<Vec> PARALLAX = ImageLayer.PARALLAX.help(
            "How fast it scrolls in play: 1 with the level, 0 not at all. Only a layer at 1, 1 collides.");

    @Internal
    public static final Property<Boolean> COLLIDES = Property.flag("collides", true)
            .relevantWhen(props -> PARALLAX.get(props).equals(PARALLAX.fallback()))
            .help("Whether its tiles' collision counts. Turn it off for scenery.");

    @Internal
    public static final Property<String> ORDER = Property.choice(
                    "order", List.of("right-down", "right-up", "left-down", "left-up"))
            .latecomer()
            .label("Drawing order")
            .relevantWhen(props -> props.has("order"))
            .help(
                    "The way along each row, and from row to row, in which tiles are drawn. It shows where they overlap.");

    @Internal
    public static final Property<Boolean> LIKE_TILED = Property.flag("likeTiled", false)
            .latecomer()
            .label("Draw like Tiled")
            .relevantWhen(props -> props.has("likeTiled"))
            .help(
                    "Keeps two quirks of an imported map: a translucent tint darkens opaque tiles, and flipped tiles blur between whole pixels.");

    @Internal
    public static final Section TILES = Section.of(
            "Tiles",
            "What a layer of type \"tiles\" has.",
            CELL_WIDTH,
            CELL_HEIGHT,
            OFFSET,
            TINT,
            PARALLAX,
            COLLIDES,
            ORDER,
            LIKE_TILED);

    public TileLayer {
        tilesets = List.copyOf(tilesets);
    }

    /** A layer with no tiles. */
    public TileLayer(String id, Props props) {
        this(id, props, List.of(), TileGrid.EMPTY);
    }

    @Override
    public TileLayer withProps(Props newProps) {
        return new TileLayer(id, newProps, tilesets, grid);
    }

    public TileLayer withGrid(TileGrid newGrid) {
        return new TileLayer(id, props, tilesets, newGrid);
    }

    @Internal
    public TileLayer withTilesets(List<String> names) {
        return new TileLayer(id, props, names, grid);
    }

    /** The layer with this tileset among its own, so that cells can refer to it. */
    public TileLayer using(String tileset) {
        return tilesets.contains(tileset)
                ? this
                : withTilesets(
                        Stream.concat(tilesets.stream(), Stream.of(tileset)).toList());
    }

    /** The name of a cell's tileset; empty for an empty cell. */
    public String tilesetOf(int cell) {
        int place = Cells.tileset(cell);
        return place >= 0 && place < tilesets.size() ? tilesets.get(place) : "";
    }

    /** What its tileset says of a cell's tile; null if the cell is empty or its tileset is not defined. */
    @Internal
    public @Nullable Tile tileOf(int cell, Definitions definitions) {
        Tileset tileset = cell == Cells.EMPTY ? null : definitions.tilesets().get(tilesetOf(cell));
        return tileset == null ? null : tileset.tile(Cells.tile(cell));
    }

    /** Whether its tiles take part in play. */
    public boolean collides() {
        return COLLIDES.get(props) && PARALLAX.get(props).equals(PARALLAX.fallback());
    }

    /** The width and height of a cell, in pixels. */
    public Vec cellSize() {
        return new Vec(CELL_WIDTH.get(props), CELL_HEIGHT.get(props));
    }

    /** The column of the cells at this x of the level. */
    public int columnAt(double x) {
        return (int) Math.floor((x - OFFSET.get(props).x()) / CELL_WIDTH.get(props));
    }

    /** The row of the cells at this y of the level. */
    public int rowAt(double y) {
        return (int) Math.floor((y - OFFSET.get(props).y()) / CELL_HEIGHT.get(props));
    }

    /** Where some cells lie in the level. */
    public Box boxOf(CellArea area) {
        Vec offset = OFFSET.get(props);
        Vec size = cellSize();
        return new Box(
                offset.x() + area.column() * size.x(),
                offset.y() + area.row() * size.y(),
                area.columns() * size.x(),
                area.rows() * size.y());
    }

    /** The cells that overlap a part of the level; not those that only touch it. */
    public CellArea cellsIn(Box box) {
        Vec offset = OFFSET.get(props);
        int column = columnAt(box.x());
        int row = rowAt(box.y());
        return new CellArea(
                column,
                row,
                (int) Math.ceil((box.right() - offset.x()) / CELL_WIDTH.get(props)) - column,
                (int) Math.ceil((box.bottom() - offset.y()) / CELL_HEIGHT.get(props)) - row);
    }

    @Override
    public List<Section> sections() {
        return List.of(SECTION, TILES);
    }

    private static Property<Double> side(String name) {
        return Property.number(name, 32).unit("px").atLeast(1).atMost(4096);
    }
}
