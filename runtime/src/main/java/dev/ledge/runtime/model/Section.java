package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.stream.Stream;

/**
 * Properties that belong together.
 *
 * @param path the keys of the nested object that holds them; empty if they stand directly in their owner
 * @param optional whether an owner has the section only when it or its kind states it. {@code false} in the section's
 *     place takes away one that the kind gives
 */
public record Section(List<String> path, boolean optional, String label, String help, List<Property<?>> properties) {
    public Section {
        path = List.copyOf(path);
        properties = List.copyOf(properties);
    }

    /** A section whose properties stand directly in their owner. */
    @Internal
    public static Section of(String label, String help, Property<?>... properties) {
        return new Section(List.of(), false, label, help, List.of(properties));
    }

    /** A section that every owner has, in the nested object {@code key}. */
    static Section nested(String key, String help, Property<?>... properties) {
        return new Section(List.of(key), false, Names.label(key), help, List.of(properties));
    }

    /** The settings of the behaviour called {@code name}. */
    public static Section behaviour(String name, String help, Property<?>... properties) {
        return new Section(
                List.of(ObjectProperties.BEHAVIOURS, name), true, Names.label(name), help, List.of(properties));
    }

    /** Whether the owner has this section. */
    public boolean isIn(Props owner) {
        return !optional || owner.at(path) instanceof Props;
    }

    /** Whether a value in the section's place is to be taken for another tool's; see {@link Property#latecomer}. */
    @Internal
    public boolean isForeign(Value value) {
        return !(optional && value == Value.Bool.FALSE)
                && !(value instanceof Props)
                && !properties.isEmpty()
                && properties.stream().allMatch(property -> property.isForeign(Value.Null.NULL));
    }

    /** The section's values within their owner. */
    public Props in(Props owner) {
        return owner.at(path) instanceof Props values ? values : Props.EMPTY;
    }

    /** The keys that lead from the owner to one of this section's properties. */
    @Internal
    public List<String> pathTo(Property<?> property) {
        return Stream.concat(path.stream(), Stream.of(property.name())).toList();
    }
}
