package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Value;
import java.util.regex.Pattern;

/** Takes one type of value for another, as rules do. No value is ever refused. */
public final class Values {
    /** The longest text that a rule can make, so that one which doubles a text cannot fill the memory. */
    static final int LONGEST_TEXT = 4096;

    private static final Pattern NUMBER = Pattern.compile("\\s*-?\\d{1,15}(\\.\\d{1,15})?\\s*");

    private Values() {}

    /** A number as a value; 0 for what is not finite, such as the result of a division by 0. */
    @Internal
    public static Value of(double number) {
        return Value.of(Double.isFinite(number) ? number : 0);
    }

    @Internal
    public static Value of(String text) {
        return Value.of(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text);
    }

    /** Whether it is a number, or a text that spells one, as a player's answer may. */
    @Internal
    public static boolean isNumber(Value value) {
        return value instanceof Value.Num
                || (value instanceof Value.Text text
                        && NUMBER.matcher(text.value()).matches());
    }

    /** 1 for true, and 0 for whatever else is no number. */
    public static double number(Value value) {
        if (value instanceof Value.Num number) {
            return number.value();
        }
        return isNumber(value) ? Double.parseDouble(text(value)) : value == Value.Bool.TRUE ? 1 : 0;
    }

    /** Numbers are rounded to three decimals, which hides what arithmetic has lost. */
    public static String text(Value value) {
        if (value instanceof Value.Num number) {
            return Names.number(
                    Math.abs(number.value()) < 1e12 ? Math.rint(number.value() * 1000) / 1000 : number.value());
        }
        return value instanceof Value.Text text
                ? text.value()
                : value instanceof Value.Bool ? Boolean.toString(value == Value.Bool.TRUE) : "";
    }

    /** False for false, 0 and the empty text. */
    public static boolean isTrue(Value value) {
        return isNumber(value)
                ? number(value) != 0
                : !text(value).isEmpty() && !text(value).equals("false");
    }

    /**
     * Compares numbers by size, and anything else as text whatever its letter case.
     *
     * @param relation one of {@link Field#RELATIONS}
     */
    @Internal
    public static boolean compare(Value left, String relation, Value right) {
        int order = isNumber(left) && isNumber(right)
                ? Double.compare(number(left) + 0.0, number(right) + 0.0)
                : String.CASE_INSENSITIVE_ORDER.compare(text(left), text(right));
        return switch (relation) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "!=" -> order != 0;
            default -> order == 0;
        };
    }
}
