package dev.ledge.editor.interop.scene;

import dev.ledge.editor.document.kinds.CustomFiles;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a game is made of besides its images and sounds, each by its path from the game's folder. */
final class Contents {
    final Map<String, Level> levels = new LinkedHashMap<>();

    /** The files that custom properties name. */
    final Map<String, Path> files = new TreeMap<>();

    /** Every image and sound that the levels define, whether or not they use it. */
    final Set<Path> assets = new HashSet<>();

    final Set<String> notes = new LinkedHashSet<>();

    private final GameSource game;
    private final Deque<Level> waiting = new ArrayDeque<>();

    private Contents(GameSource game) {
        this.game = game;
    }

    /**
     * Gathers the first level, and all that it leads to.
     *
     * @throws LedgeException if a rule leads to a level that is missing, has errors or cannot keep its path
     */
    static Contents of(GameSource game) throws LedgeException {
        Contents contents = new Contents(game);
        contents.addLevel(Loader.SCENE_FILE, game.first());
        for (Level level = contents.waiting.poll(); level != null; level = contents.waiting.poll()) {
            for (String path : Campaign.destinationsOf(level)) {
                contents.follow(path);
            }
            for (String name : namedFiles(level)) {
                contents.carry(name);
            }
        }
        contents.files.keySet().removeAll(contents.levels.keySet());
        return contents;
    }

    private void addLevel(String path, Level scene) {
        Level stripped = Stripping.stripped(scene);
        levels.put(path, stripped);
        waiting.add(stripped);
        assets.addAll(assetsOf(scene));
    }

    /** The files of a level's images and sounds, as far as they exist. */
    static Set<Path> assetsOf(Level scene) {
        Stream<Optional<Path>> images = scene.definitions()
                .pictures()
                .flatMap(picture -> picture.files().stream())
                .filter(image -> !image.isBuiltIn())
                .flatMap(image -> Stream.of(image, image.dense()))
                .map(image -> FilePaths.find(image.folder(), image.name()));
        return Stream.concat(
                        images, scene.definitions().sounds().values().stream().map(Sound::file))
                .flatMap(Optional::stream)
                .filter(Files::isRegularFile)
                .collect(Collectors.toSet());
    }

    private void follow(String stated) throws LedgeException {
        Path home = game.home();
        if (home == null) {
            notes.add("A rule goes to " + Subject.quote(stated)
                    + ", which is left out, since the level has no folder to find it in.");
            return;
        }
        Path file = Campaign.fileOf(stated, home, home);
        String path = within(stated)
                .orElseThrow(() -> new LedgeException(
                        file,
                        "is named by a rule as " + Subject.quote(stated)
                                + ", which would lead out of the export. Give its path from the project's folder."));
        if (!path.equalsIgnoreCase(Loader.SCENE_FILE)) {
            if (!levels.containsKey(path)) {
                addLevel(path, game.others().read(file));
            }
        } else if (!Stripping.stripped(game.others().read(file)).equals(levels.get(Loader.SCENE_FILE))) {
            throw new LedgeException(file, "has the name that an export gives to its first level. Rename it.");
        }
    }

    /** Only what lies in the project is copied, so that a level from elsewhere cannot have other files published. */
    private void carry(String name) {
        Path home = game.home();
        String path = within(Campaign.plain(name))
                .filter(plain -> !name.matches("(?s)[/\\\\].*"))
                .orElse(null);
        Path file =
                home == null || path == null ? null : FilePaths.find(home, path).orElse(null);
        if (home == null || path == null || (file != null && !ExportFolder.liesIn(file, home))) {
            leaveOut(name, "lies outside the project's folder");
        } else if (file == null || !Files.isRegularFile(file)) {
            leaveOut(name, file == null ? "is missing" : "is not an ordinary file");
        } else if (isHidden(path)) {
            leaveOut(name, "is hidden");
        } else if (path.equalsIgnoreCase(ProjectFile.NAME) || path.equalsIgnoreCase(Loader.SCENE_FILE)) {
            leaveOut(name, "has a name that an export keeps for itself");
        } else if (!levels.containsKey(path) && files.putIfAbsent(path, file) == null && path.endsWith(".json")) {
            carryAsLevel(path, file);
        }
    }

    /** A level that a game's own code goes to needs its definitions as much as any other. */
    private void carryAsLevel(String path, Path file) {
        try {
            addLevel(path, game.others().read(file));
        } catch (LedgeException notALevel) {
            if (path.startsWith(ProjectFile.LEVELS + "/")) {
                notes.add(
                        "The file " + Subject.quote(path) + " cannot be played as a level, so it was copied as it is.");
            }
        }
    }

    /** Whether a path has a step such as {@code .git}. */
    static boolean isHidden(String path) {
        return path.startsWith(".") || path.contains("/.");
    }

    private void leaveOut(String name, String reason) {
        notes.add("The file " + Subject.quote(name) + ", which a custom property names, " + reason
                + ", so it was not copied.");
    }

    /** A path with no step back; empty if it leaves its folder on the way, or names a drive or a server. */
    private static Optional<String> within(String plain) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : plain.split("/", -1)) {
            if (step.contains(":") || (step.equals("..") && steps.pollLast() == null)) {
                return Optional.empty();
            } else if (!step.equals("..")) {
                steps.add(step);
            }
        }
        return Optional.of(String.join("/", steps));
    }

    /** The names of files in custom properties. Kinds count too, since their objects may be spawned. */
    static Set<String> namedFiles(Level level) {
        Catalog catalog = BuiltIns.catalog(level);
        Stream<LevelObject> ofKinds =
                level.definitions().kinds().keySet().stream().map(kind -> new LevelObject(kind, kind, Props.EMPTY));
        return Stream.concat(ofKinds, level.objects())
                .flatMap(object -> Parts.expand(catalog, object).stream())
                .flatMap(object -> CustomFiles.namesIn(catalog.resolve(object)).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
