package dev.ledge.editor.document.merge;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * The way to a value within a file.
 *
 * @param subject the nearest thing on the way that has a name of its own, such as an object; empty at the top
 * @param keys those that lead from there to the value
 */
record Trail(String subject, List<String> keys) {
    static final Trail TOP = new Trail("", List.of());

    static String quote(String name) {
        return JsonText.line(Value.of(name));
    }

    static Trail named(String noun, String name) {
        return new Trail(noun + " " + quote(name), List.of());
    }

    Trail at(String key) {
        return new Trail(subject, Stream.concat(keys.stream(), Stream.of(key)).toList());
    }

    /** The way to an item of the list that is here. Its description takes the place of the list's key. */
    Trail item(String description) {
        String owner = new Trail(subject, keys.subList(0, Math.max(0, keys.size() - 1))).toString();
        return new Trail(owner.isEmpty() ? description : owner + ", " + description, List.of());
    }

    /** The key that is so many steps before the last; empty if there is none. */
    String keyBack(int steps) {
        return steps < keys.size() ? keys.get(keys.size() - 1 - steps) : "";
    }

    @Override
    public String toString() {
        return subject + (subject.isEmpty() || keys.isEmpty() ? "" : ", ") + String.join(".", keys);
    }
}
