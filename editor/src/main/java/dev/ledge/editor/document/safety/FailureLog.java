package dev.ledge.editor.document.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ledge.editor.Version;
import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/** A file of unexpected exceptions, which keeps to a bounded size however often they come. Any thread may use it. */
public final class FailureLog {
    private static final long MOST_BYTES = 1 << 20;

    private final Path file;
    private String last = "";
    private String whereabouts = "";

    public FailureLog(Path file) {
        this.file = file;
    }

    /**
     * Adds a failure to the file, and to standard error. One that only repeats the one before, as one in drawing does at
     * every frame, is left out.
     *
     * @return a sentence that says where the details are
     */
    public synchronized String add(Thread thread, Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        if (trace.toString().equals(last)) {
            return whereabouts;
        }
        last = trace.toString();
        System.getLogger("ledge").log(System.Logger.Level.ERROR, "Unexpected failure", failure);
        try {
            append("%s  Ledge %s, Java %s, %s, thread \"%s\"%n%s%n"
                    .formatted(
                            Instant.now(),
                            Version.number(),
                            Runtime.version(),
                            System.getProperty("os.name"),
                            thread.getName(),
                            last));
            whereabouts = "The details are in " + file;
        } catch (IOException e) {
            whereabouts = "The details went to standard error alone: "
                    + LedgeException.failed(file, "written", e).getMessage();
        }
        return whereabouts;
    }

    private void append(String entry) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.write(file, entry.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
