package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds comments, which are read past but are not part of what Ledge saves. */
@Internal
public final class Comments {
    private Comments() {}

    /** A warning at the first comment that saving over a file would remove; empty if it has none or cannot be read. */
    public static Optional<Problem> firstIn(Path file) {
        try {
            return Files.isRegularFile(file) ? firstIn(file, TextFile.read(file).text()) : Optional.empty();
        } catch (LedgeException unreadable) {
            return Optional.empty();
        }
    }

    /** Stops work that would rewrite a file unasked, if that has a comment. */
    public static void protect(Path file) throws LedgeException {
        Problem comment = firstIn(file).orElse(null);
        if (comment != null) {
            throw new LedgeException(List.of(new Problem(
                    Severity.ERROR,
                    "this would rewrite the file without its comments. Remove them first.",
                    file,
                    comment.line(),
                    comment.column(),
                    null)));
        }
    }

    private static Optional<Problem> firstIn(Path file, String json) {
        if (json.indexOf('/') < 0) {
            return Optional.empty();
        }
        int line = 1;
        int lineStart = 0;
        char quote = 0;
        int at = 0;
        while (at < json.length()) {
            char letter = json.charAt(at++);
            if (quote != 0) {
                at += letter == '\\' ? 1 : 0;
                quote = letter == quote ? 0 : quote;
            } else if (letter == '"' || letter == '\'') {
                quote = letter;
            } else if (letter == '\n') {
                line++;
                lineStart = at;
            } else if (letter == '/') {
                return Optional.of(new Problem(
                        Severity.WARNING,
                        "saving would remove this comment, and any others.",
                        file,
                        line,
                        at - lineStart,
                        null));
            }
        }
        return Optional.empty();
    }
}
