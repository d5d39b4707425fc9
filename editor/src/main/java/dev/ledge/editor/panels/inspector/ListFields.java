package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the fields for lists, which are typed on one line. */
final class ListFields {
    private ListFields() {}

    /** Words with commas between them. */
    static Field texts(Fields.Sink sink) {
        return list(sink, ",", ", ", Value::of, Fields::textOf);
    }

    /** Numbers with commas or spaces between them. */
    static Field numbers(Fields.Sink sink) {
        return list(sink, "[,\\s]", ", ", Fields::parseNumber, Fields::textOf);
    }

    /** Pairs such as {@code 96, 0; 96, -64}. */
    static Field points(Fields.Sink sink) {
        return list(
                sink,
                ";",
                "; ",
                ListFields::parsePoint,
                point -> Fields.textOf(((Props) point).get("x")) + ", " + Fields.textOf(((Props) point).get("y")));
    }

    private static Field list(
            Fields.Sink sink,
            String splitAt,
            String joinWith,
            Function<String, Value> parse,
            Function<Value, String> spell) {
        Entry entry = sink.entry(typed -> sink.change(old -> new Value.Items(Pattern.compile(splitAt)
                .splitAsStream(typed)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(parse)
                .toList())));
        return new Field(
                entry,
                (values, catalog) -> entry.show(values.stream()
                        .map(list -> ((Value.Items) list)
                                .values().stream().map(spell).collect(Collectors.joining(joinWith)))
                        .toList()));
    }

    private static Value parsePoint(String typed) {
        String[] parts = typed.split("[,\\s]+", -1);
        return parts.length == 2
                ? Props.EMPTY.with("x", Fields.parseNumber(parts[0])).with("y", Fields.parseNumber(parts[1]))
                : Value.of(typed);
    }
}
