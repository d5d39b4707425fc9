package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Copied objects, with the definitions they use. On the clipboard it is the text of a small level, so it can be pasted
 * into another level, another window or a text editor.
 */
public final class Clipping {
    /** Image paths in a clipping start from here, so that they mean the same wherever it is pasted. */
    private static final Path ROOT = requireNonNull(Path.of("").toAbsolutePath().getRoot());

    private final Level level;

    private Clipping(Level level) {
        this.level = level;
    }

    /** Copies some of the objects of a level that holds all of its definitions. */
    public static Clipping of(Level scene, Set<String> ids) {
        Layer layer = new ObjectLayer("copied", Props.EMPTY, ObjectList.of(ObjectEdits.inDrawingOrder(scene, ids)));
        Level copied = scene.withLayers(List.of(layer)).withTimelines(TrackEdits.animating(scene, ids));
        return new Clipping(new Level(
                Level.PALETTE.set(Props.EMPTY, BuiltIns.catalog(scene).palette()),
                UsedDefinitions.of(copied, scene.definitions()),
                copied.layers(),
                copied.timelines()));
    }

    /** Reads the clipboard's text; empty if it holds no objects. */
    public static Optional<Clipping> parse(String text) {
        try {
            Level level = new Loader(Behaviours.SCHEMA)
                    .level(JsonFile.parse(ROOT.resolve("clipboard"), text), null)
                    .level();
            return level.objects().findAny().map(unused -> new Clipping(level));
        } catch (LedgeException notALevel) {
            return Optional.empty();
        }
    }

    public String text() {
        return new SavedForm(Behaviours.SCHEMA).text(level, ROOT);
    }

    /** Adds copies of the objects to an open level, around a point, in whole steps of {@code grid} from where they were. */
    public void pasteInto(OpenLevel open, Vec centre, double grid) {
        Definitions known = open.catalog().definitions();
        Catalog source = BuiltIns.catalog(level);
        Map<String, Sprite> sprites = absent(level.definitions().sprites(), known.sprites());
        sprites.replaceAll((name, sprite) -> withKnownInks(sprite, source, open.catalog()));
        Definitions missing = new Definitions(absent(level.definitions().kinds(), known.kinds()), sprites, Map.of());
        Catalog catalog = new Catalog(known.over(missing), open.catalog().palette());
        List<LevelObject> originals = level.objects()
                .map(object -> withKnownNames(object, source, catalog))
                .toList();
        Vec away = centre.minus(
                ObjectEdits.bounds(catalog, originals).orElseThrow().centre());
        Vec by = new Vec(Math.rint(away.x() / grid) * grid, Math.rint(away.y() / grid) * grid);
        List<LevelObject> copies = originals.stream()
                .map(object -> ObjectEdits.copy(catalog, object, by))
                .toList();
        String layer = open.activeLayer().map(Layer::id).orElse("");
        open.edit(
                "Paste",
                target -> TrackEdits.animateCopies(
                        ObjectEdits.add(target.withDefinitions(missing.over(target.definitions())), layer, copies),
                        level.timelines(),
                        originals,
                        copies),
                Selection.ofObjects(copies));
    }

    /** Rids an object of the swatches and the palette that the other level lacks. */
    private static LevelObject withKnownNames(LevelObject object, Catalog source, Catalog target) {
        Props props = object.props();
        for (Property<String> property : List.of(ObjectProperties.FILL, ObjectProperties.TINT)) {
            String stated = property.get(target.resolve(object));
            String known = knownColor(stated, source, target);
            props = known.equals(stated) ? props : property.set(props, known);
        }
        boolean hasPalette = target.definitions().palettes().containsKey(ObjectProperties.PALETTE.get(props));
        return object.withProps(hasPalette ? props : props.without(ObjectProperties.PALETTE.name()));
    }

    private static Sprite withKnownInks(Sprite sprite, Catalog source, Catalog target) {
        List<String> inks = Sprite.COLORS.get(sprite.props()).stream()
                .map(ink -> knownColor(ink, source, target))
                .toList();
        return inks.isEmpty() ? sprite : sprite.withProps(Sprite.COLORS.set(sprite.props(), inks));
    }

    /** The colour itself in place of a swatch that the other level's palette lacks. */
    private static String knownColor(String text, Catalog source, Catalog target) {
        Rgba color = source.color(text);
        return color == null || target.color(text) != null ? text : color.toString();
    }

    private static <T> Map<String, T> absent(Map<String, T> offered, Map<String, T> known) {
        Map<String, T> absent = new LinkedHashMap<>(offered);
        absent.keySet().removeAll(known.keySet());
        return absent;
    }
}
