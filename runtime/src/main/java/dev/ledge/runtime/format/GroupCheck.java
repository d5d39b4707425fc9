package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Schema;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.List;

/** Checks the {@code groups} and the {@code collisions} of a level or a project. */
final class GroupCheck {
    private GroupCheck() {}

    /** Older files may use either key for something else, so what does not fit is ignored with a warning. */
    static void check(Props top, Subject root, Schema schema) {
        objectAt(top, List.of(Groups.SETTINGS), root)
                .keys()
                .forEach(tag -> root.part(
                                "group", tag, root.place().at(Groups.SETTINGS).at(tag))
                        .check(
                                objectAt(top, List.of(Groups.SETTINGS, tag), root),
                                schema.objectSections().stream()
                                        .filter(Section::optional)
                                        .toList()));
        for (String group : objectAt(top, List.of(Groups.TABLE), root).keys()) {
            objectAt(top, List.of(Groups.TABLE, group), root).forEach((other, response) -> {
                if (Groups.stated(top.child(Groups.TABLE), group, other).isEmpty()
                        && !response.equals(Value.of(Groups.USUAL))) {
                    root.ignored(
                            List.of(Groups.TABLE, group, other),
                            response,
                            "one of " + String.join(", ", Groups.RESPONSES));
                }
            });
        }
    }

    private static Props objectAt(Props top, List<String> path, Subject root) {
        Value value = top.at(path);
        if (value != null && !(value instanceof Props)) {
            root.ignored(path, value, "an object in { }");
        }
        return value instanceof Props props ? props : Props.EMPTY;
    }
}
