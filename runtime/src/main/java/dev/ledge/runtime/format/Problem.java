package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a file, and where.
 *
 * @param line from 1; 0 if the problem is with the file as a whole
 * @param column from 1; 0 likewise
 * @param object the id of the object concerned, if there is one
 */
public record Problem(
        Severity severity,
        String message,
        Path file,
        int line,
        int column,
        @Nullable String object) {
    /** An error with the file as a whole. */
    @Internal
    public static Problem error(Path file, String message) {
        return new Problem(Severity.ERROR, message, file, 0, 0, null);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The file's path, shortened if it lies below the working folder. */
    public String fileName() {
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) && !file.equals(here) && here.getParent() != null ? here.relativize(file) : file)
                .toString();
    }

    /** The problem as compilers print theirs: {@code file:line:column: message}. */
    @Override
    public String toString() {
        return fileName() + (line > 0 ? ":" + line + ":" + column : "") + ": " + (isError() ? "" : "warning: ")
                + message;
    }
}
