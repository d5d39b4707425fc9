package dev.ledge.editor.document;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;

/** What new levels start with. */
public final class Templates {
    /** The colour behind the built-in backdrops. */
    public static final String SKY = "#8fd3f4";

    private static final String MAIN_LAYER = "main";

    private Templates() {}

    /** Sky, backdrops and one empty layer. */
    public static Level empty(String name) {
        Props props = Level.NAME.set(Props.EMPTY, name);
        props = Level.HEIGHT.set(Level.WIDTH.set(props, 1920.0), 640.0);
        props = Level.BACKGROUND.set(Level.GRAVITY.set(props, Level.GRAVITY.fallback()), SKY);
        List<Layer> layers = new ArrayList<>(backdrops());
        layers.add(new ObjectLayer(MAIN_LAYER, Layer.NAME.set(Props.EMPTY, "Main"), ObjectList.EMPTY));
        return new Level(props, Definitions.NONE, layers, List.of());
    }

    /** A short level that can be won, with one of most things in it. */
    public static Level starter(String name) {
        Level level = empty(name);
        Catalog catalog = BuiltIns.catalog(level);
        List<LevelObject> objects = new ArrayList<>();
        LevelObject guarded = ObjectEdits.create(catalog, "platform", new Box(896, 576, 384, 64));
        objects.add(ObjectEdits.create(catalog, "platform", new Box(0, 576, 800, 64)));
        objects.add(guarded);
        objects.add(ObjectEdits.create(catalog, "platform", new Box(1376, 576, 544, 64)));
        objects.add(ObjectEdits.create(catalog, "platform", new Box(480, 480, 160, 32)));
        objects.add(ObjectEdits.create(catalog, "wall", new Box(1536, 512, 64, 64)));
        for (int i = 0; i < 4; i++) {
            objects.add(standing(catalog, "coin", 224 + 48 * i, 568));
        }
        objects.add(standing(catalog, "key", 544, 448));
        objects.add(standing(catalog, "exit", 1792, 576));
        objects.add(standing(catalog, "enemy", 1056, 576));
        objects.add(standing(catalog, "player", 64, 576));
        return Fences.fence(ObjectEdits.add(level, MAIN_LAYER, objects), catalog, List.of(guarded));
    }

    /** The built-in clouds, mountains and forest, back to front. */
    public static List<Layer> backdrops() {
        return List.of(
                builtIn("clouds", "top", 0.1), builtIn("mountains", "bottom", 0.25), builtIn("forest", "bottom", 0.5));
    }

    static ImageLayer backdrop(String id, Props named, String sprite, String anchor, double parallax) {
        Props props = ImageLayer.ANCHOR.set(ImageLayer.SPRITE.set(named, sprite), anchor);
        return new ImageLayer(
                id, ImageLayer.REPEAT_X.set(ImageLayer.PARALLAX.set(props, new Vec(parallax, parallax)), true));
    }

    private static ImageLayer builtIn(String sprite, String anchor, double parallax) {
        return backdrop(sprite, Layer.NAME.set(Props.EMPTY, Names.label(sprite)), sprite, anchor, parallax);
    }

    private static LevelObject standing(Catalog catalog, String kind, double left, double feet) {
        Box size = ObjectProperties.box(catalog.kind(kind));
        return ObjectEdits.create(catalog, kind, new Box(left, feet - size.height(), size.width(), size.height()));
    }
}
