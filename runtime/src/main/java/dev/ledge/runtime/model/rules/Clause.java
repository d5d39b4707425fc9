package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Names;
import java.util.List;

/**
 * Describes one type of event, condition or action. Checking, the editor's form and the manual all follow from it.
 *
 * @param type what a statement of it has under the key {@code type}
 * @param topic the heading that it is listed under
 * @param sentence how it reads, with each field's name in braces
 */
public record Clause(String type, String topic, String sentence, String help, List<Field> fields) {
    /** The key that names a statement's clause. */
    @Internal
    public static final String TYPE = "type";

    public Clause {
        fields = List.copyOf(fields);
    }

    /** Makes one whose fields are those that its sentence names, such as {@code "score twice {points}"}. */
    public static Clause of(String type, String topic, String sentence, String help, Field... fields) {
        return new Clause(type, topic, sentence, help, List.of(fields));
    }

    /** What it is called in a list. */
    @Internal
    public String label() {
        return Names.label(type);
    }

    /**
     * One of its fields.
     *
     * @throws IllegalArgumentException if it has none of this name
     */
    @Internal
    public Field field(String name) {
        // By index, since rules ask in every tick, and an iterator is an allocation.
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(name)) {
                return fields.get(i);
            }
        }
        throw new IllegalArgumentException("The clause " + type + " has no field " + name);
    }
}
