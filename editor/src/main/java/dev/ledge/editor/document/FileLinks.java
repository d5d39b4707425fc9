package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Follows a file's new name in properties: in the rules that go to a level, and in custom properties that hold its path.
 *
 * @param from the old path from the project's folder, with {@code /}
 */
record FileLinks(String from, String to) {
    private static final String LEVEL = "level";

    /** The same instance if nothing in it names the file. */
    Props follow(Props props) {
        Props result = props;
        for (String key : props.keys()) {
            Value value = requireNonNull(props.get(key));
            result = result.with(key, key.equals(CustomProperty.KEY) ? inTexts(value) : within(value));
        }
        return props.text("type", "").equals("goToLevel") && props.get(LEVEL) instanceof Value.Text named
                ? result.with(LEVEL, asLevel(named.value()))
                : result;
    }

    /** A level may be named without its folder, and then without its ending. The new name is spelt as the old one was. */
    private String asLevel(String named) {
        UnaryOperator<String> fileName = path -> path.replaceFirst("^" + ProjectFile.LEVELS + "/", "");
        UnaryOperator<String> stem = path -> fileName.apply(path).replaceFirst("\\.json$", "");
        return Stream.of(UnaryOperator.<String>identity(), fileName, stem)
                .filter(spelling -> spelling.apply(from).equals(named))
                .findFirst()
                .map(spelling -> spelling.apply(to))
                .orElse(named);
    }

    private Value within(Value value) {
        return value instanceof Props props
                ? follow(props)
                : value instanceof Value.Items items
                        ? new Value.Items(
                                items.values().stream().map(this::within).toList())
                        : value;
    }

    private Value inTexts(Value value) {
        if (value instanceof Props props) {
            Map<String, Value> entries = props.toMap();
            entries.replaceAll((key, entry) -> inTexts(entry));
            return Props.of(entries);
        }
        return value instanceof Value.Items items
                ? new Value.Items(items.values().stream().map(this::inTexts).toList())
                : value.equals(Value.of(from)) ? Value.of(to) : value;
    }
}
