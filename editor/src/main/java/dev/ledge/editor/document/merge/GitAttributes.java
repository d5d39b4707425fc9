package dev.ledge.editor.document.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.ProjectFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Tells git which of a project's files {@code ledge merge} is for. */
public final class GitAttributes {
    private static final List<String> LINES = List.of(
            "/" + ProjectFile.NAME + " merge=ledge text eol=lf",
            "/" + ProjectFile.LEVELS + "/**/*.json merge=ledge text eol=lf");

    private GitAttributes() {}

    /** Adds the lines that the folder's {@code .gitattributes} lacks, and keeps all that it has. */
    public static void addTo(Path folder) throws LedgeException {
        Path file = folder.resolve(".gitattributes");
        String before;
        try {
            // This charset gives back every byte as it was.
            before = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
        String added = LINES.stream()
                .filter(line -> before.lines().noneMatch(line::equals))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        if (!added.isEmpty()) {
            AtomicFile.write(
                    file,
                    (before + (before.isEmpty() || before.endsWith("\n") ? "" : "\n") + added).getBytes(ISO_8859_1));
        }
    }
}
