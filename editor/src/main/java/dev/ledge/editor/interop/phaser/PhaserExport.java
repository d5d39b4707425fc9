package dev.ledge.editor.interop.phaser;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a level as the tutorial's game reads it, and lists what that game has no place for. */
public final class PhaserExport {
    private static final int MOST_NAMED = 10;
    private static final String WALL = "wall";
    /** What an entry means by leaving a key out. */
    private static final Props UNSTATED =
            Props.EMPTY.with("image", TutorialArt.GROUND).with("frame", 0);

    private final Level scene;
    private final Catalog catalog;
    private final Map<Piece, List<Value>> entries = new EnumMap<>(Piece.class);
    /** The ids of objects, by what was lost of them. */
    private final Map<String, List<String>> losses = new LinkedHashMap<>();

    private PhaserExport(Level scene) {
        this.catalog = BuiltIns.catalog(scene);
        this.scene = Parts.expanded(scene, catalog);
    }

    /** Exports a level that holds its project's definitions. Only a tutorial level or an empty file is overwritten. */
    public static Converted<Path> write(Level scene, Path file) throws LedgeException {
        if (Files.isRegularFile(file) && !AtomicFile.holds(file, new byte[0]) && !isTutorialLevel(file)) {
            throw new LedgeException(
                    file, "is not a Phaser tutorial level and would be overwritten. Export under another name.");
        }
        Converted<Props> level = new PhaserExport(scene).convert();
        AtomicFile.write(
                file,
                JsonText.document(
                        level.result(),
                        path -> path.isEmpty()
                                || (path.size() == 1 && level.result().get(path.get(0)) instanceof Value.Items)));
        return new Converted<>(file, level.notes());
    }

    private static boolean isTutorialLevel(Path file) {
        try {
            return PhaserImport.recognises(JsonFile.read(file));
        } catch (LedgeException notJson) {
            return false;
        }
    }

    private Converted<Props> convert() {
        Set<Box> gamesOwnFences = scene.objects()
                .filter(object -> pieceOf(object) == Piece.PLATFORM)
                .flatMap(object -> fencesOf(object).stream())
                .collect(Collectors.toSet());
        scene.objects()
                .filter(object -> pieceOf(object) != null || !Nesting.isGroup(catalog, object))
                .forEach(object -> {
                    Piece piece = pieceOf(object);
                    if (piece != null) {
                        add(piece, object);
                    } else if (!catalog.isA(object.kind(), Fences.KIND)) {
                        lose("Left out, as the tutorial's game has nothing of the kind", object);
                    } else if (!gamesOwnFences.contains(catalog.box(object))) {
                        lose(
                                "Left out, as the tutorial's game puts invisible walls only at the ends of platforms",
                                object);
                    }
                });
        noteUnfencedPlatforms();

        boolean imported = scene.props().has(Piece.ORIGINAL);
        Props top = scene.props().child(Piece.ORIGINAL);
        for (Piece piece : List.of(
                Piece.PLATFORM, Piece.DECORATION, Piece.COIN, Piece.HERO, Piece.SPIDER, Piece.DOOR, Piece.KEY)) {
            List<Value> found = entries.getOrDefault(piece, List.of());
            if (piece.many && (!found.isEmpty() || !imported || top.has(piece.key))) {
                top = top.with(piece.key, new Value.Items(found));
            } else {
                top = found.isEmpty() ? top.without(piece.key) : top.with(piece.key, found.get(0));
            }
        }
        return new Converted<>(top, notes());
    }

    private void add(Piece piece, LevelObject object) {
        List<Value> list = entries.computeIfAbsent(piece, unused -> new ArrayList<>());
        if (!piece.many && !list.isEmpty()) {
            lose("Left out, as the tutorial's game has only one hero, one door and one key", object);
            return;
        }
        Props props = catalog.resolve(object);
        Box box = ObjectProperties.box(props);
        Props original = object.props().child(Piece.ORIGINAL);
        Props unwritten = object.props().without("x", "y", Piece.ORIGINAL);
        Props entry = Props.EMPTY;
        if (piece == Piece.PLATFORM) {
            Props named = tutorialImage(props);
            Props image = named.isEmpty() ? nearestImage(box) : named;
            if (!hasSize(box, image) && !hasSize(box, original.over(image))) {
                lose(
                        "Written with a width or height that the tutorial's game ignores, as it sizes a platform by its image",
                        object);
            }
            entry = entry.with("image", image.text("image", ""));
            original = withSize(original, image, ObjectProperties.WIDTH, box.width());
            original = withSize(original, image, ObjectProperties.HEIGHT, box.height());
            unwritten = unwritten.without("width", "height");
            unwritten = named.isEmpty() ? unwritten : unwritten.without("sprite");
        } else if (piece == Piece.DECORATION) {
            entry = ObjectProperties.FRAME.set(entry, ObjectProperties.FRAME.get(props));
            unwritten = unwritten.without("frame");
        }
        Vec position = piece.position(box);
        list.add(merge(entry.with("x", position.x()).with("y", position.y()), original));

        boolean plainKind = object.kind().equals(piece.kind) || object.kind().equals(WALL);
        if (!plainKind || !unwritten.isEmpty()) {
            lose("Written without their own settings, which the tutorial's game fixes", object);
        }
    }

    /** Adds the original's keys, and leaves unsaid what it did not state and the designer has not changed. */
    private static Props merge(Props entry, Props original) {
        Props merged = entry.over(original.over(entry));
        for (String key : UNSTATED.keys()) {
            if (original.get(key) == Value.Null.NULL && Objects.equals(entry.get(key), UNSTATED.get(key))) {
                merged = merged.without(key);
            }
        }
        return merged;
    }

    /** The boxes of a platform's two walls, rounded as those of placed walls are. */
    private List<Box> fencesOf(LevelObject platform) {
        return Fences.around(catalog.box(platform), catalog).stream()
                .map(box -> catalog.box(ObjectEdits.create(catalog, Fences.KIND, box)))
                .toList();
    }

    /** The game's own walls would change where enemies walk. */
    private void noteUnfencedPlatforms() {
        if (!entries.containsKey(Piece.SPIDER)) {
            return;
        }
        Set<Box> fences = scene.objects()
                .filter(object -> catalog.isA(object.kind(), Fences.KIND))
                .map(catalog::box)
                .collect(Collectors.toSet());
        scene.objects()
                .filter(object -> pieceOf(object) == Piece.PLATFORM && !fences.containsAll(fencesOf(object)))
                .forEach(object -> lose(
                        "Given invisible walls at both ends, as the tutorial's game fences every platform", object));
    }

    /** The name and size of the tutorial's image that a platform shows; empty if it shows other art. */
    private Props tutorialImage(Props platform) {
        Sprite sprite = catalog.sprite(ObjectProperties.SPRITE.get(platform));
        Props image = sprite == null ? Props.EMPTY : sprite.props().child(Piece.ORIGINAL);
        return image.has("image") ? image : Props.EMPTY;
    }

    private static boolean hasSize(Box box, Props size) {
        return box.width() == ObjectProperties.WIDTH.get(size) && box.height() == ObjectProperties.HEIGHT.get(size);
    }

    private static Props nearestImage(Box box) {
        String nearest = TutorialArt.nearestImage(box);
        Vec size = TutorialArt.nominalSize(nearest);
        return Props.EMPTY.with("image", nearest).with("width", size.x()).with("height", size.y());
    }

    /** States a length if the original file did, or if it is not the image's. */
    private static Props withSize(Props entry, Props image, Property<Double> side, double length) {
        return entry.has(side.name()) || side.get(image) != length ? side.set(entry, length) : entry;
    }

    private @Nullable Piece pieceOf(LevelObject object) {
        if (catalog.isA(object.kind(), WALL)) {
            return Piece.PLATFORM;
        }
        return Stream.of(Piece.values())
                .filter(piece -> catalog.isA(object.kind(), piece.kind))
                .findFirst()
                .orElse(null);
    }

    private void lose(String what, LevelObject object) {
        losses.computeIfAbsent(what, unused -> new ArrayList<>()).add(object.id());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        losses.forEach((what, ids) -> notes.add(
                what + ": " + ids.stream().limit(MOST_NAMED).map(Subject::quote).collect(Collectors.joining(", "))
                        + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more." : ".")));
        if (!entries.containsKey(Piece.HERO)) {
            notes.add("The level has no player, and the tutorial's game needs a hero.");
        }
        if (!scene.timelines().isEmpty()) {
            notes.add("Timelines are left out.");
        }
        if (!scene.bounds().equals(new Box(0, 0, 960, 600))
                || !Level.GRAVITY.get(scene.props()).equals(new Vec(0, 1200))) {
            notes.add(
                    "The level's size and gravity are left out: the tutorial's game is 960 by 600, with gravity 1200.");
        }
        return notes;
    }
}
