package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The order in which the keys of an object, and of the objects within it, are saved. */
final class KeyOrder {
    private final Map<String, KeyOrder> known = new LinkedHashMap<>();

    private KeyOrder() {}

    static KeyOrder of(List<Section> sections) {
        KeyOrder root = new KeyOrder();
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
        Map<String, Value> sorted = new LinkedHashMap<>();
        known.forEach((key, within) -> {
            Value value = props.get(key);
            if (value != null) {
                sorted.put(key, value instanceof Props nested ? within.sort(nested) : value);
            }
        });
        props.forEach(sorted::putIfAbsent);
        return Props.of(sorted);
    }

    private KeyOrder add(String key) {
        return known.computeIfAbsent(key, unused -> new KeyOrder());
    }
}
