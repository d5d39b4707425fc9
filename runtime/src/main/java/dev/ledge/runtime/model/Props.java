package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.Arrays;
import java.util.HashMap;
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

    /** Starts one that will have about so many entries. */
    @Internal
    public static Builder builder(int room) {
        return new Builder(EMPTY, room);
    }

    public int size() {
        return keys.length;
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
        // By index, since an iterator would be allocated in every tick.
        for (int i = 0; i < path.size(); i++) {
            value = value instanceof Props props ? props.get(path.get(i)) : null;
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
        List<String> dropped = Arrays.asList(unwanted);
        String[] keptKeys = new String[keys.length];
        Value[] keptValues = new Value[keys.length];
        int kept = 0;
        for (int i = 0; i < keys.length; i++) {
            if (!dropped.contains(keys[i])) {
                keptKeys[kept] = keys[i];
                keptValues[kept++] = values[i];
            }
        }
        return kept == keys.length ? this : new Props(Arrays.copyOf(keptKeys, kept), Arrays.copyOf(keptValues, kept));
    }

    /** These values laid over {@code base}: nested objects merge field by field, and anything else replaces. */
    public Props over(Props base) {
        if (base.isEmpty() || isEmpty()) {
            return isEmpty() ? base : this;
        }
        Builder merged = new Builder(base, base.keys.length + keys.length);
        for (int i = 0; i < keys.length; i++) {
            merged.put(
                    keys[i],
                    values[i] instanceof Props upper && merged.get(keys[i]) instanceof Props lower
                            ? upper.over(lower)
                            : values[i]);
        }
        return merged.build();
    }

    /** An equal one that uses the other's list of keys if that is the same, as it is for most neighbours in a file. */
    @Internal
    public Props sharingKeysWith(Props other) {
        return Arrays.equals(keys, other.keys) ? new Props(other.keys, values) : this;
    }

    /** A copy that the caller may change, in order. */
    public Map<String, Value> toMap() {
        Map<String, Value> map = new LinkedHashMap<>();
        forEach(map::put);
        return map;
    }

    private int indexOf(String key) {
        return indexOf(key, keys, keys.length);
    }

    private static int indexOf(String key, String[] keys, int count) {
        for (int i = 0; i < count; i++) {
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

    /** Gathers entries in order, far more cheaply than a map does for the few that most objects have. */
    @Internal
    public static final class Builder {
        /** Beyond so many entries, going through the keys would take quadratic time. */
        private static final int MOST_SEARCHED = 32;

        private String[] keys;
        private Value[] values;
        private int size;
        private @Nullable Map<String, Integer> places;

        private Builder(Props start, int room) {
            keys = Arrays.copyOf(start.keys, room);
            values = Arrays.copyOf(start.values, room);
            size = start.keys.length;
        }

        public int size() {
            return size;
        }

        public @Nullable Value get(String key) {
            int place = placeOf(key);
            return place < 0 ? null : values[place];
        }

        /** A key that is there already keeps its place. */
        public Builder put(String key, Value value) {
            int place = placeOf(key);
            if (place < 0) {
                if (size == keys.length) {
                    keys = Arrays.copyOf(keys, 2 * size + 1);
                    values = Arrays.copyOf(values, keys.length);
                }
                place = size++;
                keys[place] = key;
            }
            values[place] = value;
            return this;
        }

        public Props build() {
            return size == 0 ? EMPTY : new Props(Arrays.copyOf(keys, size), Arrays.copyOf(values, size));
        }

        private int placeOf(String key) {
            if (size <= MOST_SEARCHED) {
                return indexOf(key, keys, size);
            }
            if (places == null) {
                places = new HashMap<>();
            }
            for (int i = places.size(); i < size; i++) {
                places.put(keys[i], i);
            }
            return places.getOrDefault(key, -1);
        }
    }
}
