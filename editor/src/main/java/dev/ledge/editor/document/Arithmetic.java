package dev.ledge.editor.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out what is typed in a number field: {@code 3*(16+8)}, {@code 2,5}, or a change such as {@code +=8} or {@code *2}. */
public final class Arithmetic {
    private static final Pattern NUMBER = Pattern.compile("(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern CHANGE = Pattern.compile("([-+*/](?==)|[*/])=?(.*)");
    /** Also bounds how deep brackets can go. */
    private static final int LONGEST = 200;
    /** Fewer digits than a double has, so that 0.1 + 0.2 is 0.3. */
    private static final MathContext DIGITS = new MathContext(14);

    private final String text;
    private int at;
    private boolean calculated;

    private Arithmetic(String typed) {
        text = typed;
    }

    /** The result, or nothing if the text is no sum or has no finite result. A change applies to {@code current}. */
    public static OptionalDouble evaluate(String typed, double current) {
        String text = typed.strip().replace('×', '*').replace('÷', '/').replace('−', '-');
        if (text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        Matcher change = CHANGE.matcher(text);
        Arithmetic reader = new Arithmetic(change.matches() ? change.group(2) : text);
        double result = reader.sum();
        if (change.matches()) {
            result = reader.apply(current, change.group(1).charAt(0), result);
        }
        if (reader.at < reader.text.length() || !Double.isFinite(result)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(reader.calculated ? tidy(result) : result);
    }

    /** Drops the last digits, which are the noise of binary fractions. */
    public static double tidy(double finite) {
        return BigDecimal.valueOf(finite).round(DIGITS).doubleValue();
    }

    /** Adds as one does on paper: in binary, 100.1 - 100 is wrong from the fourteenth digit on. */
    public static double add(double a, double b) {
        return Double.isFinite(a + b)
                ? BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue()
                : Double.NaN;
    }

    private double sum() {
        double result = product();
        while (isAt("+-")) {
            result = apply(result, text.charAt(at++), product());
        }
        return result;
    }

    private double product() {
        double result = factor();
        while (isAt("*x/")) {
            result = apply(result, text.charAt(at++), factor());
        }
        return result;
    }

    /** What cannot be read gives NaN, which every later step keeps. */
    private double factor() {
        if (isAt("+-")) {
            return text.charAt(at++) == '-' ? -factor() : factor();
        }
        if (take("(")) {
            double inner = sum();
            return take(")") ? inner : Double.NaN;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            return Double.NaN;
        }
        at = number.end();
        return Double.parseDouble(number.group().replace(',', '.'));
    }

    private double apply(double left, char operator, double right) {
        calculated = true;
        return switch (operator) {
            case '+' -> add(left, right);
            case '-' -> add(left, -right);
            case '/' -> left / right;
            default -> left * right;
        };
    }

    private boolean take(String symbol) {
        boolean found = isAt(symbol);
        at += found ? 1 : 0;
        return found;
    }

    /** Skips spaces, and says whether one of these symbols comes next. */
    private boolean isAt(String symbols) {
        while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
            at++;
        }
        return at < text.length() && symbols.indexOf(text.charAt(at)) >= 0;
    }
}
