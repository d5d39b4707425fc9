package dev.ledge.editor.document;

import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Changes what something states about itself, so that it states only what differs from what it inherits. */
public final class Overrides {
    private Overrides() {}

    /** Makes a property of {@code own}, laid over {@code inherited}, come out as {@code value}. */
    public static Props set(Props own, Props inherited, Section section, Property<?> property, Value value) {
        if (value.equals(property.value(section.in(own.over(inherited))))) {
            return own;
        }
        // A position is always stated, even at 0: that is what a reader of the file looks for.
        boolean position = property == ObjectProperties.X || property == ObjectProperties.Y;
        boolean same = value.equals(property.value(section.in(inherited)));
        return same && !position
                ? reset(own, inherited, section, property)
                : own.withAt(section.pathTo(property), value);
    }

    /** Makes a property follow what is inherited again. */
    public static Props reset(Props own, Props inherited, Section section, Property<?> property) {
        Props result = withoutAt(own, section.pathTo(property));
        // An empty section still means something if it is what gives its owner a body or a behaviour.
        return section.isIn(inherited) || !section.isIn(own) || section.isIn(result)
                ? result
                : result.withAt(section.path(), Props.EMPTY);
    }

    /** Gives or takes away an optional section, such as a body or a behaviour. */
    public static Props include(Props own, Props inherited, Section section, boolean present) {
        if (section.isIn(own.over(inherited)) == present) {
            return own;
        }
        return section.isIn(inherited) == present
                ? withoutAt(own, section.path())
                : own.withAt(section.path(), present ? Props.EMPTY : Value.Bool.FALSE);
    }

    /** What must be stated over {@code inherited} for all of {@code wanted} to hold. */
    public static Props differing(Props wanted, Props inherited) {
        Map<String, Value> stated = new LinkedHashMap<>();
        wanted.forEach((key, value) -> {
            if (value instanceof Props nested && inherited.get(key) instanceof Props below) {
                Props within = differing(nested, below);
                stated.compute(key, (unused, none) -> within.isEmpty() ? null : within);
            } else if (!value.equals(inherited.get(key))) {
                stated.put(key, value);
            }
        });
        return Props.of(stated);
    }

    /**
     * Puts Ledge's own entries under a key, or with none removes it. Any other sort of value that another tool keeps there
     * moves aside: from {@code rules} to {@code otherRules}.
     */
    public static Props claim(Props owner, String key, Props entries) {
        Value before = owner.get(key);
        Props kept = before == null || before instanceof Props ? owner : owner.with("other" + Names.label(key), before);
        return entries.isEmpty() ? kept.without(key) : kept.with(key, entries);
    }

    /** Removes a nested value, and the objects that this leaves empty. */
    public static Props withoutAt(Props props, List<String> path) {
        String key = path.get(0);
        if (props.at(path) == null) {
            return props;
        }
        Props rest = path.size() == 1 ? Props.EMPTY : withoutAt(props.child(key), path.subList(1, path.size()));
        return rest.isEmpty() ? props.without(key) : props.with(key, rest);
    }
}
