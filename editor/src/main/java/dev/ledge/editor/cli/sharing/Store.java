package dev.ledge.editor.cli.sharing;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folder of archives for one build on one Java: {@code class-data/PLACE/BUILD}, where a place stands for the folders
 * in which the two are installed. The launchers take whatever they find here as whole.
 */
final class Store {
    /** Another place's store may belong to a Ledge that is gone. If not, it is made again. */
    private static final Duration KEPT = Duration.ofDays(90);

    private final Path folder;

    /** Writes an archive, and may use the folder around it as it likes. */
    interface Maker {
        void write(Path archive) throws IOException, InterruptedException;
    }

    Store(Path folder) {
        this.folder = folder;
    }

    /** Whether a path reads the same as a URL. Java 17 shares no classes from a jar whose path does not. */
    static boolean isPlain(Path path) {
        return path.toString().matches("[\\w/\\\\:.~+@,-]*");
    }

    /** Makes {@code USE.jsa} unless it is there or under way. A failure is noted in {@code USE.failed}, and is final. */
    void make(String use, Maker maker) throws IOException, InterruptedException {
        Path archive = folder.resolve(use + ".jsa");
        Path failure = folder.resolve(use + ".failed");
        Path scratch = folder.resolve(use + ".scratch");
        // The system lets go of the lock however this process ends.
        try (FileChannel lock = FileChannel.open(folder.resolve(use + ".lock"), CREATE, WRITE)) {
            if (lock.tryLock() == null || Files.exists(archive) || Files.exists(failure)) {
                return;
            }
            dropOutdatedStores();
            try {
                delete(scratch);
                Path draft = Files.createDirectory(scratch).resolve("draft.jsa");
                maker.write(draft);
                flush(draft);
                Files.move(draft, archive, ATOMIC_MOVE);
            } catch (IOException e) {
                Files.writeString(failure, e + "\n");
            } finally {
                delete(scratch);
            }
        }
    }

    /** The jars to share classes from: those given, or a copy here if only its path is plain. */
    Path sharable(Path lib) throws IOException {
        if (isPlain(lib.toRealPath()) || !isPlain(folder.toRealPath())) {
            return lib;
        }
        Path copy = folder.resolve("lib");
        try (FileChannel lock = FileChannel.open(folder.resolve("lib.lock"), CREATE, WRITE)) {
            lock.lock();
            if (!Files.exists(copy)) {
                Path draft = folder.resolve("lib.scratch");
                delete(draft);
                try (Stream<Path> files = Files.walk(lib)) {
                    for (Path file : files.toList()) {
                        copy(file, draft.resolve(lib.relativize(file)));
                    }
                }
                Files.move(draft, copy, ATOMIC_MOVE);
            }
        }
        return copy;
    }

    private static void copy(Path source, Path target) throws IOException {
        if (Files.isDirectory(source)) {
            Files.createDirectory(target);
        } else {
            flush(Files.copy(source, target, COPY_ATTRIBUTES));
        }
    }

    /** Or a power cut could leave a file that has its name and not its content. */
    private static void flush(Path file) throws IOException {
        file.toFile().setWritable(true);
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            channel.force(true);
        }
    }

    private void dropOutdatedStores() {
        Path place = requireNonNull(folder.getParent());
        Instant old = Instant.now().minus(KEPT);
        try {
            for (Path build : list(place)) {
                // A build's name starts with its time, so a newer one is never dropped for an older.
                if (build.compareTo(folder) < 0 || (!build.equals(folder) && isBefore(build, old))) {
                    delete(build);
                }
            }
            for (Path other : list(requireNonNull(place.getParent()))) {
                if (!other.equals(place) && isBefore(other, old)) {
                    delete(other);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, "Old class data stays beside " + folder, e);
        }
    }

    private static boolean isBefore(Path file, Instant time) throws IOException {
        return Files.getLastModifiedTime(file).toInstant().isBefore(time);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> files = Files.walk(tree)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
