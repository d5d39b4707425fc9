package dev.ledge.runtime.model.rules;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The functions that a formula can call. Angles are in degrees. */
@Internal
public final class Functions {
    /** By name, in the order of the manual. */
    public static final Map<String, Function> ALL = Collections.unmodifiableMap(Stream.of(
                    new Function(
                            "random",
                            List.of("least", "most"),
                            "Any number between the two.",
                            (given, scope) -> Values.of(
                                    number(given, 0) + scope.random() * (number(given, 1) - number(given, 0)))),
                    new Function(
                            "dice",
                            List.of("sides"),
                            "A whole number from 1 to this one.",
                            (given, scope) -> Values.of(1 + Math.floor(scope.random() * number(given, 0)))),
                    new Function(
                            "count",
                            List.of("group"),
                            "How many objects of a kind or a tag are alive, as in count('coin').",
                            (given, scope) -> Values.of(scope.count(Values.text(given.get(0))))),
                    ofOne("round", "The nearest whole number.", x -> Math.floor(x + 0.5)),
                    ofOne("floor", "The whole number at or below it.", Math::floor),
                    ofOne("ceil", "The whole number at or above it.", Math::ceil),
                    ofOne("abs", "Its size, without its sign.", Math::abs),
                    ofOne("sqrt", "Its square root.", StrictMath::sqrt),
                    ofOne("sin", "The sine of an angle.", x -> StrictMath.sin(Math.toRadians(x))),
                    ofOne("cos", "The cosine of an angle.", x -> StrictMath.cos(Math.toRadians(x))),
                    ofTwo("min", "The smaller.", Math::min),
                    ofTwo("max", "The larger.", Math::max),
                    new Function(
                            "pad",
                            List.of("value", "digits"),
                            "Puts zeros before it: pad(7, 3) is 007.",
                            (given, scope) -> Values.of(padded(Values.text(given.get(0)), number(given, 1)))),
                    new Function(
                            "minutes",
                            List.of("seconds"),
                            "A time as minutes and seconds: minutes(75) is 1:15.",
                            (given, scope) -> Values.of(minutes((long) Math.max(0, number(given, 0))))),
                    new Function(
                            "if",
                            List.of("test", "then", "else"),
                            "The second value if the first is true, and otherwise the third.",
                            (given, scope) -> given.get(Values.isTrue(given.get(0)) ? 1 : 2)))
            .collect(Collectors.toMap(
                    Function::name, function -> function, (first, second) -> first, LinkedHashMap::new)));

    private static final int MOST_DIGITS = 32;

    /** One function; its {@code body} is given as many values as it has {@code parameters}. */
    public record Function(
            String name, List<String> parameters, String help, BiFunction<List<Value>, Formula.Scope, Value> body) {}

    private Functions() {}

    private static Function ofOne(String name, String help, DoubleUnaryOperator body) {
        return new Function(
                name, List.of("x"), help, (given, scope) -> Values.of(body.applyAsDouble(number(given, 0))));
    }

    private static Function ofTwo(String name, String help, DoubleBinaryOperator body) {
        return new Function(
                name,
                List.of("a", "b"),
                help,
                (given, scope) -> Values.of(body.applyAsDouble(number(given, 0), number(given, 1))));
    }

    private static double number(List<Value> given, int index) {
        return Values.number(given.get(index));
    }

    private static String padded(String text, double digits) {
        int sign = text.startsWith("-") ? 1 : 0;
        String zeros = "0".repeat((int) Math.max(0, Math.min(MOST_DIGITS, digits) - text.length()));
        return text.substring(0, sign) + zeros + text.substring(sign);
    }

    private static String minutes(long seconds) {
        return seconds / 60 + ":" + padded(Long.toString(seconds % 60), 2);
    }
}
