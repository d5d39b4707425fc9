package dev.ledge.editor.document.rules;

import dev.ledge.runtime.model.rules.Rule.Part;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule, or one of its statements.
 *
 * @param part null for the rule as a whole
 */
public record RuleSpot(String rule, @Nullable Part part, int index) {
    public static RuleSpot of(String rule) {
        return new RuleSpot(rule, null, 0);
    }

    /** The spot that a rule's name, and perhaps a part's key and an index, lead to. */
    public static RuleSpot at(List<String> steps) {
        Part part = Stream.of(Part.values())
                .filter(each -> steps.size() > 1 && each.key().equals(steps.get(1)))
                .findFirst()
                .orElse(null);
        boolean counted = part != null && steps.size() > 2 && steps.get(2).matches("\\d{1,9}");
        return new RuleSpot(steps.get(0), part, counted ? Integer.parseInt(steps.get(2)) : 0);
    }

    public RuleSpot withIndex(int other) {
        return new RuleSpot(rule, part, other);
    }
}
