package dev.ledge.editor.document.safety;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Ids;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps a copy on the disk of whatever is unsaved in this run of the editor. Use it from one thread. */
public final class AsideStore implements AutoCloseable {
    private final Path root;
    private final KnownFiles known;
    private final Map<Object, Kept> kept = new HashMap<>();
    private @Nullable AsideFolder folder;

    /** A whole version of a level, and the file that holds it. */
    private record Copy(Level level, Path file) {}

    /** A tab's work on the disk: its patch in {@code file}, the level as it was saved, and what the patch starts from. */
    private record Kept(Unsaved work, Path file, Copy base, Copy start) {
        /** The patch comes first, so that deleting in this order never leaves it without the rest. */
        List<Path> files() {
            return List.of(file, base.file, start.file);
        }
    }

    /** Makes a store that touches the disk only once there is something to keep. */
    public AsideStore(Path root, KnownFiles known) {
        this.root = root;
        this.known = known;
    }

    /**
     * Writes what has changed since the last call, and deletes what has been saved or closed.
     *
     * @param tabs the work of every open tab, by anything that stands for that tab
     */
    public void update(Map<?, Unsaved> tabs) throws LedgeException {
        Map<Object, Unsaved> wanted = worthKeeping(tabs);
        List<Problem> problems = new ArrayList<>();
        wanted.forEach((tab, work) -> {
            try {
                keep(tab, work);
            } catch (LedgeException e) {
                // A disk that is too full for one level may still have room for the others.
                problems.addAll(e.problems());
            }
        });
        LedgeException.throwErrors(problems);
        for (Object tab : List.copyOf(kept.keySet())) {
            if (!wanted.containsKey(tab)) {
                deleteAllBut(requireNonNull(kept.get(tab)).files(), List.of());
                kept.remove(tab);
            }
        }
    }

    /** Leaves what is unsaved to be offered at the next start. */
    @Override
    public void close() throws LedgeException {
        if (folder != null && kept.isEmpty()) {
            folder.discard();
        } else if (folder != null) {
            folder.close();
        }
        folder = null;
        kept.clear();
    }

    /** A project's changes are kept once: with a level that has changes of its own, if there is one. */
    private static Map<Object, Unsaved> worthKeeping(Map<?, Unsaved> tabs) {
        Map<Object, Unsaved> wanted = new LinkedHashMap<>();
        Set<Path> projects = new HashSet<>();
        for (boolean changesLevel : List.of(true, false)) {
            tabs.forEach((tab, work) -> {
                if (work.changesLevel() == changesLevel) {
                    if (work.changesProject()
                            && projects.add(requireNonNull(work.project()).file())) {
                        wanted.put(tab, work);
                    } else if (changesLevel) {
                        wanted.put(tab, work.withoutProjectChanges());
                    }
                }
            });
        }
        return wanted;
    }

    private void keep(Object tab, Unsaved work) throws LedgeException {
        Kept before = kept.get(tab);
        if (before != null && before.work.equals(work)) {
            return;
        }
        boolean sameBase = before != null
                && before.base.level.equals(work.saved())
                && Objects.equals(before.work.file(), work.file())
                && before.files().stream().allMatch(Files::exists);
        // New copies get new names, so that at every moment the patch on the disk has its own.
        Copy base = before != null && sameBase ? before.base : new Copy(work.saved(), newFile(AsideFile.BASE_ENDING));
        Copy start = before != null && sameBase ? before.start : base;
        LevelPatch patch = LevelPatch.between(start.level, work.edited());
        if (patch.isLarge()) {
            start = new Copy(work.edited(), newFile(AsideFile.BASE_ENDING));
            patch = LevelPatch.between(start.level, work.edited());
        }
        Kept after = new Kept(work, before != null ? before.file : newFile(AsideFile.ENDING), base, start);
        List<Path> old = before == null ? List.of() : before.files();
        try {
            write(after, patch);
        } catch (LedgeException e) {
            deleteAllBut(after.files(), old);
            throw e;
        }
        kept.put(tab, after);
        deleteAllBut(old, after.files());
    }

    private void write(Kept next, LevelPatch patch) throws LedgeException {
        for (Copy copy : List.of(next.base, next.start)) {
            if (!Files.exists(copy.file)) {
                AsideFile.writeWhole(copy.file, copy.level, next.work, known);
            }
        }
        AsideFile.write(next.file, next.work, next.base.file, next.start.file, patch);
    }

    private Path newFile(String ending) throws LedgeException {
        if (folder == null) {
            folder = AsideFolder.fresh(root);
        }
        return folder.path().resolve(Ids.fresh("level") + ending);
    }

    private static void deleteAllBut(List<Path> files, List<Path> wanted) throws LedgeException {
        for (Path file : files) {
            try {
                if (!wanted.contains(file)) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException e) {
                throw LedgeException.failed(file, "deleted", e);
            }
        }
    }
}
