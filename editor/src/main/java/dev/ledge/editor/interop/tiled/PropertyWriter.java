package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.Losses;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns custom properties into Tiled's. A point or a list becomes a property for each part, as {@code goal.x} or {@code loot.0}.
 *
 * @param numbers the number that each object has in the map, by its id
 */
record PropertyWriter(Catalog catalog, Map<String, Integer> numbers, Losses losses) {
    /** An entry of the map, with the custom properties that {@code owner} has. */
    Props described(Props entry, Props owner) {
        List<Value> properties = new ArrayList<>();
        for (CustomProperty property : CustomProperty.allIn(owner)) {
            boolean list = property.type() == CustomType.LIST;
            if (list || property.type() == CustomType.POINT) {
                losses.add("These lists and points became a property for each of their parts", property.name());
            }
            List<Value> items = property.items();
            for (int i = 0; i < items.size(); i++) {
                add(property.name() + (list ? "." + i : ""), property.itemType(), items.get(i), properties);
            }
        }
        return properties.isEmpty() ? entry : entry.with("properties", new Value.Items(properties));
    }

    private void add(String name, CustomType type, Value value, List<Value> properties) {
        if (value instanceof Props point) {
            point.forEach((axis, part) -> add(name + "." + axis, CustomType.NUMBER, part, properties));
            return;
        }
        String text = value instanceof Value.Text stated ? stated.value() : "";
        properties.add(
                switch (type) {
                    case NUMBER -> property(name, "float", value);
                    case INTEGER -> property(name, "int", value);
                    case BOOLEAN -> property(name, "bool", value);
                    case COLOR ->
                        property(
                                name,
                                "color",
                                Value.of(Optional.ofNullable(catalog.color(text))
                                        .map(TiledColors::text)
                                        .orElse("")));
                    case FILE -> property(name, "file", value);
                    case OBJECT -> property(name, "object", Value.of(numbers.getOrDefault(text, 0)));
                    case TEXT, ENUM, POINT, LIST -> property(name, "string", value);
                });
    }

    private static Props property(String name, String type, Value value) {
        return Props.EMPTY.with("name", name).with("type", type).with("value", value);
    }
}
