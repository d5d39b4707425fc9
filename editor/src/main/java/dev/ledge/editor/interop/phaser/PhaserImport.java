package dev.ledge.editor.interop.phaser;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.interop.Converted;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Form;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Limit;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.format.Tidier;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a tutorial level into one that plays as the tutorial's game does. */
public final class PhaserImport {
    private static final Property<String> IMAGE = Property.text("image", PropertyType.TEXT);
    private static final List<Section> POSITION =
            List.of(Section.of("Position", "", ObjectProperties.X, ObjectProperties.Y));
    private static final List<Section> PLATFORM =
            List.of(Section.of("Platform", "", IMAGE, ObjectProperties.WIDTH, ObjectProperties.HEIGHT));
    private static final List<Section> DECORATION = List.of(Section.of("Decoration", "", ObjectProperties.FRAME));

    private static final Form FORM = form();

    private final JsonFile file;
    private final Props top;
    private final Subject root = Subject.root("the level");
    private final TutorialArt art;
    private final Map<String, Props> kinds = new LinkedHashMap<>();

    private PhaserImport(JsonFile file, Props top) {
        this.file = file;
        this.top = top;
        this.art = new TutorialArt(file.folder());
    }

    /** Whether the file looks like a tutorial level. */
    public static boolean recognises(JsonFile file) {
        return file.root() instanceof Props top
                && !top.has(Keys.FORMAT)
                && !Loader.isProject(file)
                && Stream.of(Piece.PLATFORM, Piece.HERO, Piece.COIN, Piece.SPIDER)
                        .anyMatch(piece -> top.keys().stream().anyMatch(piece.key::equalsIgnoreCase));
    }

    /** Reads the level. Its sprites refer to the images where they lie. */
    public static Converted<Level> read(JsonFile file) throws LedgeException {
        if (!recognises(file)) {
            throw new LedgeException(file.locate(List.of(new Finding(
                    Severity.ERROR,
                    "the file is not a level that Ledge can import. It imports the level JSON of the Phaser platformer"
                            + " tutorials, which has \"platforms\", \"coins\" and \"hero\".",
                    Place.ROOT,
                    null))));
        }
        JsonFile tidy = Tidier.tidy(file, FORM);
        return new PhaserImport(tidy, (Props) tidy.root()).convert();
    }

    private static Form form() {
        Form.Keyed position = Form.Keyed.of("").with(ObjectProperties.X, ObjectProperties.Y);
        Form.Keyed level = Form.Keyed.of("");
        for (Piece piece : Piece.values()) {
            Form entry =
                    switch (piece) {
                        case PLATFORM -> position.with(IMAGE, ObjectProperties.WIDTH, ObjectProperties.HEIGHT);
                        case DECORATION -> position.with(ObjectProperties.FRAME);
                        default -> position;
                    };
            level = level.with(piece.key, piece.many ? new Form.Listed(entry) : entry);
        }
        return level;
    }

    private void checkCount() throws LedgeException {
        // A platform brings two invisible walls.
        long count = 2L * top.items(Piece.PLATFORM.key).size()
                + Stream.of(Piece.values())
                        .mapToLong(piece -> top.items(piece.key).size())
                        .sum();
        if (Limit.OBJECTS.isPassedBy(count)) {
            root.error(Place.ROOT, "has more than " + Limit.OBJECTS.wording(count) + ".");
            file.throwErrors(root.findings());
        }
    }

    private Converted<Level> convert() throws LedgeException {
        checkCount();
        List<LevelObject> objects = new ArrayList<>();
        // Keeps the file's unknown keys, and the order and presence of the known ones.
        Props original = top;
        for (Piece piece : Piece.values()) {
            defineKind(piece);
            objects.addAll(readAll(piece));
            original = top.has(piece.key) ? original.with(piece.key, Value.Null.NULL) : original;
        }
        file.throwErrors(root.findings());

        List<Layer> layers = new ArrayList<>(art.backdrops());
        Definitions definitions = new Definitions(kinds, art.sprites(), Map.of());
        objects.addAll(fences(objects, new Catalog(definitions.over(BuiltIns.DEFINITIONS), "")));
        layers.add(new ObjectLayer("main", Layer.NAME.set(Props.EMPTY, "Main"), ObjectList.of(objects)));

        Props props = Level.HEIGHT.set(
                Level.WIDTH.set(Level.NAME.set(Props.EMPTY, FileNames.stem(file.path())), 960.0), 600.0);
        props = Level.BACKGROUND
                .set(Level.GRAVITY.set(props, new Vec(0, 1200)), Templates.SKY)
                .with(Piece.ORIGINAL, original);
        List<String> notes = new ArrayList<>();
        file.warnings().forEach(warning -> notes.add(warning.toString()));
        if (!art.absent().isEmpty()) {
            notes.add(
                    "Built-in art stands in for images that could not be read from ../images, images or the level's folder: "
                            + String.join(", ", art.absent()) + ".");
        }
        return new Converted<>(new Level(props, definitions, layers, List.of()), notes);
    }

    private List<LevelObject> readAll(Piece piece) {
        List<LevelObject> objects = new ArrayList<>();
        String stem = piece.name().toLowerCase(Locale.ROOT);
        if (top.get(piece.key) == null || top.get(piece.key) == Value.Null.NULL) {
            return objects;
        }
        if (piece.many) {
            root.forEachItem(
                    top,
                    piece.key,
                    (entry, place) -> objects.add(read(
                            piece,
                            stem + (objects.size() + 1),
                            entry,
                            root.part(stem + " " + (objects.size() + 1), null, place))));
        } else if (top.get(piece.key) instanceof Props entry) {
            objects.add(read(piece, stem, entry, root.part("the " + stem, null, Place.ROOT.at(piece.key))));
        } else {
            root.wrong(List.of(piece.key), requireNonNull(top.get(piece.key)), PropertyType.VECTOR.description());
        }
        return objects;
    }

    private LevelObject read(Piece piece, String id, Props entry, Subject subject) {
        subject.check(entry, POSITION);
        Stream.of("x", "y")
                .filter(key -> !entry.has(key))
                .forEach(key -> subject.error(subject.place(), "has no \"" + key + "\"."));
        Vec corner = piece.corner(new Vec(ObjectProperties.X.get(entry), ObjectProperties.Y.get(entry)));
        Props props = ObjectProperties.Y.set(ObjectProperties.X.set(Props.EMPTY, corner.x()), corner.y());
        Props rest = entry.without("x", "y");
        if (piece == Piece.PLATFORM) {
            subject.check(entry, PLATFORM);
            String sprite = art.platform(IMAGE.get(entry).isEmpty() ? TutorialArt.GROUND : IMAGE.get(entry));
            Props size =
                    entry.over(requireNonNull(art.sprites().get(sprite)).props().child(Piece.ORIGINAL));
            props = ObjectProperties.WIDTH.set(props, ObjectProperties.WIDTH.get(size));
            props = ObjectProperties.SPRITE.set(
                    ObjectProperties.HEIGHT.set(props, ObjectProperties.HEIGHT.get(size)), sprite);
            rest = taken(rest, IMAGE);
        } else if (piece == Piece.DECORATION) {
            subject.check(entry, DECORATION);
            props = ObjectProperties.FRAME.set(props, ObjectProperties.FRAME.get(entry));
            rest = taken(rest, ObjectProperties.FRAME);
        }
        return new LevelObject(id, piece.kind, rest.isEmpty() ? props : props.with(Piece.ORIGINAL, rest));
    }

    /** Drops a value that the object now holds. A null marks one that was never stated, so that no export adds it. */
    private static Props taken(Props entry, Property<?> property) {
        return entry.has(property.name())
                ? entry.without(property.name())
                : entry.with(property.name(), Value.Null.NULL);
    }

    /** Changes the built-in kind to match the tutorial's, so that objects placed later match too. */
    private void defineKind(Piece piece) {
        art.defineSpriteOf(piece);
        Props kind = ObjectProperties.HEIGHT.set(ObjectProperties.WIDTH.set(Props.EMPTY, piece.width), piece.height);
        if (piece == Piece.PLATFORM) {
            kind = ObjectProperties.SPRITE.set(kind, TutorialArt.DEFAULT_PLATFORM);
        } else if (piece == Piece.HERO) {
            Props movement = Props.EMPTY
                    .with("runSpeed", 200)
                    .with("jumpSpeed", 400)
                    .with("jumpHold", 0.2)
                    .with("jumpCut", 0)
                    .with("coyoteTime", 0);
            kind = kind.withAt(List.of(ObjectProperties.BEHAVIOURS, "platformer"), movement);
        } else if (piece == Piece.SPIDER) {
            kind = kind.withAt(List.of(ObjectProperties.BEHAVIOURS, "hostile", "bounceSpeed"), Value.of(200));
        }
        if (piece == Piece.HERO || piece == Piece.SPIDER) {
            kind = kind.withAt(BodyProperties.SECTION.pathTo(BodyProperties.COLLIDE_WORLD_BOUNDS), Value.Bool.TRUE);
        }
        kinds.put(piece.kind, kind);
    }

    private static List<LevelObject> fences(List<LevelObject> objects, Catalog catalog) {
        List<LevelObject> fences = new ArrayList<>();
        for (LevelObject platform : objects) {
            if (platform.kind().equals(Piece.PLATFORM.kind)) {
                List<Box> ends = Fences.around(catalog.box(platform), catalog);
                fences.add(ObjectEdits.create(catalog, Fences.KIND, ends.get(0)).withId(platform.id() + "-left"));
                fences.add(ObjectEdits.create(catalog, Fences.KIND, ends.get(1)).withId(platform.id() + "-right"));
            }
        }
        return fences;
    }
}
