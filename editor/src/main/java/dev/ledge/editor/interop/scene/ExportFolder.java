package dev.ledge.editor.interop.scene;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.interop.FileNames;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that an export goes into. In it, only what an earlier export wrote is ever replaced or removed. */
final class ExportFolder {
    private final Path root;
    private final Set<Path> earlier = new HashSet<>();

    /** Looks at what is there. */
    ExportFolder(Path root) throws LedgeException {
        this.root = root;
        if (Files.exists(root.resolve(ProjectFile.NAME))) {
            throw new LedgeException(root, "is a project's folder. Export into a folder of its own.");
        }
        Set<Path> seen = new HashSet<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(root.resolve(Loader.SCENE_FILE)));
        for (Path file = waiting.poll(); file != null; file = waiting.poll()) {
            Level level = seen.add(file) && file.startsWith(root) ? exportedLevel(file) : null;
            if (level != null) {
                List<Path> named = existing(
                        Contents.namedFiles(level).stream().filter(name -> !Contents.isHidden(Campaign.plain(name))));
                earlier.add(file);
                earlier.addAll(Contents.assetsOf(level));
                earlier.addAll(named);
                waiting.addAll(existing(Campaign.destinationsOf(level).stream()));
                named.stream()
                        .filter(each -> FileNames.ending(each).equals("json"))
                        .forEach(waiting::add);
            }
        }
    }

    /** Whether a file that exists is in a folder, once links have been followed. */
    static boolean liesIn(Path file, Path folder) {
        try {
            return file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }

    /** Writes the files that differ, in order; or none, if one that is not an export's is in the way. */
    void write(Map<Path, byte[]> files) throws LedgeException {
        Map<Path, byte[]> changed = new LinkedHashMap<>(files);
        changed.entrySet().removeIf(file -> AtomicFile.holds(file.getKey(), file.getValue()));
        for (Path file : changed.keySet()) {
            if (Files.exists(file) && !earlier.contains(file)) {
                throw new LedgeException(
                        file,
                        "is not from an earlier export and would be overwritten. Export into a folder of its own.");
            }
        }
        AtomicFile.writeAll(changed);
    }

    /** Removes the earlier export's files that are not wanted, and the folders that this leaves empty. */
    void removeAllBut(Predicate<Path> wanted) throws LedgeException {
        for (Path file : earlier) {
            if (!wanted.test(file) && file.startsWith(root) && liesIn(file, root)) {
                try {
                    Files.deleteIfExists(file);
                    for (Path folder = file.getParent();
                            folder != null && !folder.equals(root) && isEmpty(folder);
                            folder = folder.getParent()) {
                        Files.delete(folder);
                    }
                } catch (IOException e) {
                    throw LedgeException.failed(file, "removed", e);
                }
            }
        }
    }

    private List<Path> existing(Stream<String> names) {
        return names.flatMap(name -> FilePaths.find(root, name).stream())
                .filter(Files::isRegularFile)
                .toList();
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private static @Nullable Level exportedLevel(Path file) {
        try {
            Level level = new Loader(Behaviours.SCHEMA)
                    .level(JsonFile.read(file), null)
                    .level();
            return Level.STANDALONE.get(level.props()) ? level : null;
        } catch (LedgeException notALevel) {
            return null;
        }
    }
}
