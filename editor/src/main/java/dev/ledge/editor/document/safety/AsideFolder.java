package dev.ledge.editor.document.safety;

import dev.ledge.editor.document.Ids;
import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The folder of one run of the editor, held by a lock on a file beside it. The system lets go of the lock however the
 * process ends, so a folder that can be locked has no living owner.
 */
public final class AsideFolder implements AutoCloseable {
    /** On some systems, closing any channel to a file lets go of all the process's locks on it; so none is opened twice. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    private AsideFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** A new folder, which is made only once it is locked, so that nobody takes it for an abandoned one. */
    static AsideFolder fresh(Path root) throws LedgeException {
        try {
            AsideFolder folder = claim(Files.createDirectories(root).resolve(Ids.fresh("run")))
                    .orElseThrow(() -> new IOException("it is locked"));
            Files.createDirectory(folder.path);
            return folder;
        } catch (IOException e) {
            throw LedgeException.failed(root, "written", e);
        }
    }

    /** Takes hold of the folders that no running editor has. */
    static List<AsideFolder> abandoned(Path root) throws LedgeException {
        List<AsideFolder> found = new ArrayList<>();
        try {
            for (Path folder : list(root, "run-????????")) {
                claim(folder).ifPresent(found::add);
            }
        } catch (IOException e) {
            found.forEach(AsideFolder::close);
            throw LedgeException.failed(root, "read", e);
        }
        return found;
    }

    public Path path() {
        return path;
    }

    List<Path> files(String ending) throws LedgeException {
        try {
            return list(path, "*" + ending);
        } catch (IOException e) {
            throw LedgeException.failed(path, "read", e);
        }
    }

    /** Deletes the folder and all that it holds. */
    public void discard() throws LedgeException {
        try {
            // The patches first, so that a crash halfway leaves none without its base.
            for (String pattern : List.of("*" + AsideFile.ENDING, "*")) {
                for (Path file : list(path, pattern)) {
                    Files.deleteIfExists(file);
                }
            }
            Files.deleteIfExists(path);
            close();
            Files.deleteIfExists(lockOf(path));
        } catch (IOException e) {
            throw LedgeException.failed(path, "deleted", e);
        }
    }

    /** Lets go of the folder, and leaves what it holds to be offered again. */
    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD_HERE.remove(path);
        }
    }

    private static Optional<AsideFolder> claim(Path folder) throws IOException {
        if (!HELD_HERE.add(folder)) {
            return Optional.empty();
        }
        AsideFolder claimed = null;
        try {
            FileChannel channel = FileChannel.open(lockOf(folder), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                claimed = channel.tryLock() == null ? null : new AsideFolder(folder, channel);
            } finally {
                if (claimed == null) {
                    channel.close();
                }
            }
        } finally {
            if (claimed == null) {
                HELD_HERE.remove(folder);
            }
        }
        return Optional.ofNullable(claimed);
    }

    private static Path lockOf(Path folder) {
        return folder.resolveSibling(folder.getFileName() + ".lock");
    }

    private static List<Path> list(Path folder, String pattern) throws IOException {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, pattern)) {
                entries.forEach(found::add);
            }
        }
        Collections.sort(found);
        return found;
    }
}
