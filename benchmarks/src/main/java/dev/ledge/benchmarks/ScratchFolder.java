package dev.ledge.benchmarks;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, which closing deletes with all that is in it. */
record ScratchFolder(Path path) implements Closeable {
    static ScratchFolder create() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("ledge-benchmark"));
    }

    /** The path of something in it, for a command line. */
    String name(String file) {
        return path.resolve(file).toString();
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> written = Files.walk(path)) {
            for (Path file : written.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
