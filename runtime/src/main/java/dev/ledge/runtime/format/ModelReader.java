package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Builds a level or a project from parsed JSON, checking its structure and the types of its values. Whether the names
 * in it are defined is left to {@link References}, so that the editor can open a level to have them mended.
 */
final class ModelReader {
    private final Schema schema;
    private final JsonFile file;
    private final Subject root;
    private final Set<String> objectIds = new HashSet<>();

    /** Objects of one kind share its name; interning each would take far longer. */
    private final Map<String, String> kindNames = new HashMap<>();

    private Props lastOwn = Props.EMPTY;
    private long cells;

    ModelReader(Schema schema, JsonFile file, String noun) {
        this.schema = schema;
        this.file = file;
        this.root = Subject.root(noun);
    }

    /** What was noticed in a file that could be read. */
    List<Finding> warnings() {
        return List.copyOf(root.findings());
    }

    Level level() throws LedgeException {
        Props top = top(Keys.LEVEL_FORMAT);
        root.isWithin(Limit.LAYERS, top.items(Keys.LAYERS).size(), Place.ROOT.at(Keys.LAYERS));
        root.isWithin(Limit.OBJECTS, objectsIn(top), Place.ROOT.at(Keys.LAYERS));
        file.throwErrors(root.findings());
        root.check(top, Level.SECTIONS);
        GroupCheck.check(top, root, schema);
        Definitions definitions = definitions(top);
        List<Layer> layers = identified(top, Keys.LAYERS, "layer", this::layer);
        List<Timeline> timelines = identified(top, Keys.TIMELINES, "timeline", this::timeline);
        file.throwErrors(root.findings());
        return new Level(ownProps(top).without(Keys.LAYERS, Keys.TIMELINES), definitions, layers, timelines);
    }

    Project project() throws LedgeException {
        Props top = top(Keys.PROJECT_FORMAT);
        root.check(top, Project.SECTIONS);
        GroupCheck.check(top, root, schema);
        Definitions definitions = definitions(top);
        file.throwErrors(root.findings());
        return new Project(ownProps(top), definitions, Map.of());
    }

    private static long objectsIn(Props top) {
        return top.items(Keys.LAYERS).stream()
                .mapToLong(layer -> layer instanceof Props stated
                        ? stated.items(Keys.OBJECTS).size()
                        : 0)
                .sum();
    }

    /** Counts the cells of whole chunks, which is the room that they take. Once there are too many, no more are read. */
    private TileLayer tileLayer(String id, Props props, Subject subject) {
        if (Limit.CELLS.isPassedBy(cells)) {
            return new TileLayer(id, props);
        }
        TileLayer layer = TileFormat.layer(id, props, subject);
        layer.grid().compareWith(TileGrid.EMPTY, chunk -> cells += (long) chunk.columns() * chunk.rows());
        root.isWithin(Limit.CELLS, cells, subject.place());
        return layer;
    }

    private static Props ownProps(Props top) {
        Props own = SoundFormat.withoutSounds(top)
                .without(Keys.FORMAT, Keys.VERSION, Keys.KINDS, Keys.SPRITES, Keys.PALETTES);
        return TileFormat.hasTilesets(top) ? own.without(Keys.TILESETS) : own;
    }

    private Props top(String format) throws LedgeException {
        Subject whole = root.part("the file", null, Place.ROOT);
        Props top = file.root() instanceof Props props ? props : Props.EMPTY;
        // A project's file is known by its name, so it may leave its format unsaid.
        boolean implied = format.equals(Keys.PROJECT_FORMAT) && file.root() instanceof Props && !top.has(Keys.FORMAT);
        Value version = requireNonNullElse(top.get(Keys.VERSION), Value.of(Keys.CURRENT_VERSION));
        if (!implied && !top.text(Keys.FORMAT, "").equals(format)) {
            whole.error(
                    Place.ROOT.at(Keys.FORMAT),
                    "is not a " + format.replace("ledge-", "Ledge ") + ": it does not state \"format\": \"" + format
                            + "\".");
        } else if (version instanceof Value.Num number && number.value() > Keys.CURRENT_VERSION) {
            whole.error(
                    Place.ROOT.at(Keys.VERSION),
                    "is version " + Names.number(number.value()) + ", from a newer Ledge; this one reads up to version "
                            + Keys.CURRENT_VERSION + ". Update Ledge to open it.");
        } else if (!version.equals(Value.of(Keys.CURRENT_VERSION))) {
            whole.wrong(List.of(Keys.VERSION), version, "the number " + Keys.CURRENT_VERSION);
        }
        file.throwErrors(root.findings());
        return top;
    }

    private Definitions definitions(Props top) {
        Map<String, Props> kinds = new LinkedHashMap<>();
        root.forEachEntry(top, Keys.KINDS, "kind", (kind, subject) -> {
            subject.check(kind, schema.kindSections());
            checkBehaviourNames(kind, subject);
            kinds.put(subject.name(), kind);
        });
        Map<String, Sprite> sprites = new LinkedHashMap<>();
        root.forEachEntry(top, Keys.SPRITES, "sprite", (sprite, subject) -> {
            subject.check(sprite, Sprite.SECTIONS);
            subject.forEachEntry(
                    sprite,
                    Sprite.CLIPS,
                    "clip",
                    (clip, clipSubject) -> clipSubject.check(clip, List.of(Clip.SECTION)));
            sprites.put(subject.name(), new Sprite(sprite, file.folder()));
        });
        Map<String, Props> palettes = new LinkedHashMap<>();
        root.forEachEntry(top, Keys.PALETTES, "palette", (palette, subject) -> {
            subject.child(palette, Definitions.SWATCHES).forEach((name, color) -> {
                if (!(color instanceof Value.Text text
                        && Rgba.parse(text.value()).isPresent())) {
                    subject.wrong(List.of(Definitions.SWATCHES, name), color, "a colour such as \"#87ceeb\"");
                }
            });
            palettes.put(subject.name(), palette);
        });
        return new Definitions(
                kinds,
                sprites,
                palettes,
                TileFormat.tilesets(top, root, file.folder()),
                SoundFormat.sounds(top, root, file.folder()));
    }

    /** Reads a list whose items each need an id of their own. */
    private <T> List<T> identified(Props top, String key, String noun, BiFunction<Props, Subject, T> reader) {
        List<T> items = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        root.forEachItem(top, key, (item, place) -> {
            Subject subject =
                    root.part(noun, root.part("a " + noun, null, place).requireText(item, Keys.ID), place);
            checkUnique(subject, ids);
            items.add(reader.apply(item, subject));
        });
        return items;
    }

    private Layer layer(Props stated, Subject subject) {
        String id = stated.text(Keys.ID, "");
        Props props = stated.without(Keys.ID, Keys.TYPE);
        Value type = requireNonNullElse(stated.get(Keys.TYPE), Value.of(ObjectLayer.TYPE));
        Layer layer;
        if (type.equals(Value.of(ImageLayer.TYPE))) {
            layer = new ImageLayer(id, props);
        } else if (type.equals(Value.of(TileLayer.TYPE))) {
            layer = tileLayer(id, props, subject);
        } else {
            if (!type.equals(Value.of(ObjectLayer.TYPE))) {
                subject.wrong(
                        List.of(Keys.TYPE),
                        type,
                        "\"%s\", \"%s\" or \"%s\"".formatted(ObjectLayer.TYPE, TileLayer.TYPE, ImageLayer.TYPE));
            }
            List<LevelObject> objects = new ArrayList<>();
            subject.forEachItem(stated, Keys.OBJECTS, (object, place) -> objects.add(object(object, place)));
            layer = new ObjectLayer(id, props.without(Keys.OBJECTS), ObjectList.of(objects));
        }
        subject.check(props, layer.sections());
        return layer;
    }

    private LevelObject object(Props stated, Place place) {
        String id = root.part("an object", null, place).requireText(stated, Keys.ID);
        Subject subject = id.isEmpty() ? root.part("an object", null, place) : root.object(id, place);
        checkUnique(subject, objectIds);
        String kind = subject.requireText(stated, Keys.KIND);
        Props own = stated.without(Keys.ID, Keys.KIND).sharingKeysWith(lastOwn);
        lastOwn = own;
        subject.check(own, schema.objectSections());
        checkBehaviourNames(own, subject);
        return new LevelObject(id, kindNames.computeIfAbsent(kind, String::intern), own);
    }

    /** Refuses only what the model could not hold. {@link TimelineCheck} finds the rest, which can be mended in the editor. */
    private Timeline timeline(Props stated, Subject subject) {
        subject.forEachItem(stated, Keys.TRACKS, (track, place) -> {});
        return Timeline.of(stated);
    }

    private void checkBehaviourNames(Props owner, Subject subject) {
        for (String name : subject.child(owner, ObjectProperties.BEHAVIOURS).keys()) {
            List<String> known = schema.behaviours().stream()
                    .map(section -> section.path().get(1))
                    .toList();
            if (!known.contains(name)) {
                subject.warning(
                        subject.place().at(ObjectProperties.BEHAVIOURS).at(name),
                        "has behaviour " + Subject.quote(name) + ", which Ledge does not know, so it has no effect."
                                + Subject.suggestion(name, known));
            }
        }
    }

    private static void checkUnique(Subject subject, Set<String> seen) {
        String id = subject.name();
        if (id != null && !id.isEmpty() && !seen.add(id)) {
            subject.error(
                    subject.place().at(Keys.ID),
                    "has a duplicate id: an earlier " + subject.noun() + " has it too. Give one of them another.");
        }
    }
}
