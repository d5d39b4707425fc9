package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * "When … if … do …". A level, a project, a kind or an object has its rules by name under {@link #KEY}. They merge as
 * behaviours do, so {@code false} takes away one that is inherited.
 */
@Internal
public record Rule(String name, Props props) {
    public static final String KEY = "rules";

    /** The key under which a level or a project gives its variables their first values, by name. */
    public static final String VARIABLES = "variables";

    /** The key that is {@code false} in a rule which has been switched off. */
    public static final String ENABLED = "enabled";

    /** The key of a rule's place among its owner's rules. Those with none come last, as they are written. */
    public static final Property<Double> ORDER = Property.number("order", Property.LIMIT);

    /** The three parts of a rule. */
    public enum Part {
        WHEN,
        IF,
        DO;

        /** Its key in a rule. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** What one of its statements is called. */
        public String noun() {
            return switch (this) {
                case WHEN -> "event";
                case IF -> "condition";
                case DO -> "action";
            };
        }
    }

    /** Those that an owner states, in order. An entry with no event is another tool's, and is left out. */
    public static List<Rule> allIn(Props owner) {
        List<Rule> rules = new ArrayList<>();
        owner.child(KEY).forEach((name, value) -> {
            if (value instanceof Props rule && rule.child(Part.WHEN.key()).has(Clause.TYPE)) {
                rules.add(new Rule(name, rule));
            }
        });
        rules.sort(Comparator.comparingDouble(rule -> ORDER.get(rule.props())));
        return rules;
    }

    public boolean isEnabled() {
        return props.get(ENABLED) != Value.Bool.FALSE;
    }

    /** Its one event, its conditions or its actions. An item that is no object stands as an empty one. */
    public List<Props> statements(Part part) {
        return part == Part.WHEN
                ? List.of(props.child(part.key()))
                : props.items(part.key()).stream()
                        .map(item -> item instanceof Props statement ? statement : Props.EMPTY)
                        .toList();
    }

    /** The rule with other statements in one part; an event is the first of them. */
    public Rule with(Part part, List<Props> statements) {
        if (part == Part.WHEN) {
            return new Rule(name, props.with(part.key(), statements.get(0)));
        }
        return new Rule(
                name,
                statements.isEmpty()
                        ? props.without(part.key())
                        : props.with(part.key(), new Value.Items(List.copyOf(statements))));
    }

    /** An owner with this rule in the place of its namesake, or after the others. */
    public Props setIn(Props owner) {
        return owner.withAt(List.of(KEY, name), props);
    }

    /** An owner with each value that its rules state for a field replaced; the same owner if none changes. */
    public static Props mapFields(Props owner, BiFunction<Field, Value, Value> change) {
        return mapStatements(owner, (part, statement) -> mapFields(part, statement, change));
    }

    /** An owner with each statement of its rules replaced; the same owner if none changes. */
    public static Props mapStatements(Props owner, BiFunction<Part, Props, Props> change) {
        Props result = owner;
        for (Rule rule : allIn(owner)) {
            Rule changed = rule;
            for (Part part : Part.values()) {
                List<Props> before = rule.statements(part);
                List<Props> after = before.stream()
                        .map(statement -> change.apply(part, statement))
                        .toList();
                changed = after.equals(before) ? changed : changed.with(part, after);
            }
            result = changed.setIn(result);
        }
        return result;
    }

    /** The texts that an owner's rules state for fields of one sort. */
    public static Set<String> namesIn(Props owner, Field.Sort sort) {
        Set<String> names = new LinkedHashSet<>();
        mapFields(owner, (field, value) -> {
            if (field.sort() == sort
                    && value instanceof Value.Text name
                    && !name.value().isEmpty()) {
                names.add(name.value());
            }
            return value;
        });
        return names;
    }

    private static Props mapFields(Part part, Props statement, BiFunction<Field, Value, Value> change) {
        Props result = statement;
        for (Field field : Vocabulary.find(part, statement).map(Clause::fields).orElse(List.of())) {
            Value stated = statement.get(field.name());
            result = stated == null ? result : result.with(field.name(), change.apply(field, stated));
        }
        return result;
    }
}
