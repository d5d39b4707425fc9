package dev.ledge.editor.interop.game;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder, and a program that works in it. Both are cleared away at the end, even if the editor quits first. */
final class Scratch implements AutoCloseable {
    final Path folder;
    private final Thread onExit = new Thread(this::clear);
    private volatile @Nullable Process worker;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("ledge-export").toAbsolutePath();
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Process start(ProcessBuilder program) throws IOException {
        Process started = program.directory(folder.toFile()).start();
        worker = started;
        return started;
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException quitting) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, "Ledge quit during an export", quitting);
        }
    }

    private void clear() {
        Process running = worker;
        if (running != null) {
            running.descendants().forEach(ProcessHandle::destroyForcibly);
            running.destroyForcibly().onExit().join();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(each);
            }
        } catch (IOException | UncheckedIOException e) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, "Temporary files stay in " + folder, e);
        }
    }
}
