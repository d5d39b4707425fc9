package dev.ledge.editor.interop.ldtk;

import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.UniqueNames;
import dev.ledge.editor.interop.foreign.Boxes;
import dev.ledge.editor.interop.foreign.Draft;
import dev.ledge.editor.interop.foreign.FileSearch;
import dev.ledge.editor.interop.foreign.Imported;
import dev.ledge.editor.interop.foreign.LayerIds;
import dev.ledge.editor.interop.foreign.Mappable;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.editor.interop.foreign.Stating;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns LDtk's levels into Ledge's. */
final class LevelReader {
    private static final int LARGEST_GRID = 4096;

    private final Draft draft;
    private final Losses losses;
    private final Defs defs;
    private final Pictures pictures;
    private final FieldReader fields;
    private final EntityReader entities;
    private final GridReader grids;
    private final double usualGrid;
    private final Map<String, String> scatteredKinds = new HashMap<>();
    private final UniqueNames scatteredIds = new UniqueNames();

    /** The layers of one level so far, back to front. */
    private record Stack(List<Layer> layers, LayerIds ids) {}

    /** Reads the project's definitions into the draft. */
    LevelReader(Node project, Draft draft) throws LedgeException {
        this.draft = draft;
        losses = draft.intake().losses();
        pictures = new Pictures(draft.intake());
        defs = new Defs(project.get("defs").required(), draft, pictures);
        fields = new FieldReader(draft.intake(), defs);
        entities = new EntityReader(draft, fields, new EntityArt(draft, defs, pictures));
        grids = new GridReader(draft);
        usualGrid = project.get("defaultGridSize").number(16);
        for (Node definition : project.get("defs").get("entities").items()) {
            entities.define(definition);
        }
    }

    void read(List<Room> levels) throws LedgeException {
        for (int number = 0; number < levels.size(); number++) {
            entities.enrol(number, levels.get(number));
        }
        for (int number = 0; number < levels.size(); number++) {
            read(levels.get(number), number);
        }
    }

    private void read(Room room, int number) throws LedgeException {
        Node level = room.stated();
        Stack stack = new Stack(new ArrayList<>(), new LayerIds());
        if (!level.get("bgRelPath").text("").isEmpty()) {
            stack.layers().add(new ImageLayer(stack.ids().claim("background"), backdrop(level)));
        }
        List<Node> layers = level.get("layerInstances").items();
        for (int i = layers.size() - 1; i >= 0; i--) {
            readLayer(layers.get(i), stack, number);
        }
        Props props = Level.NAME.set(Props.EMPTY, room.name());
        props = Level.WIDTH.set(props, level.get("pxWid").required().number(1, 1, Node.LARGEST));
        props = Level.HEIGHT.set(props, level.get("pxHei").required().number(1, 1, Node.LARGEST));
        props = Stating.unlessUsual(
                Level.BACKGROUND, props, Stating.color(level.get("__bgColor").or(level.get("bgColor"))));
        props = fields.given(
                props, Props.EMPTY, level.get("fieldInstances"), new FieldReader.Site(number, Vec.ZERO, usualGrid));
        Props origin = room.origin();
        draft.addLevel(origin.isEmpty() ? props : props.with("ldtk", origin), stack.layers(), List.of());
    }

    private Props backdrop(Node level) throws LedgeException {
        Node path = level.get("bgRelPath");
        ImageFile image = pictures.image(path);
        String name = FileSearch.stem(path.text(""));
        Node position = level.get("__bgPos");
        Vec offset = Tuples.pair(position.get("topLeftPx"));
        boolean repeats = level.get("bgPos").word().equals("repeat");
        Texture picture = position.isPresent() && !repeats
                ? draft.intake().picture(image, path).orElse(null)
                : null;
        Props sprite = Props.EMPTY;
        if (picture != null) {
            Vec scale = Tuples.pair(position.get("scale").required());
            double finest = Math.min(scale.x(), scale.y());
            if (finest < Sprite.SCALE.min()) {
                throw position.get("scale").mustBe("two numbers of at least 0.001");
            }
            Box crop = Tuples.box(position.get("cropRect"));
            Box window = Box.between(
                    new Vec(Math.floor(crop.x()), Math.floor(crop.y())),
                    new Vec(Math.ceil(crop.right()), Math.ceil(crop.bottom())));
            if (scale.x() != scale.y() || !window.equals(new Box(0, 0, picture.width(), picture.height()))) {
                // A backdrop is whole and has one scale, so the crop and the stretch go into a copy.
                image = pictures.cut(
                        name,
                        picture,
                        window,
                        window,
                        new Vec(window.width() * scale.x(), window.height() * scale.y()).times(1 / finest),
                        path);
            }
            offset = offset.plus(new Vec((window.x() - crop.x()) * scale.x(), (window.y() - crop.y()) * scale.y()));
            sprite = Stating.unlessUsual(Sprite.SCALE, sprite, finest);
        }
        Props props =
                ImageLayer.SPRITE.set(Layer.NAME.set(Props.EMPTY, "Background"), draft.addSprite(name, image, sprite));
        props = Stating.unlessUsual(ImageLayer.OFFSET, props, new Vec(Boxes.tidy(offset.x()), Boxes.tidy(offset.y())));
        return Stating.unlessUsual(
                ImageLayer.REPEAT_Y, Stating.unlessUsual(ImageLayer.REPEAT_X, props, repeats), repeats);
    }

    private void readLayer(Node layer, Stack stack, int level) throws LedgeException {
        draft.intake().allowance().spendLayer(layer);
        String stated = layer.get("__identifier").text("");
        String name = stated.isBlank() ? "Layer" : stated;
        Node definition = defs.layer(layer);
        Vec offset = new Vec(
                layer.get("__pxTotalOffsetX").number(0),
                layer.get("__pxTotalOffsetY").number(0));
        Props props = common(name, layer, definition);
        switch (layer.get("__type").required().word()) {
            case "entities" ->
                stack.layers()
                        .add(new ObjectLayer(
                                stack.ids().claim(name), props, ObjectList.of(entities.read(layer, offset, level))));
            case "tiles" -> addTiles(layer, layer.get("gridTiles"), props, offset, stack);
            case "autolayer" -> addTiles(layer, layer.get("autoLayerTiles"), props, offset, stack);
            case "intgrid" -> {
                // Where rules draw the values, LDtk shows their tiles and not the values' colours.
                boolean drawn = defs.tileset(layer.get("__tilesetDefUid")).isPresent();
                Props values = gridded(drawn ? Layer.VISIBLE.set(props, false) : props, gridOf(layer), offset);
                stack.layers().add(grids.read(layer, definition, stack.ids().claim(name), values));
                if (drawn) {
                    addTiles(layer, layer.get("autoLayerTiles"), Layer.NAME.set(props, name + " tiles"), offset, stack);
                }
            }
            default -> losses.add("These layers are of an unknown type, and were left out", name);
        }
    }

    private Props common(String name, Node layer, Node definition) throws LedgeException {
        Props props = Stating.unlessUsual(
                Layer.VISIBLE,
                Layer.NAME.set(Props.EMPTY, name),
                layer.get("visible").flag(true));
        props = Stating.unlessUsual(Layer.OPACITY, props, layer.get("__opacity").number(1, 0, 1));
        Vec parallax = new Vec(
                Boxes.tidy(1 - definition.get("parallaxFactorX").number(0)),
                Boxes.tidy(1 - definition.get("parallaxFactorY").number(0)));
        if (!parallax.equals(ImageLayer.PARALLAX.fallback())
                && definition.get("parallaxScaling").flag(true)) {
            losses.add("Parallax does not scale a layer, so these keep their size", name);
        }
        if (!definition.get("autoRuleGroups").items().isEmpty()) {
            losses.add("The tiles that rules made are kept, but not the rules of these layers", name);
        }
        return Stating.unlessUsual(ImageLayer.PARALLAX, props, parallax);
    }

    private void addTiles(Node layer, Node tiles, Props props, Vec offset, Stack stack) throws LedgeException {
        String name = Layer.NAME.get(props);
        LdtkTileset tileset = defs.tileset(layer.get("__tilesetDefUid").or(layer.get("overrideTilesetUid")))
                .orElse(null);
        if (tileset == null) {
            losses.add("These layers have no tileset with an image, and were left out", name);
            return;
        }
        List<TilePile.Piece> pieces = new ArrayList<>();
        for (Node tile : tiles.items()) {
            Vec place = Tuples.pair(tile.get("px").required());
            int flips = tile.get("f").integer(0, 0, 3);
            int cell = Cells.withFlips(
                    Cells.of(0, tileset.tileAt(tile.get("src"))),
                    (flips & 1) * Cells.FLIP_X | (flips >> 1) * Cells.FLIP_Y);
            pieces.add(new TilePile.Piece(
                    (int) place.x(), (int) place.y(), cell, tile.get("a").number(1, 0, 1)));
        }
        // A tile of another size than the layer's cells shares its pivot with its cell.
        Vec pivot = new Vec(
                defs.layer(layer).get("tilePivotX").number(0, 0, 1),
                defs.layer(layer).get("tilePivotY").number(0, 0, 1));
        Vec origin = offset.plus(pivot.times(gridOf(layer) - tileset.side()));
        List<TilePile.Plane> planes = TilePile.sort(pieces, tileset.side()).orElse(null);
        if (planes == null) {
            draft.intake().allowance().spendObjects(pieces.size(), tiles);
            stack.layers()
                    .add(new ObjectLayer(stack.ids().claim(name), props, scattered(name, pieces, tileset, origin)));
            return;
        }
        // Rules dress an IntGrid, which is what collides. A floor is left to tell of a view from above.
        boolean dressing = !tiles.name().equalsIgnoreCase("gridTiles")
                && !name.toLowerCase(Locale.ROOT).contains("floor");
        draft.offer(new Mappable.LayerName(name, dressing ? List.of("scenery") : List.of()));
        if (planes.isEmpty()) {
            stack.layers()
                    .add(new TileLayer(
                            stack.ids().claim(name),
                            gridded(props, tileset.side(), origin),
                            List.of(tileset.name()),
                            TileGrid.EMPTY));
        }
        if (planes.size() > 1) {
            losses.add(
                    "A cell holds one tile, so the stacked, faded or shifted tiles of these lie on several numbered layers",
                    name);
        }
        for (int number = 1; number <= planes.size(); number++) {
            TilePile.Plane plane = planes.get(number - 1);
            Props named = props;
            if (number > 1) {
                draft.intake().allowance().spendLayer(layer);
                named = Imported.SPLIT_FROM.set(Layer.NAME.set(props, name + " " + number), name);
            }
            Props own = gridded(named, tileset.side(), origin.plus(new Vec(plane.shiftX(), plane.shiftY())));
            own = Stating.unlessUsual(Layer.OPACITY, own, Boxes.tidy(Layer.OPACITY.get(props) * plane.alpha()));
            stack.layers()
                    .add(new TileLayer(
                            stack.ids().claim(name),
                            own,
                            List.of(tileset.name()),
                            plane.grid(draft.intake().allowance(), tiles)));
        }
    }

    private ObjectList scattered(String layer, List<TilePile.Piece> pieces, LdtkTileset tileset, Vec origin) {
        losses.add("The tiles of these layers are scattered off the grid, and became objects", layer);
        String kind = scatteredKinds.computeIfAbsent(
                tileset.name(),
                name -> draft.addKind(
                        name + " decoration",
                        ObjectProperties.SPRITE.set(
                                ObjectProperties.HEIGHT.set(
                                        ObjectProperties.WIDTH.set(Props.EMPTY, (double) tileset.side()),
                                        (double) tileset.side()),
                                draft.addSprite(name, tileset.image(), tileset.sheet())),
                        List.of()));
        return ObjectList.of(pieces.stream()
                .map(piece -> {
                    int tile = Cells.tile(piece.cell());
                    Props props = ObjectProperties.Y.set(
                            ObjectProperties.X.set(Props.EMPTY, origin.x() + piece.x()), origin.y() + piece.y());
                    props = ObjectProperties.FRAME.set(
                            props,
                            Cells.row(tile) * Math.min(Cells.SHEET_SIDE, tileset.columns()) + Cells.column(tile));
                    props = Stating.flipped(
                            props, (piece.cell() & Cells.FLIP_X) != 0, (piece.cell() & Cells.FLIP_Y) != 0);
                    // No entity's name has a space.
                    return new LevelObject(
                            scatteredIds.claim("loose tile"),
                            kind,
                            Stating.unlessUsual(ObjectProperties.OPACITY, props, piece.alpha()));
                })
                .toList());
    }

    private static int gridOf(Node layer) throws LedgeException {
        return layer.get("__gridSize").required().integer(1, 1, LARGEST_GRID);
    }

    private static Props gridded(Props props, double side, Vec offset) {
        return Stating.unlessUsual(
                TileLayer.OFFSET, TileLayer.CELL_HEIGHT.set(TileLayer.CELL_WIDTH.set(props, side), side), offset);
    }
}
