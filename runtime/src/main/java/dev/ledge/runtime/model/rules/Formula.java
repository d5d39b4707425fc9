package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Value;
import java.util.List;

/**
 * A value in a rule or a text: a constant, or text with sums in braces, such as {@code "Lives: {lives - 1}"}. Text that is
 * one sum and nothing else gives that sum's own value. Working one out changes nothing but the game's dice.
 */
@Internal
@FunctionalInterface
public interface Formula {
    Value valueIn(Scope scope);

    /** What the names in a formula stand for. */
    interface Scope {
        /** The value of a name such as {@code lives} or {@code self.body.mass}, in parts. */
        Value valueOf(List<String> name);

        /** From 0 up to 1. */
        double random();

        /** How many objects of a kind, or with a tag, are alive. */
        int count(String group);
    }

    /**
     * What came of reading a value.
     *
     * @param names those that it looks up, each in parts
     * @param faults for each sum that cannot be read, and so stands as plain text, words that say why
     */
    record Reading(Formula formula, List<List<String>> names, List<String> faults) {}

    /** A text with a variable's name changed wherever its sums use it. */
    static String renamed(String text, String from, String to) {
        return FormulaReader.renamed(text, from, to);
    }

    static Reading read(Value stated) {
        return stated instanceof Value.Text text
                ? FormulaReader.read(text.value())
                : new Reading(scope -> stated, List.of(), List.of());
    }
}
