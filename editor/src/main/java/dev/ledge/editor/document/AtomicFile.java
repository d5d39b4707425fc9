package dev.ledge.editor.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes a file so that, whatever happens meanwhile, it holds either all of its old content or all of its new. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, String text) throws LedgeException {
        write(file, text.getBytes(UTF_8));
    }

    /** Makes any missing folders, and keeps the permissions of a file that exists and any link that leads to it. */
    public static void write(Path file, byte[] content) throws LedgeException {
        writeAll(Map.of(file, content));
    }

    /**
     * Writes several files. All are written out beside their places before the first is swapped in, so a full disk or a
     * read-only file changes none of them. If one cannot be swapped in, those before it in the map are new.
     */
    public static void writeAll(Map<Path, byte[]> contents) throws LedgeException {
        List<Draft> drafts = new ArrayList<>();
        try {
            for (Map.Entry<Path, byte[]> entry : contents.entrySet()) {
                Draft draft = Draft.of(entry.getKey());
                drafts.add(draft);
                draft.fill(entry.getValue());
            }
            for (Draft draft : drafts) {
                draft.swapIn();
            }
        } finally {
            drafts.forEach(draft -> deleteIfPossible(draft.path));
        }
    }

    /** Deletes the drafts that a crash has left in a folder. A young one may be another editor's, and stays. */
    public static void sweep(Path folder) {
        Instant old = Instant.now().minus(1, ChronoUnit.HOURS);
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".ledge-????????.tmp")) {
            for (Path draft : drafts) {
                if (Files.getLastModifiedTime(draft).toInstant().isBefore(old)) {
                    deleteIfPossible(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, "Old drafts stay in " + folder, e);
        }
    }

    /** Whether the file can be read and has just this content. */
    public static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static void deleteIfPossible(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, "A draft stays at " + draft, e);
        }
    }

    /**
     * New content on its way to a file.
     *
     * @param target where the file really is, if it is a link
     */
    private record Draft(Path file, Path target, Path path) {
        static Draft of(Path file) throws LedgeException {
            try {
                boolean exists = Files.exists(file);
                Path target = exists ? file.toRealPath() : file.toAbsolutePath();
                if (exists && !Files.isRegularFile(target)) {
                    throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
                }
                if (exists && !Files.isWritable(target)) {
                    throw new AccessDeniedException(target.toString());
                }
                Path folder = requireNonNull(target.getParent());
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                // Beside the target, because a move is atomic only within one file system.
                return new Draft(file, target, folder.resolve("." + Ids.fresh("ledge") + ".tmp"));
            } catch (IOException e) {
                throw LedgeException.failed(file, "written", e);
            }
        }

        void fill(byte[] content) throws LedgeException {
            try {
                writeThrough(path, content);
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
                }
            } catch (IOException e) {
                throw LedgeException.failed(file, "written", e);
            }
        }

        void swapIn() throws LedgeException {
            try {
                Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw LedgeException.failed(file, "written", e);
            }
        }
    }

    private static void writeThrough(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(content);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
        }
    }
}
