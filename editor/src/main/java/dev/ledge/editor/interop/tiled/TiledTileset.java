package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of Tiled's tilesets, as read, and the Ledge tileset that it becomes. */
final class TiledTileset {
    private static final int LARGEST_TILE = 8192;
    private static final int MOST_TILES = Cells.SHEET_SIDE * Cells.SHEET_SIDE;
    private static final double MILLISECONDS = 1000;

    private final String name;
    private final Node source;
    private final Intake intake;
    private final Vec tileSize;
    private final @Nullable ImageFile sheet;
    private final int columns;
    private final int count;
    private final SortedMap<Integer, Entry> entries = new TreeMap<>();

    /** A tile of an animation, and how long it shows. */
    record Frame(int id, double seconds) {}

    /** What the tileset says of a tile. It has a {@code picture} only in a collection. */
    record Entry(
            String type,
            @Nullable ImageFile picture,
            Vec size,
            List<Frame> frames,
            TileCollision collision,
            Props custom,
            double chance) {}

    TiledTileset(String name, Node source, Intake intake) throws LedgeException {
        this.name = name;
        this.source = source;
        this.intake = intake;
        sheet = image(source, name, intake);
        int least = sheet == null ? 0 : 1;
        tileSize = new Vec(
                (sheet == null
                                ? source.get("tilewidth")
                                : source.get("tilewidth").required())
                        .integer(least, least, LARGEST_TILE),
                (sheet == null
                                ? source.get("tileheight")
                                : source.get("tileheight").required())
                        .integer(least, least, LARGEST_TILE));
        // Tiled numbers the tiles by the image as it is now, whatever size the file remembers.
        Optional<Vec> size = sheet == null ? Optional.empty() : intake.size(sheet);
        double remembered = source.get("imagewidth").number(0);
        int across = tilesAlong(size.isPresent() ? size.get().x() : remembered, tileSize.x());
        columns = across > 0 ? across : Math.max(1, source.get("columns").integer(1, 0, MOST_TILES));
        int rows = size.isPresent() ? tilesAlong(size.get().y(), tileSize.y()) : Cells.SHEET_SIDE;
        if (sheet != null && Math.max(columns, rows) > Cells.SHEET_SIDE) {
            throw source.error("tileset " + Subject.quote(name) + " has more than the limit of 1,024 columns or rows.");
        }
        count = size.isPresent() && across == 0 ? 0 : columns * rows;
        readTiles();
    }

    /** Tiled has called it both. */
    static String classOf(Node owner) throws LedgeException {
        String type = owner.get("type").text("");
        return type.isEmpty() ? owner.get("class").text("") : type;
    }

    /** The image that a tileset, a tile or a layer names or embeds; null if none. */
    static @Nullable ImageFile image(Node owner, String name, Intake intake) throws LedgeException {
        if (owner.has("imagedata")) {
            byte[] content = CellData.base64(owner.get("imagedata"));
            Texture picture;
            try {
                picture = Images.decode(content);
            } catch (IOException e) {
                throw owner.get("imagedata").error("the image here " + e.getMessage() + ".");
            }
            intake.allowance().spendPicture(picture.width(), picture.height(), owner);
            return intake.make(name, picture);
        }
        return owner.get("image").text("").isEmpty() ? null : intake.image(owner.get("image"));
    }

    String name() {
        return name;
    }

    Node source() {
        return source;
    }

    @Nullable
    ImageFile sheet() {
        return sheet;
    }

    /** What Ledge numbers a tile; -1 if there is no such tile. */
    int number(int id) {
        if (sheet != null) {
            return id >= 0 && id < count ? Cells.tileAt(id % columns, id / columns) : -1;
        }
        return entry(id).map(Entry::picture).isPresent() ? id : -1;
    }

    Optional<Entry> entry(int id) {
        return Optional.ofNullable(entries.get(id));
    }

    Vec sizeOf(int id) {
        return entry(id).map(Entry::size).orElse(tileSize);
    }

    Vec offset() throws LedgeException {
        Node offset = source.get("tileoffset");
        return new Vec(
                offset.get("x").number(0, Tileset.OFFSET.min(), Tileset.OFFSET.max()),
                offset.get("y").number(0, Tileset.OFFSET.min(), Tileset.OFFSET.max()));
    }

    /** Its tiles that share a class or a telling property. */
    List<Mappable> classes() {
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        entries.forEach((id, entry) -> Stream.concat(
                        Stream.of(entry.type()), PropertyReader.hints(entry.custom()).stream())
                .filter(word -> !word.isEmpty() && number(id) >= 0)
                .distinct()
                .forEach(word -> byName.computeIfAbsent(word, unused -> new ArrayList<>())
                        .add(number(id))));
        return byName.entrySet().stream()
                .<Mappable>map(named -> new Mappable.TileClass(named.getKey(), name, named.getValue()))
                .toList();
    }

    Props converted() throws LedgeException {
        Props props = Props.EMPTY;
        if (sheet != null) {
            props = Tileset.TILE_HEIGHT.set(
                    Tileset.TILE_WIDTH.set(Tileset.IMAGE.set(props, sheet.name()), (int) tileSize.x()),
                    (int) tileSize.y());
            props = Stating.unlessUsual(
                    Tileset.SPACING, Stating.unlessUsual(Tileset.MARGIN, props, gap("margin")), gap("spacing"));
            props = Stating.unlessUsual(
                    Tileset.TRANSPARENT,
                    props,
                    TiledColors.read(source.get("transparentcolor"))
                            .map(Rgba::toString)
                            .orElse(""));
        }
        boolean fillsCells = source.get("tilerendersize").word().equals("grid");
        props = Stating.unlessUsual(Tileset.OFFSET, fillsCells ? props : Tileset.FIT.set(props, "own"), offset());
        if (source.get("fillmode").word().equals("preserve-aspect-fit")) {
            intake.losses().add("Tiles are stretched, not fitted with their proportions kept, in these tilesets", name);
        }
        if (!source.get("class").text("").isEmpty()) {
            intake.losses().add("The classes of these tilesets were left out", name);
        }
        if (source.has("terraintypes") || source.has("terrains")) {
            intake.losses().add("Terrain sets from before Tiled 1.5 were left out", name);
        }
        Map<String, Value> tiles = new LinkedHashMap<>();
        entries.forEach((id, entry) -> {
            Props tile = number(id) < 0 ? Props.EMPTY : stated(id, entry);
            if (!tile.isEmpty()) {
                tiles.put(Cells.tileName(number(id)), tile);
            }
        });
        Props terrains = WangSets.terrains(source.get("wangsets"), this, intake.losses());
        props = tiles.isEmpty() ? props : props.with(Tileset.TILES, Props.of(tiles));
        props = terrains.isEmpty() ? props : props.with(Tileset.TERRAINS, terrains);
        return PropertyReader.given(props, new PropertyReader(intake.losses(), Map.of()).of(source));
    }

    int gap(String key) throws LedgeException {
        return source.get(key).integer(0, 0, LARGEST_TILE);
    }

    private Props stated(int id, Entry entry) {
        Props tile = entry.collision().isEmpty()
                ? Props.EMPTY
                : entry.collision()
                        .fit(() -> intake.losses()
                                .add(
                                        "A tile is solid up to a height or is a slope, so the collision of these is only near to their shapes",
                                        name + " " + id));
        tile = entry.picture() == null
                ? tile
                : Tile.IMAGE.set(tile, entry.picture().name());
        List<Frame> frames =
                entry.frames().stream().filter(frame -> number(frame.id()) >= 0).toList();
        if (!frames.isEmpty()) {
            tile = Tile.FRAMES.set(
                    tile,
                    frames.stream()
                            .map(frame -> Cells.tileName(number(frame.id())))
                            .toList());
            tile = Tile.TIMES.set(tile, frames.stream().map(Frame::seconds).toList());
        }
        tile = entry.type().isEmpty() ? tile : tile.with(Retained.CLASS, entry.type());
        return PropertyReader.given(Stating.unlessUsual(Tile.CHANCE, tile, entry.chance()), entry.custom());
    }

    private int tilesAlong(double side, double tile) throws LedgeException {
        return (int) Math.max(0, (side - gap("margin") + gap("spacing")) / Math.max(1, tile + gap("spacing")));
    }

    /** Before version 1.2, JSON had the tiles under their ids, and their properties apart from them. */
    private void readTiles() throws LedgeException {
        Node tiles = source.get("tiles");
        Map<Integer, Node> apart = new TreeMap<>();
        for (Node properties : source.get("tileproperties").fields()) {
            apart.put(idOf(properties.holding("id", properties.name())), properties);
        }
        for (Node tile : tiles.isObject() ? tiles.fields() : tiles.items()) {
            int id = idOf(
                    tiles.isObject()
                            ? tile.holding("id", tile.name())
                            : tile.get("id").required());
            entries.put(
                    id, readTile(id, tile, tile.get("properties").or(apart.getOrDefault(id, tile.get("properties")))));
        }
        for (Map.Entry<Integer, Node> rest : apart.entrySet()) {
            if (!entries.containsKey(rest.getKey())) {
                entries.put(
                        rest.getKey(), readTile(rest.getKey(), source.holdingFields("", List.of()), rest.getValue()));
            }
        }
    }

    private static int idOf(Node id) throws LedgeException {
        return id.integer(0, 0, MOST_TILES - 1);
    }

    private Entry readTile(int id, Node tile, Node properties) throws LedgeException {
        intake.allowance().spendObjects(1, tile);
        ImageFile picture = sheet == null ? image(tile, name + "-" + id, intake) : null;
        Vec size = tileSize;
        if (picture != null) {
            picture = part(picture, tile, id);
            size = intake.size(picture)
                    .orElse(new Vec(
                            tile.get("imagewidth").number(size.x()),
                            tile.get("imageheight").number(size.y())));
        }
        size = new Vec(Math.max(1, size.x()), Math.max(1, size.y()));
        if (tile.get("objectgroup").get("objects").items().stream().anyMatch(shape -> shape.has("properties"))) {
            intake.losses().add("The properties of the collision shapes of these tiles were left out", name + " " + id);
        }
        List<Frame> frames = new ArrayList<>();
        for (Node frame : tile.get("animation").items()) {
            frames.add(new Frame(
                    idOf(frame.get("tileid")), Math.max(1, frame.get("duration").number(0)) / MILLISECONDS));
        }
        return new Entry(
                classOf(tile),
                picture,
                size,
                frames,
                new TileCollision(tile.get("objectgroup"), size),
                new PropertyReader(intake.losses(), Map.of()).of(properties, tile.get("propertytypes")),
                Math.max(0, Math.min(Tile.CHANCE.max(), tile.get("probability").number(1))));
    }

    /** A tile of a collection may be only a part of its image. */
    private ImageFile part(ImageFile image, Node tile, int id) throws LedgeException {
        Texture whole = tile.has("width") && tile.has("height")
                ? intake.picture(image, tile).orElse(null)
                : null;
        if (whole == null) {
            return image;
        }
        int x = tile.get("x").integer(0, 0, whole.width() - 1);
        int y = tile.get("y").integer(0, 0, whole.height() - 1);
        int width = Math.min(whole.width() - x, tile.get("width").integer(1, 1, LARGEST_TILE));
        int height = Math.min(whole.height() - y, tile.get("height").integer(1, 1, LARGEST_TILE));
        if (width == whole.width() && height == whole.height()) {
            return image;
        }
        intake.allowance().spendPicture(width, height, tile);
        return intake.make(name + "-" + id, whole.region(x, y, width, height));
    }
}
