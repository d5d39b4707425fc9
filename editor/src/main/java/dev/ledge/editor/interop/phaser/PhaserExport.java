package dev.ledge.editor.interop.phaser;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.Fences;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a level as the tutorial's game reads it, and lists what that game has no place for. */
public final class PhaserExport {
    private static final int MOST_NAMED = 10;

    private final Level scene;
    private final Catalog catalog;
    private final Map<Piece, List<Value>> entries = new EnumMap<>(Piece.class);
    /** The ids of objects, by what was lost of them. */
    private final Map<String, List<String>> losses = new LinkedHashMap<>();

    private PhaserExport(Level scene) {
        this.scene = scene;
        this.catalog = BuiltIns.catalog(scene);
    }

    /** Exports a level that holds its project's definitions. A file of Ledge's own is never overwritten. */
    public static Converted<Path> write(Level scene, Path file) throws LedgeException {
        if (isLedgeFile(file)) {
            throw new LedgeException(file, "is a Ledge file and would be overwritten. Export under another name.");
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

    private static boolean isLedgeFile(Path file) {
        try {
            JsonFile json = JsonFile.read(file);
            return Loader.isProject(json)
                    || (json.root() instanceof Props top
                            && top.text(Keys.FORMAT, "").startsWith("ledge-"));
        } catch (LedgeException absentOrNotJson) {
            return false;
        }
    }

    private Converted<Props> convert() {
        Set<Box> gamesOwnFences = scene.objects()
                .filter(object -> pieceOf(object) == Piece.PLATFORM)
                .flatMap(object -> Fences.around(catalog.box(object), catalog).stream())
                .collect(Collectors.toSet());
        scene.objects().forEach(object -> {
            Piece piece = pieceOf(object);
            if (piece != null) {
                add(piece, object);
            } else if (!catalog.isA(object.kind(), Fences.KIND)) {
                lose("Left out, as the tutorial's game has nothing of the kind", object);
            } else if (!gamesOwnFences.contains(catalog.box(object))) {
                lose("Left out, as the tutorial's game puts invisible walls only at the ends of platforms", object);
            }
        });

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
        Props entry = Props.EMPTY;
        if (piece == Piece.PLATFORM) {
            Props image = imageOf(props, box);
            entry = entry.with("image", image.text("image", ""));
            original = withSize(
                    withSize(original, image, ObjectProperties.WIDTH, box.width()),
                    image,
                    ObjectProperties.HEIGHT,
                    box.height());
        } else if (piece == Piece.DECORATION) {
            entry = ObjectProperties.FRAME.set(entry, ObjectProperties.FRAME.get(props));
        }
        Vec position = piece.position(box);
        list.add(original.over(entry.with("x", position.x()).with("y", position.y())));

        Props unwritten = object.props().without("x", "y", "frame", Piece.ORIGINAL);
        boolean oneWay = BodyProperties.ONE_WAY.get(BodyProperties.SECTION.in(props));
        if (oneWay
                || !(piece == Piece.PLATFORM ? unwritten.without("width", "height", "sprite") : unwritten).isEmpty()) {
            lose("Written without their own settings, which the tutorial's game fixes", object);
        }
    }

    /** The name and size of the tutorial's image for a platform. */
    private Props imageOf(Props platform, Box box) {
        Sprite sprite = catalog.sprite(ObjectProperties.SPRITE.get(platform));
        if (sprite != null && sprite.props().child(Piece.ORIGINAL).has("image")) {
            return sprite.props().child(Piece.ORIGINAL);
        }
        String nearest = TutorialArt.nearestImage(box);
        Vec size = TutorialArt.nominalSize(nearest);
        return Props.EMPTY.with("image", nearest).with("width", size.x()).with("height", size.y());
    }

    /** States a length if the original file did, or if it is not the image's. */
    private static Props withSize(Props entry, Props image, Property<Double> side, double length) {
        return entry.has(side.name()) || side.get(image) != length ? side.set(entry, length) : entry;
    }

    private @Nullable Piece pieceOf(LevelObject object) {
        if (catalog.isA(object.kind(), "wall")) {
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
