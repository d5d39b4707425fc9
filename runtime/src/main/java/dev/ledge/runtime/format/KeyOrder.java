package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The order in which the keys of an object, and of the objects within it, are saved. */
final class KeyOrder {
    private static final KeyOrder UNKNOWN = new KeyOrder(Integer.MAX_VALUE);
    private static final Comparator<Entry> BY_RANK = Comparator.comparingInt(entry -> entry.within.rank);

    private final Map<String, KeyOrder> known = new HashMap<>();

    /** The place of its key among those beside it. */
    private final int rank;

    private record Entry(String key, Value value, KeyOrder within) {}

    private KeyOrder(int rank) {
        this.rank = rank;
    }

    static KeyOrder of(List<Section> sections) {
        KeyOrder root = new KeyOrder(0);
        for (Section section : sections) {
            KeyOrder order = root;
            for (String key : section.path()) {
                order = order.add(key);
            }
            for (Property<?> property : section.properties()) {
                KeyOrder within = order.add(property.name());
                if (property.type() == PropertyType.VECTOR) {
                    within.add("x");
                    within.add("y");
                }
            }
        }
        return root;
    }

    /** Puts the known keys first, in order, and leaves the others as they came. */
    Props sort(Props props) {
        return sortInto(Props.builder(props.size()), props);
    }

    /** The same, after the entries that have been gathered so far. */
    Props sortInto(Props.Builder sorted, Props props) {
        List<Entry> entries = new ArrayList<>(props.size());
        props.forEach((key, value) -> entries.add(new Entry(key, value, known.getOrDefault(key, UNKNOWN))));
        entries.sort(BY_RANK);
        for (Entry entry : entries) {
            sorted.put(
                    entry.key,
                    entry.value instanceof Props nested && !entry.within.known.isEmpty()
                            ? entry.within.sort(nested)
                            : entry.value);
        }
        return sorted.build();
    }

    private KeyOrder add(String key) {
        return known.computeIfAbsent(key, unused -> new KeyOrder(known.size()));
    }
}
