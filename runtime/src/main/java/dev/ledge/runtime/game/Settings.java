package dev.ledge.runtime.game;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.stream.Stream;

/** Checks a value that is about to be set during play against its descriptor. */
final class Settings {
    private Settings() {}

    static List<String> path(String dotted) {
        return List.of(dotted.split("\\.", -1));
    }

    /** Throws unless the path leads to a property, half of a pair or an optional section, and the value suits it. */
    static void check(Object owner, List<Section> sections, List<String> path, Value value) {
        for (Section section : sections) {
            int depth = section.path().size();
            if (path.size() < depth || !path.subList(0, depth).equals(section.path())) {
                continue;
            }
            if (path.size() == depth && section.optional() && (value == Value.Bool.FALSE || value instanceof Props)) {
                if (value instanceof Props values) {
                    values.forEach((key, one) -> check(
                            owner,
                            sections,
                            Stream.concat(path.stream(), Stream.of(key)).toList(),
                            one));
                }
                return;
            }
            for (Property<?> property : section.properties()) {
                if (accepts(owner, property, path, depth, value)) {
                    return;
                }
            }
        }
        String name = String.join(".", path);
        throw new IllegalArgumentException(owner + " has no property " + Subject.quote(name) + "."
                + Subject.suggestion(
                        name,
                        sections.stream()
                                .flatMap(section -> section.properties().stream()
                                        .map(property -> String.join(".", section.pathTo(property))))
                                .toList()));
    }

    private static boolean accepts(Object owner, Property<?> property, List<String> path, int depth, Value value) {
        String last = path.isEmpty() ? "" : path.get(path.size() - 1);
        boolean half = path.size() == depth + 2
                && property.type() == PropertyType.VECTOR
                && (last.equals("x") || last.equals("y"));
        if ((!half && path.size() != depth + 1) || !path.get(depth).equals(property.name())) {
            return false;
        }
        property.objection(half ? Props.EMPTY.with(last, value) : value).ifPresent(mustBe -> {
            throw new IllegalArgumentException("The " + String.join(".", path) + " of " + owner + " must be " + mustBe
                    + ", not " + JsonText.line(value));
        });
        return true;
    }
}
