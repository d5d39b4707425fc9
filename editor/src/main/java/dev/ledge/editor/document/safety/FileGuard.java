package dev.ledge.editor.document.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Save;
import dev.ledge.editor.document.merge.Merged;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Saves without overwriting another program's changes, and keeps a backup of whatever a save replaces. Use it from one thread. */
public final class FileGuard {
    private final Backups backups;
    private final KnownFiles known = new KnownFiles();
    /** What was last written to each file, until something else is seen there. */
    private final Map<Path, Fingerprint> written = new HashMap<>();

    /** What came of a save. */
    public sealed interface Outcome {}

    /**
     * The files were written.
     *
     * @param warnings why backups could not be kept
     */
    public record Written(boolean leftItsProject, List<Problem> warnings) implements Outcome {}

    /** Nothing was written, because another program has changed this file. */
    public record Stopped(FileSort<?> sort) implements Outcome {}

    public FileGuard(Backups backups) {
        this.backups = backups;
    }

    public KnownFiles known() {
        return known;
    }

    /** The states of the files that a save would replace, but for one that the designer has just chosen. */
    public static List<FileState<?>> replacedBy(Save save, OpenLevel tab) {
        List<FileState<?>> states = new ArrayList<>();
        FileState.of(FileSort.LEVEL, tab)
                .filter(state -> state.file().equals(save.target()))
                .ifPresent(states::add);
        FileState.of(FileSort.PROJECT, tab)
                .filter(state -> save.projectModified())
                .ifPresent(states::add);
        return states;
    }

    /** Writes a save, unless one of these files is no longer as the editor knows it. */
    public Outcome save(Save save, List<FileState<?>> expected) throws LedgeException {
        Map<Path, byte[]> contents = save.contents();
        for (FileState<?> state : expected) {
            OnDisk<?> found = compare(state);
            if (found instanceof OnDisk.Changed || found instanceof OnDisk.Unreadable) {
                return new Stopped(state.sort());
            }
        }
        List<Problem> warnings = new ArrayList<>();
        contents.forEach((file, content) -> {
            try {
                if (Files.isRegularFile(file) && !AtomicFile.holds(file, content)) {
                    backups.keep(file, Instant.now());
                }
            } catch (LedgeException e) {
                warnings.addAll(e.problems());
            }
        });
        AtomicFile.writeAll(contents);
        contents.forEach((file, content) -> written.put(file, Fingerprint.of(content)));
        contents.keySet().forEach(file -> AtomicFile.sweep(requireNonNull(file.getParent())));
        boolean left = save.leavesProject();
        if (!left) {
            known.note(save.target(), requireNonNull(written.get(save.target())), save.level());
        }
        return new Written(left, warnings);
    }

    /** Goes by content, never by dates, which a checkout or a coarse clock can leave as they were. */
    public <T> OnDisk<T> compare(FileState<T> state) {
        Path file = state.file();
        if (!Files.isRegularFile(file)) {
            return new OnDisk.Missing<>();
        }
        try {
            Fingerprint content = Fingerprint.of(file);
            if (content.equals(written.get(file))) {
                return new OnDisk.Same<>();
            }
            written.remove(file);
            if (known.means(file, content, state.saved())) {
                return new OnDisk.Same<>();
            }
            FileSort<T> sort = state.sort();
            Optional<T> changed = readIfChanged(state);
            if (content.equals(Fingerprint.of(file))) {
                known.note(file, content, changed.orElse(state.saved()));
            }
            if (changed.isEmpty()) {
                return new OnDisk.Same<>();
            }
            T theirs = changed.get();
            Merged<T> merged = sort.merge(state.saved(), state.edited(), theirs);
            T yielded = merged.conflicts().isEmpty()
                    ? merged.result()
                    : sort.merge(state.saved(), theirs, state.edited()).result();
            return new OnDisk.Changed<>(theirs, merged, yielded, sort.difference(state.saved(), theirs));
        } catch (LedgeException e) {
            return new OnDisk.Unreadable<>(e.problems());
        }
    }

    private static <T> Optional<T> readIfChanged(FileState<T> state) throws LedgeException {
        Path folder = requireNonNull(state.file().getParent());
        String expected = state.sort().text(state.saved(), folder);
        if (AtomicFile.holds(state.file(), expected.getBytes(UTF_8))) {
            return Optional.empty();
        }
        return Optional.of(state.sort().read(JsonFile.read(state.file())))
                .map(inFile -> state.sort().sharing(state.saved(), inFile))
                .filter(inFile -> !state.sort().text(inFile, folder).equals(expected));
    }
}
