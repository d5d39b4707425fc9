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
import dev.ledge.runtime.model.Props;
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
        Level copied = scene.withLayers(List.of(layer));
        return new Clipping(
                new Level(Props.EMPTY, UsedDefinitions.of(copied, scene.definitions()), copied.layers(), List.of()));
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
        Definitions missing = new Definitions(
                absent(level.definitions().kinds(), known.kinds()),
                absent(level.definitions().sprites(), known.sprites()),
                Map.of());
        Catalog catalog = new Catalog(known.over(missing), open.catalog().palette());
        Catalog source = BuiltIns.catalog(level);
        List<LevelObject> originals = level.objects()
                .map(object -> withKnownFill(object, source, catalog))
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
                target -> ObjectEdits.add(target.withDefinitions(missing.over(target.definitions())), layer, copies),
                Selection.ofObjects(copies));
    }

    /** Puts the colour itself in place of a swatch that the other level's palette lacks. */
    private static LevelObject withKnownFill(LevelObject object, Catalog source, Catalog target) {
        String fill = ObjectProperties.FILL.get(target.resolve(object));
        Rgba color = source.color(fill);
        return color == null || target.color(fill) != null
                ? object
                : object.withProps(ObjectProperties.FILL.set(object.props(), color.toString()));
    }

    private static <T> Map<String, T> absent(Map<String, T> offered, Map<String, T> known) {
        Map<String, T> absent = new LinkedHashMap<>(offered);
        absent.keySet().removeAll(known.keySet());
        return absent;
    }
}
