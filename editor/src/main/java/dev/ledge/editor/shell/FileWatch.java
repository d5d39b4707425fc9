package dev.ledge.editor.shell;

import dev.ledge.editor.document.safety.FileSort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Notices when the files of open levels and their projects change. It looks off the JavaFX thread, and wakes that only for a change. */
final class FileWatch {
    /** A look reads a few attributes of each file. Unlike a watch service, that works on network drives too. */
    private static final long MILLIS_BETWEEN_LOOKS = 500;

    private final Workbench bench;
    private final Map<Path, Stamp> lastSeen = new HashMap<>();
    private final Map<Path, Stamp> reported = new HashMap<>();
    private volatile Set<Path> files = Set.of();
    private volatile boolean showing;

    private record Stamp(
            long size,
            @Nullable FileTime modified,
            @Nullable Object identity) {
        static Stamp of(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
            } catch (IOException gone) {
                return new Stamp(-1, null, null);
            }
        }
    }

    FileWatch(Workbench bench) {
        this.bench = bench;
    }

    void start() {
        bench.workspace()
                .onChange(() -> files = bench.workspace().levels().stream()
                        .flatMap(tab -> Stream.concat(tab.file().stream(), tab.projectFile().stream()))
                        .collect(Collectors.toSet()));
        bench.stage().showingProperty().addListener((property, was, is) -> {
            showing = is;
            lookSoon();
        });
    }

    private void lookSoon() {
        if (showing) {
            CompletableFuture.delayedExecutor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS, bench.background())
                    .execute(this::look);
        }
    }

    /** A file must stay the same for two looks, so that one which is still being written is left alone. */
    private synchronized void look() {
        Set<Path> watched = files;
        lastSeen.keySet().retainAll(watched);
        reported.keySet().retainAll(watched);
        for (Path file : watched) {
            Stamp stamp = Stamp.of(file);
            if (stamp.equals(lastSeen.put(file, stamp)) && !stamp.equals(reported.put(file, stamp))) {
                Platform.runLater(() -> takeIn(file));
            }
        }
        lookSoon();
    }

    private void takeIn(Path file) {
        if (showing) {
            OutsideChanges outside = bench.files().saver().outside();
            bench.workspace().find(file).ifPresent(tab -> outside.takeIn(FileSort.LEVEL, tab));
            bench.workspace().levels().stream()
                    .filter(tab -> tab.projectFile().equals(Optional.of(file)))
                    .findFirst()
                    .ifPresent(tab -> outside.takeIn(FileSort.PROJECT, tab));
        }
    }
}
