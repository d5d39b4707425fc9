package dev.ledge.runtime.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that JSON can state. The model keeps values in this form so that keys it does not know survive a save. */
public sealed interface Value permits Value.Num, Value.Text, Value.Bool, Value.Null, Value.Items, Props {
    static Value of(double number) {
        return new Num(number, null);
    }

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(boolean flag) {
        return flag ? Bool.TRUE : Bool.FALSE;
    }

    /**
     * A finite number.
     *
     * @param exact the digits as written, kept only where a double cannot hold them
     */
    record Num(double value, @Nullable String exact) implements Value {
        public Num {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("A number must be finite, not " + value);
            }
            value += 0.0; // Turns -0.0 into 0.0, so that equal numbers are equal values.
        }
    }

    /** A string. */
    record Text(String value) implements Value {}

    /** True or false. */
    enum Bool implements Value {
        FALSE,
        TRUE
    }

    /** JSON's null. */
    enum Null implements Value {
        NULL
    }

    /** A list. */
    record Items(List<Value> values) implements Value {
        public Items {
            values = List.copyOf(values);
        }
    }
}
