package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.Losses;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a level into a map, in the shape of Tiled's JSON. */
final class MapWriter {
    /** The first with repeating image layers and a parallax origin. */
    private static final String VERSION = "1.8";

    /** The keys at a level's top that a map holds in some form. */
    private static final Set<String> CARRIED = Set.of(
            "name",
            "width",
            "height",
            "background",
            "palette",
            "fadeTo",
            "fade",
            "standalone",
            CustomProperty.KEY,
            Retained.CLASS);

    /** In pixels. Many graphics cards take no larger picture. */
    private static final double WIDEST_BACKDROP = 8192;

    private final Level scene;
    private final Catalog catalog;
    private final Darkroom darkroom;
    private final Losses losses;
    private final MapGrid grid;
    private final PropertyWriter properties;

    MapWriter(Level scene, Darkroom darkroom, Losses losses) {
        this.scene = scene;
        this.darkroom = darkroom;
        this.losses = losses;
        catalog = BuiltIns.catalog(scene);
        grid = MapGrid.of(scene);
        Map<String, Integer> numbers = new HashMap<>();
        scene.objects().forEach(object -> numbers.put(object.id(), numbers.size() + 1));
        properties = new PropertyWriter(catalog, numbers, losses);
    }

    Props write() {
        TilesetWriter tilesets = new TilesetWriter(catalog, darkroom, properties);
        Map<String, Props> cells = new HashMap<>();
        scene.tileLayers().forEach(layer -> cells.put(layer.id(), grid.cells(layer, tilesets, losses)));
        ObjectWriter objects = new ObjectWriter(atStart(), darkroom, properties, tilesets.nextGid());
        List<Value> layers = new ArrayList<>();
        for (Layer layer : scene.layers()) {
            Props content = layer instanceof ObjectLayer holder
                    ? ObjectWriter.group(
                            holder.objects().stream().<Value>map(objects::write).toList())
                    : layer instanceof ImageLayer backdrop
                            ? imageLayer(backdrop)
                            : tileLayer(layer, cells.getOrDefault(layer.id(), Props.EMPTY));
            layers.add(properties.described(content.over(head(layer, layers.size() + 1)), withCollides(layer)));
        }
        noteLosses();
        Props map = top().with("nextlayerid", layers.size() + 1)
                .with("nextobjectid", properties.numbers().size() + 1);
        return properties
                .described(map, scene.props())
                .with(
                        "tilesets",
                        new Value.Items(Stream.concat(tilesets.written().stream(), objects.tileset().stream())
                                .toList()))
                .with("layers", new Value.Items(layers));
    }

    /** A game that tells how each object starts. Its tiles are left out, since they would only be made into bodies. */
    private Game atStart() {
        return new Game(scene.withLayers(scene.layers().stream()
                .map(layer -> layer instanceof TileLayer tiles ? tiles.withGrid(TileGrid.EMPTY) : layer)
                .toList()));
    }

    private Props top() {
        List<String> orders = scene.tileLayers().stream()
                .map(layer -> TileLayer.ORDER.get(layer.props()))
                .distinct()
                .toList();
        if (orders.size() > 1) {
            losses.add("A map has one drawing order, so all tile layers took the first one's.");
        }
        Props map = Props.EMPTY
                .with("type", "map")
                .with("version", VERSION)
                .with("orientation", "orthogonal")
                .with("renderorder", orders.isEmpty() ? TileLayer.ORDER.fallback() : orders.get(0))
                .with("width", grid.columns())
                .with("height", grid.rows())
                .with("tilewidth", grid.width())
                .with("tileheight", grid.height())
                .with("infinite", Value.of(false));
        Rgba background = catalog.color(Level.BACKGROUND.get(scene.props()));
        map = classed(
                background == null ? map : map.with("backgroundcolor", TiledColors.text(background)), scene.props());
        if (scene.layers().stream().noneMatch(layer -> layer.props().has(ImageLayer.PARALLAX.name()))) {
            return map;
        }
        Props camera = PlayProperties.CAMERA.in(scene.props());
        Vec origin = camera.has(PlayProperties.PARALLAX_ORIGIN.name())
                ? PlayProperties.PARALLAX_ORIGIN.get(camera)
                : new Vec(
                        scene.viewport().x() / 2,
                        scene.bounds().height() - scene.viewport().y() / 2);
        return map.with("parallaxoriginx", origin.x()).with("parallaxoriginy", origin.y());
    }

    private Props head(Layer layer, int id) {
        boolean onScreen = layer instanceof ObjectLayer && ObjectLayer.ON_SCREEN.get(layer.props());
        if (onScreen) {
            losses.add("These layers are fixed to the screen, and were hidden", layer.name());
        }
        Props head = Props.EMPTY
                .with("id", id)
                .with("name", layer.name())
                .with("x", 0)
                .with("y", 0)
                .with("opacity", Layer.OPACITY.get(layer.props()))
                .with("visible", Value.of(layer.visible() && !onScreen));
        Vec parallax = ImageLayer.PARALLAX.get(layer.props());
        head = parallax.equals(ImageLayer.PARALLAX.fallback())
                ? head
                : head.with("parallaxx", parallax.x()).with("parallaxy", parallax.y());
        return classed(layer.locked() ? head.with("locked", Value.of(true)) : head, layer.props());
    }

    /** Unless the layer is drawn like Tiled, what Tiled would draw otherwise is put as Ledge draws it. */
    private Props tileLayer(Layer layer, Props cells) {
        boolean likeTiled = TileLayer.LIKE_TILED.get(layer.props());
        Rgba tint = catalog.color(TileLayer.TINT.get(layer.props()));
        Vec offset = TileLayer.OFFSET.get(layer.props());
        Props entry = moved(Props.EMPTY, likeTiled ? offset : nearestPixel(offset));
        return cells.over(
                tint == null
                        ? entry
                        : entry.with("tintcolor", TiledColors.text(likeTiled ? tint : tint.withAlpha(255))));
    }

    private static Vec nearestPixel(Vec point) {
        return new Vec(Math.floor(point.x() + 0.5), Math.floor(point.y() + 0.5));
    }

    /** A mirrored backdrop repeats as a picture twice its size. */
    private Props imageLayer(ImageLayer layer) {
        Props props = layer.props();
        String name = ImageLayer.SPRITE.get(props);
        Sprite sprite = catalog.sprite(name);
        Props entry = Props.EMPTY.with("type", "imagelayer");
        if (sprite == null) {
            return entry.with("image", "");
        }
        Vec image = darkroom.sizeOf(sprite);
        Vec size =
                new Vec(sprite.frameWidth((int) image.x()), sprite.frameHeight((int) image.y())).times(sprite.scale());
        boolean across = ImageLayer.REPEAT_X.get(props);
        boolean down = ImageLayer.REPEAT_Y.get(props);
        if ((across && sprite.wrapX() == Sprite.Wrap.CLAMP) || (down && sprite.wrapY() == Sprite.Wrap.CLAMP)) {
            losses.add("These backdrops repeat, where they went on with their last pixel", layer.name());
        }
        Vec period = new Vec(
                size.x() * (across && sprite.wrapX() == Sprite.Wrap.MIRROR ? 2 : 1),
                size.y() * (down && sprite.wrapY() == Sprite.Wrap.MIRROR ? 2 : 1));
        double top =
                ImageLayer.ANCHOR.get(props).equals("bottom") ? scene.bounds().height() - size.y() : 0;
        Vec corner = ImageLayer.OFFSET.get(props).plus(new Vec(0, top));
        // Tiled 1.8 and many engines do not read repeatx from JSON, so the picture itself spans the level where it can.
        Vec span = new Vec(
                across ? spanning(period.x(), scene.bounds().width()) : period.x(),
                down ? spanning(period.y(), scene.bounds().height()) : period.y());
        Vec phase = new Vec(across ? corner.x() : 0, down ? corner.y() : 0);
        Props bare = ImageLayer.REPEAT_Y.set(
                ImageLayer.REPEAT_X.set(ImageLayer.SPRITE.set(Props.EMPTY, name), across), down);
        entry = darkroom.layer(name, layer.withProps(ImageLayer.OFFSET.set(bare, phase)), catalog.definitions(), span)
                .over(entry);
        return moved(entry, corner.minus(phase))
                .with("repeatx", Value.of(across))
                .with("repeaty", Value.of(down));
    }

    private static double spanning(double period, double length) {
        double whole = period * Math.ceil(length / period);
        return whole <= WIDEST_BACKDROP ? whole : period;
    }

    /** In Tiled a tile's shapes hold on every layer, so a layer of scenery says in a property that they do not. */
    private static Props withCollides(Layer layer) {
        if (layer instanceof TileLayer tiles && !tiles.collides()) {
            return layer.props()
                    .withAt(
                            List.of(CustomProperty.KEY, TileLayer.COLLIDES.name()),
                            CustomProperty.TYPE
                                    .set(Props.EMPTY, CustomType.BOOLEAN.word())
                                    .with(CustomProperty.VALUE, Value.of(false)));
        }
        return layer.props();
    }

    private void noteLosses() {
        scene.timelines().forEach(timeline -> losses.add("Timelines were left out", timeline.id()));
        scene.props().keys().stream()
                .filter(key -> !CARRIED.contains(key))
                .forEach(key -> losses.add("These settings of the level were left out", key));
        if (!scene.definitions().palettes().isEmpty()) {
            losses.add("Swatches became plain colours, from the palette", catalog.palette());
        }
        if (grid.columns() * (double) grid.width() != scene.bounds().width()
                || grid.rows() * (double) grid.height() != scene.bounds().height()) {
            losses.add("The map is a whole number of cells, and so a little larger than the level.");
        }
    }

    private static Props moved(Props entry, Vec offset) {
        return offset.length() == 0 ? entry : entry.with("offsetx", offset.x()).with("offsety", offset.y());
    }

    private static Props classed(Props entry, Props owner) {
        return owner.text(Retained.CLASS, "").isEmpty() ? entry : entry.with("class", owner.text(Retained.CLASS, ""));
    }
}
