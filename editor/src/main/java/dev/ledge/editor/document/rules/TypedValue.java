package dev.ledge.editor.document.rules;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Formula;
import java.util.Optional;

/** Turns what a designer types in a blank into a value, and back. */
public final class TypedValue {
    private TypedValue() {}

    /** A number, true, false, or else the text itself. A text that only looks like a number, as 007 does, stays one. */
    public static Value any(String typed) {
        String word = typed.strip();
        if (word.equals("true") || word.equals("false")) {
            return Value.of(word.equals("true"));
        }
        return word.matches("-?(0|[1-9]\\d{0,14})(\\.\\d{1,15})?")
                ? Value.of(Double.parseDouble(word))
                : Value.of(typed);
    }

    /** A number; or else one sum, wherever the braces were put or left out. A comma may be the decimal point. */
    public static Value number(String typed) {
        String sum = typed.replaceAll("[{}]", "").strip();
        return sum.matches("-?(\\d{1,15}|\\d{0,15}[.,]\\d{1,15})")
                ? Value.of(Double.parseDouble(sum.replace(',', '.')))
                : Value.of("{" + sum + "}");
    }

    /** What would be typed to get a value. */
    public static String text(Value value) {
        return value instanceof Value.Text text ? text.value() : JsonText.line(value);
    }

    /** Why a value's sums cannot be worked out, if they cannot. */
    public static Optional<String> objection(Value value) {
        return Formula.read(value).faults().stream()
                .findFirst()
                .map(fault -> "This cannot be worked out: " + fault + ".");
    }
}
