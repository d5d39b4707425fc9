package dev.ledge.editor.cli.sharing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The classes and lambdas that one run of Java loaded, in the lines that {@code -XX:DumpLoadedClassList} writes. */
record ClassList(List<String> lines) {
    /** A start is over once it has loaded no class for this long. */
    private static final Duration QUIET = Duration.ofSeconds(5);

    private static final int MOST_WAITS = 12;

    /** Waits until a running Ledge has started, or has ended, then reads its list and deletes it. */
    static ClassList takeWhenSettled(Path file) throws IOException, InterruptedException {
        long size = -1;
        for (int waits = 0; waits < MOST_WAITS && size != file.toFile().length(); waits++) {
            size = file.toFile().length();
            Thread.sleep(QUIET.toMillis());
        }
        ClassList list = read(file);
        // Windows keeps a file that is open; it then goes with its store.
        file.toFile().delete();
        return list;
    }

    /** Leaves out a last line that is still being written, and any class from an extension's jar. */
    static ClassList read(Path file) throws IOException {
        // Byte for byte, since the names are in Java's own variant of UTF-8.
        String text = Files.readString(file, ISO_8859_1);
        return new ClassList(text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> !line.contains(" source: "))
                .toList());
    }

    /** A run that stopped at a bad argument or a missing display says nothing of what a window needs. */
    boolean drewALevel() {
        return lines.stream().anyMatch(line -> line.startsWith("javafx/scene/canvas/GraphicsContext"));
    }

    void write(Path file) throws IOException {
        Files.write(file, lines, ISO_8859_1);
    }
}
