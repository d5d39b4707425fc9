package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns stored values into Java's. Each method gives null for a value of another type. */
final class Decoders {
    private Decoders() {}

    static @Nullable Double number(Value value) {
        return value instanceof Value.Num number ? number.value() : null;
    }

    static @Nullable Integer integer(Value value) {
        return value instanceof Value.Num number && number.value() == Math.rint(number.value())
                ? (int) number.value()
                : null;
    }

    static @Nullable Boolean flag(Value value) {
        return value instanceof Value.Bool flag ? flag == Value.Bool.TRUE : null;
    }

    static @Nullable String text(Value value) {
        return value instanceof Value.Text text ? text.value() : null;
    }

    static <T> @Nullable List<T> list(Value value, Function<Value, @Nullable T> decoder) {
        if (!(value instanceof Value.Items items)) {
            return null;
        }
        List<T> decoded = new ArrayList<>();
        for (Value item : items.values()) {
            T one = decoder.apply(item);
            if (one == null) {
                return null;
            }
            decoded.add(one);
        }
        return List.copyOf(decoded);
    }

    static @Nullable Vec vector(Value value, Vec fallback) {
        if (!(value instanceof Props pair)) {
            return null;
        }
        Double x = number(requireNonNullElse(pair.get("x"), Value.of(fallback.x())));
        Double y = number(requireNonNullElse(pair.get("y"), Value.of(fallback.y())));
        return x == null || y == null ? null : new Vec(x, y);
    }

    /** The numbers within a decoded value, to which a property's range applies. */
    static double[] numbersIn(Object decoded) {
        if (decoded instanceof Vec pair) {
            return new double[] {pair.x(), pair.y()};
        }
        if (decoded instanceof List<?> list) {
            return list.stream()
                    .flatMapToDouble(item -> Arrays.stream(numbersIn(item)))
                    .toArray();
        }
        return decoded instanceof Number number ? new double[] {number.doubleValue()} : new double[0];
    }
}
