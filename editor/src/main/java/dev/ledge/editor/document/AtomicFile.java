package dev.ledge.editor.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Problem;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a file so that, whatever happens meanwhile, it holds either all of its old content or all of its new. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, String text) throws LedgeException {
        write(file, text.getBytes(UTF_8));
    }

    /** Makes any missing folders, and keeps the permissions, group and owner of a file that exists and any link that leads to it. */
    public static void write(Path file, byte[] content) throws LedgeException {
        writeAll(Map.of(file, content));
    }

    /**
     * Writes all of these files or none. All are written out beside their places before the first is swapped in, so a
     * full disk or a read-only file changes nothing. If one cannot be swapped in, those before it in the map are put back.
     */
    public static void writeAll(Map<Path, byte[]> contents) throws LedgeException {
        List<FileDraft> drafts = new ArrayList<>();
        try {
            for (Map.Entry<Path, byte[]> entry : contents.entrySet()) {
                FileDraft draft = FileDraft.of(entry.getKey());
                drafts.add(draft);
                draft.fill(entry.getValue());
            }
            swapIn(drafts);
        } finally {
            drafts.forEach(FileDraft::discard);
        }
    }

    /** Deletes the drafts that a crash has left in a folder. A young one may be another editor's, and stays. */
    public static void sweep(Path folder) {
        Instant old = Instant.now().minus(1, ChronoUnit.HOURS);
        FileDraft.ifPossible(() -> {
            try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, FileDraft.GLOB)) {
                for (Path draft : drafts) {
                    if (Files.getLastModifiedTime(draft).toInstant().isBefore(old)) {
                        FileDraft.ifPossible(() -> Files.delete(draft));
                    }
                }
            }
        });
    }

    /** Whether the file can be read and has just this content. */
    public static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static void swapIn(List<FileDraft> drafts) throws LedgeException {
        Deque<Replaced> replaced = new ArrayDeque<>();
        try {
            for (FileDraft draft : drafts) {
                // Nothing can fail after the last, so what it replaces need not be read.
                boolean last = replaced.size() == drafts.size() - 1;
                Replaced old = new Replaced(draft.target(), last ? null : contentOf(draft.target()));
                draft.swapIn();
                replaced.push(old);
            }
        } catch (LedgeException e) {
            List<Problem> stuck =
                    replaced.stream().flatMap(old -> old.putBack().stream()).toList();
            throw stuck.isEmpty()
                    ? e
                    : new LedgeException(
                            Stream.concat(e.problems().stream(), stuck.stream()).toList());
        }
    }

    private static byte @Nullable [] contentOf(Path file) throws LedgeException {
        try {
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
    }

    /** What a file held before it was written; null if it was not there. */
    private static final class Replaced {
        private final Path file;
        private final byte @Nullable [] content;

        Replaced(Path file, byte @Nullable [] content) {
            this.file = file;
            this.content = content;
        }

        /** Returns a problem if it could not be done. */
        Optional<Problem> putBack() {
            try {
                if (content == null) {
                    Files.delete(file);
                } else {
                    write(file, content);
                }
                return Optional.empty();
            } catch (IOException e) {
                return Optional.of(Problem.error(file, "was written already, and could not be put back as it was."));
            }
        }
    }
}
