package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.rules.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What may stand at a place in a file. {@link Forms} puts these together from the descriptors, for the {@link Tidier}
 * and the published JSON Schemas to follow.
 */
@Internal
public sealed interface Form {
    /** Any value at all. */
    Form ANY = new Anything();

    /** See {@link #ANY}. */
    record Anything() implements Form {}

    /** A value that a property describes. */
    record Described(Property<?> property) implements Form {}

    /** The path of a file, from the folder of the file that states it. */
    record FileName(Property<String> property) implements Form {}

    /** A field of one of a rule's statements. */
    record Blank(Field field) implements Form {}

    /** An object with these keys, in which other tools' keys are welcome too. */
    record Keyed(String help, Map<String, Form> keys, List<String> required) implements Form {
        public Keyed {
            keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
            required = List.copyOf(required);
        }

        /** An object with no keys yet. */
        public static Keyed of(String help) {
            return new Keyed(help, Map.of(), List.of());
        }

        public Keyed with(String key, Form form) {
            Map<String, Form> more = new LinkedHashMap<>(keys);
            more.put(key, form);
            return new Keyed(help, more, required);
        }

        public Keyed with(Property<?>... properties) {
            Keyed result = this;
            for (Property<?> property : properties) {
                result = result.with(property.name(), new Described(property));
            }
            return result;
        }

        public Keyed requiring(String... needed) {
            return new Keyed(help, keys, List.of(needed));
        }
    }

    /** An object whose keys are names of the designer's choosing. */
    record Named(Form entry) implements Form {}

    /** A list. */
    record Listed(Form item) implements Form {}

    /** Something that {@code false} takes away where it is inherited. */
    record Removable(Form form) implements Form {}

    /**
     * An object in which the key "type" says which keys it has.
     *
     * @param usual the type of one that states none; empty if it must state one, which may then be a game's own
     */
    record Typed(Map<String, Keyed> types, String usual) implements Form {}

    /** An object that has the general form, and whose own values narrow that. */
    record Narrowed(Keyed general, Function<Props, Keyed> narrow) implements Form {}

    /** A form that is used in many places, or within itself. */
    record Shared(String name, Supplier<Form> form) implements Form {}
}
