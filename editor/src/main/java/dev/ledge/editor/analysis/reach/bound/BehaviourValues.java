package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads the settings of an object's behaviours from its resolved properties, by the names that files use. */
public final class BehaviourValues {
    private static final Map<String, Section> SECTIONS = Behaviours.SCHEMA.behaviours().stream()
            .collect(Collectors.toUnmodifiableMap(section -> section.path().get(1), section -> section));

    private BehaviourValues() {}

    public static boolean has(Props object, String behaviour) {
        return section(behaviour).isIn(object);
    }

    /** The names of the behaviours that it has, but for that which only makes sound. */
    public static List<String> of(Props object) {
        Props stated = object.child(ObjectProperties.BEHAVIOURS);
        return stated.keys().stream()
                .filter(name ->
                        SECTIONS.containsKey(name) && !name.equals("soundEmitter") && stated.get(name) instanceof Props)
                .toList();
    }

    public static double number(Props object, String behaviour, String name) {
        return ((Number) get(object, behaviour, name)).doubleValue();
    }

    public static boolean flag(Props object, String behaviour, String name) {
        return (Boolean) get(object, behaviour, name);
    }

    static Vec vector(Props object, String behaviour, String name) {
        return (Vec) get(object, behaviour, name);
    }

    static String text(Props object, String behaviour, String name) {
        return (String) get(object, behaviour, name);
    }

    private static Object get(Props object, String behaviour, String name) {
        Section section = section(behaviour);
        for (Property<?> property : section.properties()) {
            if (property.name().equals(name)) {
                return property.get(section.in(object));
            }
        }
        throw new IllegalArgumentException("The behaviour " + behaviour + " has no setting " + name);
    }

    private static Section section(String behaviour) {
        return Objects.requireNonNull(SECTIONS.get(behaviour), behaviour);
    }
}
