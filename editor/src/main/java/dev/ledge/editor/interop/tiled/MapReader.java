package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.FileNames;
import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Intake;
import dev.ledge.editor.interop.foreign.LayerIds;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns one map into a level. */
final class MapReader {
    private static final int LARGEST_CELL = 4096;
    private static final Pattern VERSION = Pattern.compile("([1-9])\\.(\\d{1,3})");

    private final Node map;
    private final Intake intake;
    private final SpriteMaker sprites;
    private final GidTable table;
    private final ObjectReader objects;
    private final Vec cell;
    private final List<Layer> layers = new ArrayList<>();
    private final LayerIds ids = new LayerIds();

    /** The map's cells: for an infinite one, those of its chunks. */
    private CellArea area = CellArea.NONE;

    MapReader(Node map, Intake intake, Shelf shelf, SpriteMaker sprites, Classes classes) throws LedgeException {
        Node orientation = map.get("orientation");
        if (!orientation.word().matches("|orthogonal")) {
            throw orientation.error("the map's orientation is " + Subject.quote(orientation.text(""))
                    + ". Ledge imports only orthogonal maps, whose cells are upright rectangles.");
        }
        this.map = map;
        this.intake = intake;
        this.sprites = sprites;
        cell = new Vec(
                map.get("tilewidth").required().integer(1, 1, LARGEST_CELL),
                map.get("tileheight").required().integer(1, 1, LARGEST_CELL));
        table = shelf.table(map.get("tilesets").items());
        objects = new ObjectReader(intake, shelf, sprites, classes, table);
    }

    Level read() throws LedgeException {
        survey(map);
        if (area.isEmpty() || !map.get("infinite").flag(true)) {
            area = new CellArea(
                    0,
                    0,
                    TileLayerReader.side(map.get("width").required(), 0),
                    TileLayerReader.side(map.get("height").required(), 0));
        }
        if (area.column() != 0 || area.row() != 0) {
            intake.losses()
                    .add("A level starts at 0, 0, so " + Subject.quote(FileNames.stem(map.file())) + " was moved by "
                            + -area.column() + " columns and " + -area.row() + " rows.");
        }
        readLayers(map, Placement.TOP);
        Props props = Level.NAME.set(Props.EMPTY, FileNames.stem(map.file()));
        props = Level.HEIGHT.set(
                Level.WIDTH.set(props, Boxes.tidy(Math.max(1, area.columns()) * cell.x())),
                Boxes.tidy(Math.max(1, area.rows()) * cell.y()));
        props = Stating.unlessUsual(
                Level.BACKGROUND,
                props,
                TiledColors.read(map.get("backgroundcolor")).map(Rgba::toString).orElse(""));
        if (layers.stream().anyMatch(layer -> layer.props().has(ImageLayer.PARALLAX.name()))) {
            Vec origin = new Vec(
                            map.get("parallaxoriginx").number(0),
                            map.get("parallaxoriginy").number(0))
                    .plus(shifted(Placement.TOP).offset());
            props = props.withAt(
                    PlayProperties.CAMERA.path(),
                    PlayProperties.PARALLAX_ORIGIN.set(
                            Props.EMPTY, new Vec(Boxes.tidy(origin.x()), Boxes.tidy(origin.y()))));
        }
        return new Level(described(props, map), Definitions.NONE, layers, List.of());
    }

    /** Finds what must be known before any layer is read: the objects' ids, and how far the chunks reach. */
    private void survey(Node group) throws LedgeException {
        for (Node layer : group.get("layers").items()) {
            intake.allowance().spendLayer(layer);
            objects.enrol(layer);
            for (Node chunk : layer.get("chunks").items()) {
                CellArea more = TileLayerReader.areaOf(chunk);
                area = area.isEmpty()
                        ? more
                        : CellArea.spanning(
                                Math.min(area.column(), more.column()),
                                Math.min(area.row(), more.row()),
                                Math.max(area.endColumn(), more.endColumn()) - 1,
                                Math.max(area.endRow(), more.endRow()) - 1);
            }
            survey(layer);
        }
    }

    private void readLayers(Node group, Placement outer) throws LedgeException {
        for (Node layer : group.get("layers").items()) {
            Placement placement = outer.inner(layer);
            // A group's name is repeated in that of each of its layers.
            intake.allowance().spendValues(placement.name().length() / Allowance.LETTERS_IN_A_VALUE, layer);
            if (!layer.get("mode").word().matches("|normal")) {
                intake.losses().add("Layers have no blend modes, so these are drawn plainly", placement.name());
            }
            switch (layer.get("type").required().word()) {
                case "tilelayer" -> layers.add(tileLayer(layer, placement));
                case "objectgroup" ->
                    layers.add(new ObjectLayer(
                            ids.claim(placement.name()),
                            described(placement.faded().props(), layer),
                            ObjectList.of(objects.read(layer, shifted(placement.faded())))));
                case "imagelayer" -> addImageLayer(layer, shifted(placement.faded()));
                case "group" -> {
                    intake.losses()
                            .add(
                                    "Groups of layers were opened up, and each layer took on its group's name, offset, opacity, tint and parallax",
                                    placement.name());
                    if (layer.has("properties") || !layer.get("class").text("").isEmpty()) {
                        intake.losses()
                                .add(
                                        "The classes and properties of these groups of layers were left out",
                                        placement.name());
                    }
                    readLayers(layer, placement);
                }
                default ->
                    intake.losses().add("These layers are of an unknown type, and were left out", placement.name());
            }
        }
    }

    private TileLayer tileLayer(Node layer, Placement stated) throws LedgeException {
        TileLayer tiles = new TileLayerReader(layer, stated.name(), table, intake).read(ids.claim(stated.name()), area);
        boolean darkens = stated.tint().alpha() < 255 && !tiles.grid().isEmpty() && !fadesOpaqueTiles();
        boolean blurs = stated.offset().x() % 1 != 0 || stated.offset().y() % 1 != 0;
        Placement placement = darkens ? stated : stated.faded();
        Props props = TileLayer.CELL_HEIGHT.set(TileLayer.CELL_WIDTH.set(placement.props(), cell.x()), cell.y());
        props = Stating.unlessUsual(
                TileLayer.TINT, Stating.unlessUsual(TileLayer.OFFSET, props, placement.offset()), placement.tintText());
        props = Stating.unlessUsual(
                TileLayer.ORDER, props, map.get("renderorder").oneOf(TileLayer.ORDER.choices()));
        if (darkens) {
            intake.losses()
                    .add(
                            "A translucent tint darkens opaque tiles, as in Tiled before 1.12. To fade them instead, turn off Draw like Tiled and lower the opacity of these layers",
                            stated.name());
        }
        return tiles.withProps(described(Stating.unlessUsual(TileLayer.LIKE_TILED, props, darkens || blurs), layer));
    }

    /** Whether the map was saved by Tiled 1.12 or newer, where a translucent tint does. */
    private boolean fadesOpaqueTiles() throws LedgeException {
        Matcher version = VERSION.matcher(map.get("tiledversion").text(""));
        return version.lookingAt()
                && (Integer.parseInt(version.group(1)) > 1 || Integer.parseInt(version.group(2)) >= 12);
    }

    private void addImageLayer(Node layer, Placement placement) throws LedgeException {
        ImageFile image = TiledTileset.image(layer, placement.name(), intake);
        Props props = image == null
                ? placement.props()
                : ImageLayer.SPRITE.set(placement.props(), sprites.backdrop(image, layer, placement.tint()));
        // Before version 0.15 the offset was called x and y.
        Vec offset = placement
                .offset()
                .plus(
                        layer.has("offsetx")
                                ? Vec.ZERO
                                : new Vec(
                                        layer.get("x").number(0), layer.get("y").number(0)));
        props = Stating.unlessUsual(ImageLayer.OFFSET, props, new Vec(Boxes.tidy(offset.x()), Boxes.tidy(offset.y())));
        props = Stating.unlessUsual(
                ImageLayer.REPEAT_X, props, layer.get("repeatx").flag(false));
        props = Stating.unlessUsual(
                ImageLayer.REPEAT_Y, props, layer.get("repeaty").flag(false));
        layers.add(new ImageLayer(ids.claim(placement.name()), described(props, layer)));
    }

    private Placement shifted(Placement placement) {
        return placement.movedBy(new Vec(-area.column() * cell.x(), -area.row() * cell.y()));
    }

    private Props described(Props props, Node owner) throws LedgeException {
        String type = owner.get("class").text("");
        return PropertyReader.given(
                type.isEmpty() ? props : props.with(Retained.CLASS, type),
                objects.properties().of(owner));
    }
}
