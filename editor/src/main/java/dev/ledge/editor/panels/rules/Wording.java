package dev.ledge.editor.panels.rules;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.rules.TypedValue;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Target;
import dev.ledge.runtime.model.rules.Values;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How clauses and what stands in their blanks read. */
final class Wording {
    /** A blank in a clause's sentence. */
    static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    private static final Map<String, String> TARGETS = Map.of(
            Target.SELF,
            "itself",
            Target.OTHER,
            "the other",
            Target.PLAYER,
            "the player",
            Target.NEW,
            "the new one",
            Target.ANY,
            "anything",
            Target.POINTER,
            "the pointer");
    private static final Map<String, String> SIGNS = Map.of("!=", "≠", "<=", "≤", ">=", "≥");

    private Wording() {}

    /** A clause's sentence for a list, with its blanks named and its few choices spelt out. */
    static String summary(Clause clause) {
        return BLANK.matcher(clause.sentence())
                .replaceAll(blank -> Matcher.quoteReplacement(
                        fieldOf(clause, blank.group(1)).map(Wording::summary).orElse(blank.group())));
    }

    /** An extension's sentence may have braces that name no field. */
    static Optional<Field> fieldOf(Clause clause, String name) {
        return clause.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst();
    }

    static String of(Field field, Value value, Level scene) {
        String text = TypedValue.text(value);
        if (text.isEmpty()) {
            return nothing(field);
        }
        return switch (field.sort()) {
            case NUMBER -> text + (field.unit().matches("[°%]?") ? "" : " ") + field.unit();
            case FLAG -> Values.isTrue(value) ? "yes" : "no";
            case CHOICE -> SIGNS.getOrDefault(text, text);
            case OBJECTS, PLACE -> target(text, scene);
            case LAYER ->
                Optional.ofNullable(scene.layer(text)).map(Layer::name).orElse(text);
            case LEVEL -> text.replaceFirst("^levels/(.+)\\.json$", "$1");
            default -> text;
        };
    }

    private static String summary(Field field) {
        return switch (field.sort()) {
            case CHOICE ->
                field.choices().contains("<")
                        ? "= < >"
                        : field.choices().size() <= 5 ? String.join(" / ", field.choices()) : "…";
            case OBJECTS, PLACE -> "[object]";
            case FLAG -> "…";
            case NUMBER -> "[" + field.name() + "]";
            default ->
                "["
                        + Names.label(field.sort().name().toLowerCase(Locale.ROOT))
                                .toLowerCase(Locale.ROOT)
                                .replaceFirst(".*[ _]", "")
                        + "]";
        };
    }

    private static String nothing(Field field) {
        return switch (field.sort()) {
            case LEVEL -> "this level again";
            case CLIP -> "its usual one";
            case VALUE -> "nothing";
            default -> field.name().equals("music") ? "none" : "choose…";
        };
    }

    private static String target(String text, Level scene) {
        if (text.startsWith(Target.OBJECT)) {
            String id = text.substring(Target.OBJECT.length());
            return Optional.ofNullable(scene.object(id)).map(Ids::describe).orElse(id.isEmpty() ? "choose…" : id);
        }
        return text.startsWith(Target.GROUP)
                ? "any " + text.substring(Target.GROUP.length())
                : TARGETS.getOrDefault(text, text);
    }
}
