package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tiles that are cut from one sheet, or that each have a picture of their own, and what each of them does. */
public final class Tileset {
    @Internal
    public static final Property<String> IMAGE = Sprite.IMAGE
            .latecomer()
            .help(
                    "The sheet: a PNG, JPEG or GIF, by its path from the file that holds this definition. Empty for a collection of images.");

    @Internal
    public static final Property<Integer> TILE_WIDTH = side("tileWidth").help("The width of one tile in the sheet.");

    @Internal
    public static final Property<Integer> TILE_HEIGHT = side("tileHeight").help("The height of one tile in the sheet.");

    @Internal
    public static final Property<Integer> MARGIN =
            ofSheet(Sprite.MARGIN.forgiving()).help("The gap around the sheet's tiles.");

    @Internal
    public static final Property<Integer> SPACING =
            ofSheet(Sprite.SPACING.forgiving()).help("The gap between them.");

    @Internal
    public static final Property<String> FIT = Property.choice("fit", List.of("cell", "own"))
            .latecomer()
            .help(
                    "Whether a tile is stretched to fill its cell, or keeps its own size and stands on the cell's bottom left.");

    @Internal
    public static final Property<Double> SCALE = Sprite.SCALE
            .forgiving()
            .atMost(64)
            .help("Level pixels per image pixel, where tiles keep their own size, and for the grid of a new layer.");

    @Internal
    public static final Property<Vec> OFFSET = Property.vector("offset", 0, 0)
            .forgiving()
            .unit("px")
            .atLeast(-4096)
            .atMost(4096)
            .help("Moves its pictures, but not their collision, from their cells.");

    @Internal
    public static final Property<String> TRANSPARENT = Property.text("transparent", PropertyType.COLOR)
            .latecomer()
            .help("A colour of the images that stands for none.");

    private static final Property<Boolean> RECOLOR = Sprite.RECOLOR;

    @Internal
    public static final Property<String> COLLISION =
            Tile.COLLISION.help("What its tiles are to a body, unless they say otherwise.");

    @Internal
    public static final Section SECTION = Section.of(
            "Tileset",
            "An entry of \"tilesets\".",
            IMAGE,
            TILE_WIDTH,
            TILE_HEIGHT,
            MARGIN,
            SPACING,
            FIT,
            SCALE,
            OFFSET,
            TRANSPARENT,
            RECOLOR,
            COLLISION);

    /** The key under which a tileset describes its tiles, by {@linkplain Cells#tileName name}. */
    @Internal
    public static final String TILES = "tiles";

    /** The key under which a tileset lists its terrains, which only the editor uses. */
    @Internal
    public static final String TERRAINS = "terrains";

    private final Props props;
    private final Path folder;
    private final @Nullable Sprite sheet;
    private final Tile plain;
    private final SortedMap<Integer, Tile> described = new TreeMap<>();

    /** Makes a tileset from its definition in a file in {@code folder}. */
    public Tileset(Props props, Path folder) {
        this.props = props;
        this.folder = folder;
        sheet = picture(IMAGE.get(props));
        Props usual = COLLISION.set(Props.EMPTY, COLLISION.get(props));
        plain = Tile.of(usual, null);
        props.child(TILES).forEach((name, value) -> {
            OptionalInt number = Cells.parseTile(name);
            if (number.isPresent() && value instanceof Props tile) {
                described.put(number.getAsInt(), Tile.of(tile.over(usual), picture(Tile.IMAGE.get(tile))));
            }
        });
    }

    /** Its definition, as its file states it. */
    public Props props() {
        return props;
    }

    /** The folder of the file that defines it. */
    @Internal
    public Path folder() {
        return folder;
    }

    /** Another definition in the same file. */
    public Tileset withProps(Props newProps) {
        return new Tileset(newProps, folder);
    }

    /** The whole sheet as a sprite; null for a collection. */
    @Internal
    public @Nullable Sprite sheet() {
        return sheet;
    }

    /** Whether its tiles keep their own size, and are not stretched to their cells. */
    @Internal
    public boolean keepsSize() {
        return FIT.get(props).equals("own");
    }

    @Internal
    public Tile tile(int number) {
        return described.getOrDefault(number, plain);
    }

    /** The tiles that it says something of, by number. In a collection that is all of them. */
    @Internal
    public SortedMap<Integer, Tile> described() {
        return Collections.unmodifiableSortedMap(described);
    }

    /** What is stated for a tile. */
    public Props stated(int number) {
        return props.child(TILES).child(keyOf(number));
    }

    /** How many whole tiles lie across a sheet this wide. */
    @Internal
    public int columns(int imageWidth) {
        return tilesAlong(imageWidth, TILE_WIDTH.get(props));
    }

    /** How many whole tiles lie down a sheet this high. */
    @Internal
    public int rows(int imageHeight) {
        return tilesAlong(imageHeight, TILE_HEIGHT.get(props));
    }

    /** Where a tile lies in the sheet, in its pixels, whether or not the sheet reaches so far. */
    @Internal
    public Box source(int number) {
        double width = TILE_WIDTH.get(props);
        double height = TILE_HEIGHT.get(props);
        return new Box(
                MARGIN.get(props) + Cells.column(number) * (width + SPACING.get(props)),
                MARGIN.get(props) + Cells.row(number) * (height + SPACING.get(props)),
                width,
                height);
    }

    /** The sheet and its tiles' own pictures. */
    @Internal
    public List<Sprite> pictures() {
        return Stream.concat(
                        Stream.ofNullable(sheet),
                        described.values().stream().flatMap(tile -> Stream.ofNullable(tile.picture())))
                .toList();
    }

    /** The same tileset as a file in another folder would state it, with each of its images where {@code move} puts it. */
    @Internal
    public Tileset movedTo(Path newFolder, UnaryOperator<ImageFile> move) {
        UnaryOperator<Props> rename = owner -> IMAGE.get(owner).isEmpty()
                ? owner
                : IMAGE.set(
                        owner,
                        move.apply(new ImageFile(folder, IMAGE.get(owner))).nameFrom(newFolder));
        Map<String, Value> tiles = props.child(TILES).toMap();
        tiles.replaceAll((name, tile) -> tile instanceof Props stated ? rename.apply(stated) : tile);
        return new Tileset(rename.apply(tiles.isEmpty() ? props : props.with(TILES, Props.of(tiles))), newFolder);
    }

    /** A tile of the first row has two names. */
    private String keyOf(int number) {
        String longer = number + ",0";
        return Cells.row(number) == 0 && props.child(TILES).has(longer) ? longer : Cells.tileName(number);
    }

    private @Nullable Sprite picture(String image) {
        return image.isEmpty()
                ? null
                : new Sprite(RECOLOR.set(IMAGE.set(Props.EMPTY, image), RECOLOR.get(props)), folder);
    }

    /** Many sheets leave out the margin after the last tile, so none is asked for there. */
    private int tilesAlong(int imageSide, int tileSide) {
        int gap = SPACING.get(props);
        return Math.max(0, Math.min(Cells.SHEET_SIDE, (imageSide - MARGIN.get(props) + gap) / (tileSide + gap)));
    }

    private static Property<Integer> side(String name) {
        return ofSheet(
                Property.integer(name, 16).forgiving().unit("px").atLeast(1).atMost(8192));
    }

    private static <T> Property<T> ofSheet(Property<T> property) {
        return property.relevantWhen(props -> !IMAGE.get(props).isEmpty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Tileset tileset && props.equals(tileset.props) && folder.equals(tileset.folder));
    }

    @Override
    public int hashCode() {
        return IMAGE.get(props).hashCode();
    }

    @Override
    public String toString() {
        return props.toString();
    }
}
