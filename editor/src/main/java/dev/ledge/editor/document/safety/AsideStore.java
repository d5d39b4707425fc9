package dev.ledge.editor.document.safety;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Ids;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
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

    private record Kept(Unsaved work, Path file, Path base) {}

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
                Kept done = requireNonNull(kept.get(tab));
                delete(done.file);
                kept.remove(tab);
                delete(done.base);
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
        if (folder == null) {
            folder = AsideFolder.fresh(root);
        }
        Path file = before != null ? before.file : folder.path().resolve(Ids.fresh("level") + AsideFile.ENDING);
        if (before != null
                && before.work.saved().equals(work.saved())
                && Objects.equals(before.work.file(), work.file())
                && Files.exists(before.base)) {
            AsideFile.write(file, before.base, work);
            kept.put(tab, new Kept(work, file, before.base));
            return;
        }
        // Under a new name, so that at every moment the patch on the disk has its own base.
        Path base = folder.path().resolve(Ids.fresh("level") + AsideFile.BASE_ENDING);
        AsideFile.writeBase(base, work, known);
        try {
            AsideFile.write(file, base, work);
        } catch (LedgeException e) {
            delete(base);
            throw e;
        }
        kept.put(tab, new Kept(work, file, base));
        if (before != null) {
            delete(before.base);
        }
    }

    private static void delete(Path file) throws LedgeException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw LedgeException.failed(file, "deleted", e);
        }
    }
}
