package dev.ledge.runtime.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Named values in order: an immutable JSON object. Order plays no part in equality. A method that would change nothing
 * returns the same instance, so that callers can tell by identity.
 */
public final class Props implements Value {
    public static final Props EMPTY = new Props(new String[0], new Value[0]);

    // Arrays, not a map: a level has one of these per object, most with two to four entries.
    private final String[] keys;
    private final Value[] values;

    private Props(String[] keys, Value[] values) {
        this.keys = keys;
        this.values = values;
    }

    /** The map's entries, in its iteration order. */
    public static Props of(Map<String, ? extends Value> entries) {
        return new Props(
                entries.keySet().toArray(new String[0]), entries.values().toArray(new Value[0]));
    }

    public boolean isEmpty() {
        return keys.length == 0;
    }

    public List<String> keys() {
        return List.of(keys);
    }

    public void forEach(BiConsumer<String, Value> action) {
        for (int i = 0; i < keys.length; i++) {
            action.accept(keys[i], values[i]);
        }
    }

    public boolean has(String key) {
        return indexOf(key) >= 0;
    }

    public @Nullable Value get(String key) {
        int index = indexOf(key);
        return index < 0 ? null : values[index];
    }

    /** The value reached by following keys through nested objects; this itself for an empty path. */
    public @Nullable Value at(List<String> path) {
        Value value = this;
        for (String key : path) {
            value = value instanceof Props props ? props.get(key) : null;
        }
        return value;
    }

    /** The nested object, or an empty one if the key holds anything else. */
    public Props child(String key) {
        return get(key) instanceof Props child ? child : EMPTY;
    }

    /** The nested list, or an empty one if the key holds anything else. */
    public List<Value> items(String key) {
        return get(key) instanceof Value.Items items ? items.values() : List.of();
    }

    /** The text at the key, or {@code fallback} if the key holds anything else. */
    public String text(String key, String fallback) {
        return get(key) instanceof Value.Text text ? text.value() : fallback;
    }

    public Props with(String key, double number) {
        return with(key, Value.of(number));
    }

    public Props with(String key, String text) {
        return with(key, Value.of(text));
    }

    public Props with(String key, Value value) {
        int index = indexOf(key);
        if (index >= 0 && values[index].equals(value)) {
            return this;
        }
        int at = index < 0 ? keys.length : index;
        String[] newKeys = Arrays.copyOf(keys, Math.max(keys.length, at + 1));
        Value[] newValues = Arrays.copyOf(values, newKeys.length);
        newKeys[at] = key;
        newValues[at] = value;
        return new Props(newKeys, newValues);
    }

    /** Sets a nested value, making the objects on the way to it. */
    public Props withAt(List<String> path, Value value) {
        String key = path.get(0);
        return with(key, path.size() == 1 ? value : child(key).withAt(path.subList(1, path.size()), value));
    }

    public Props without(String... unwanted) {
        List<String> dropped = List.of(unwanted);
        Map<String, Value> kept = toMap();
        return kept.keySet().removeAll(dropped) ? of(kept) : this;
    }

    /** These values laid over {@code base}: nested objects merge field by field, and anything else replaces. */
    public Props over(Props base) {
        if (base.isEmpty() || isEmpty()) {
            return isEmpty() ? base : this;
        }
        Map<String, Value> merged = base.toMap();
        forEach((key, value) -> merged.merge(
                key,
                value,
                (below, above) ->
                        below instanceof Props lower && above instanceof Props upper ? upper.over(lower) : above));
        return of(merged);
    }

    /** A copy that the caller may change, in order. */
    public Map<String, Value> toMap() {
        Map<String, Value> map = new LinkedHashMap<>();
        forEach(map::put);
        return map;
    }

    private int indexOf(String key) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Props props) || keys.length != props.keys.length) {
            return false;
        }
        // The order is nearly always the same, which spares making two maps.
        return Arrays.equals(keys, props.keys) ? Arrays.equals(values, props.values) : toMap().equals(props.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
