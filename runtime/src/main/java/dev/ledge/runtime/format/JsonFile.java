package dev.ledge.runtime.format;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parsed JSON file. It keeps its text instead of a position for each value, and finds lines and columns only when
 * there is something to report.
 */
@Internal
public final class JsonFile {
    private final Path path;
    private final String text;
    private final Value root;
    private final List<Problem> warnings;

    /** The places being looked for, as a tree, and where each was found. */
    private static final class Wanted {
        /** More than this are names, not keys of Ledge's. */
        static final int MOST_COMPARED = 100;

        final Map<String, Wanted> children = new HashMap<>();
        int line;
        int column;

        /** A key in another letter case stands in until Ledge's own spelling has been met. */
        @Nullable
        Wanted under(String key) {
            Wanted exact = children.get(key);
            return exact != null || children.size() > MOST_COMPARED
                    ? exact
                    : children.entrySet().stream()
                            .filter(child ->
                                    child.getValue().line == 0 && child.getKey().equalsIgnoreCase(key))
                            .map(Map.Entry::getValue)
                            .findFirst()
                            .orElse(null);
        }
    }

    private JsonFile(Path path, TextFile source) throws LedgeException {
        this.path = path;
        this.text = source.text();
        this.warnings = source.warnings();
        try {
            this.root = JsonReader.read(path, text);
        } catch (LedgeException e) {
            // A wrongly guessed encoding may be what broke the JSON.
            throw warnings.isEmpty()
                    ? e
                    : new LedgeException(Stream.concat(warnings.stream(), e.problems().stream())
                            .toList());
        }
    }

    private JsonFile(JsonFile source, Path path, Value root) {
        this.path = path;
        this.text = source.text;
        this.warnings = source.warnings;
        this.root = root;
    }

    public static JsonFile read(Path file) throws LedgeException {
        Path path = file.toAbsolutePath().normalize();
        return new JsonFile(path, TextFile.read(path));
    }

    /** Parses text that messages will say came from {@code path}. */
    public static JsonFile parse(Path path, String text) throws LedgeException {
        return new JsonFile(path, new TextFile(text, List.of()));
    }

    public Path path() {
        return path;
    }

    /** The folder that paths within the file start from. */
    public Path folder() {
        return requireNonNull(path.toAbsolutePath().getParent());
    }

    /** All that the file says, as it was decoded. */
    public String text() {
        return text;
    }

    public Value root() {
        return root;
    }

    /** This copy of a file in the place of its original, which is where the paths in it start. */
    public JsonFile asIfAt(Path original) {
        return new JsonFile(this, original, root);
    }

    /** The same file read as other values, whose keys may differ from those in its text by letter case. */
    JsonFile withRoot(Value tidied) {
        return new JsonFile(this, path, tidied);
    }

    /** Says so if the file's encoding had to be guessed. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** Throws the errors among these findings, if there are any. */
    public void throwErrors(List<Finding> findings) throws LedgeException {
        LedgeException.throwErrors(locate(findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList()));
    }

    /** Gives each finding the line and column of its place, or of the nearest enclosing one that the file has. */
    public List<Problem> locate(List<Finding> findings) {
        if (findings.isEmpty()) {
            return List.of();
        }
        Wanted top = new Wanted();
        for (Finding finding : findings) {
            Wanted node = top;
            for (String step : finding.place().steps()) {
                node = node.children.computeIfAbsent(step, unused -> new Wanted());
            }
        }
        try (JsonParser parser = JsonReader.parser(text)) {
            parser.nextToken();
            search(parser, top);
        } catch (IOException e) {
            throw new UncheckedIOException("The text was parsed once already", e);
        }
        return findings.stream()
                .map(finding -> problem(finding, top))
                .sorted(Comparator.comparingInt(Problem::line).thenComparingInt(Problem::column))
                .toList();
    }

    private Problem problem(Finding finding, Wanted top) {
        Wanted found = top;
        for (String step : finding.place().steps()) {
            Wanted child = requireNonNull(found.children.get(step));
            if (child.line == 0) {
                break;
            }
            found = child;
        }
        return new Problem(finding.severity(), finding.message(), path, found.line, found.column, finding.object());
    }

    private static void search(JsonParser parser, @Nullable Wanted wanted) throws IOException {
        if (wanted == null) {
            parser.skipChildren();
            return;
        }
        wanted.line = parser.currentTokenLocation().getLineNr();
        wanted.column = parser.currentTokenLocation().getColumnNr();
        if (parser.isExpectedStartObjectToken()) {
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                search(parser, wanted.under(key));
            }
        } else if (parser.isExpectedStartArrayToken()) {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                search(parser, wanted.children.get(Integer.toString(index)));
            }
        }
    }
}
