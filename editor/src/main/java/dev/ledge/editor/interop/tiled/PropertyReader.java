package dev.ledge.editor.interop.tiled;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.editor.interop.Losses;
import dev.ledge.editor.interop.foreign.Customs;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns Tiled's custom properties into Ledge's. The members of a class become properties of their own, as {@code stats.hp}.
 *
 * @param ids the id that each of the map's objects has been given, by its number in Tiled
 */
record PropertyReader(Losses losses, Map<Integer, String> ids) {
    /** The entries for {@link CustomProperty#KEY}. */
    Props of(Node owner) throws LedgeException {
        return of(owner.get("properties"), owner.get("propertytypes"));
    }

    /** Before version 1.2, JSON had an object of values, and another of their types. */
    Props of(Node properties, Node types) throws LedgeException {
        Map<String, Value> entries = new LinkedHashMap<>();
        gather("", properties, types.isObject() ? types : types.holdingFields("", List.of()), entries);
        return Props.of(entries);
    }

    /** The owner's properties with these entries, if there are any. */
    static Props given(Props owner, Props entries) {
        return entries.isEmpty() ? owner : owner.with(CustomProperty.KEY, entries);
    }

    /** Words among the entries that may tell a thing's part in play: flags that are set, and a physics body's type. */
    static List<String> hints(Props entries) {
        List<String> hints = new ArrayList<>();
        entries.forEach((name, entry) -> {
            Value value = ((Props) entry).get(CustomProperty.VALUE);
            if (value == Value.Bool.TRUE || Value.of("true").equals(value)) {
                hints.add(name);
            } else if (value instanceof Value.Text text && name.matches("(?i)body_?(type)?|type|collision")) {
                hints.add(text.value().equals("static") ? "solid" : text.value());
            }
        });
        return hints;
    }

    private void gather(String prefix, Node properties, Node types, Map<String, Value> entries) throws LedgeException {
        for (Node property : properties.isObject() ? properties.fields() : properties.items()) {
            boolean bare = properties.isObject();
            String name = prefix
                    + (bare ? property.name() : property.get("name").required().text(""));
            Node value = bare ? property : valueOf(property);
            String type = typeOf(bare ? types.get(property.name()) : property.get("type"), value);
            if (type.equals("class")) {
                gather(name + ".", value, types, entries);
            } else if (type.equals("list")) {
                list(name, value).ifPresent(entry -> entries.put(name, entry));
            } else {
                entries.put(name, entry(name, type, value));
            }
        }
    }

    private static Node valueOf(Node property) throws LedgeException {
        Node value = property.get("value").or(property.get("properties")).or(property.get("items"));
        return property.get("type").word().matches("class|list") ? value : value.or(property.get("content"));
    }

    private static String typeOf(Node stated, Node value) throws LedgeException {
        String evident = value.isObject()
                ? "class"
                : value.isList() ? "list" : value.isFlag() ? "bool" : value.isNumber() ? "float" : "string";
        return stated.isPresent() ? stated.word() : evident;
    }

    private Optional<Props> list(String name, Node list) throws LedgeException {
        Set<String> types = new HashSet<>();
        List<Value> values = new ArrayList<>();
        for (Node item : list.items()) {
            Node value = item.isObject() ? valueOf(item) : item;
            String type = typeOf(item.isObject() ? item.get("type") : Node.at(item.file(), 0, 0), value);
            Props entry = type.matches("class|list") ? Props.EMPTY : entry(name, type, value);
            types.add(entry.text(CustomProperty.TYPE.name(), ""));
            values.add(requireNonNullElse(entry.get(CustomProperty.VALUE), Value.Null.NULL));
        }
        if (types.size() > 1 || types.contains("")) {
            losses.add("A list holds plain values of one type, so these properties were left out", name);
            return Optional.empty();
        }
        return Optional.of(CustomProperty.OF.set(
                typed(CustomType.LIST, new Value.Items(values)),
                types.stream().findAny().orElse(CustomType.TEXT.word())));
    }

    private Props entry(String name, String type, Node value) throws LedgeException {
        return switch (type) {
            case "bool" -> typed(CustomType.BOOLEAN, Value.of(value.flag(false)));
            case "int", "float" -> number(name, type.equals("int"), value);
            case "color" ->
                typed(
                        CustomType.COLOR,
                        Value.of(TiledColors.read(value).map(Rgba::toString).orElse("")));
            case "file" -> {
                String path = value.text("").replace('\\', '/');
                if (!path.isEmpty()) {
                    losses.add("Files that properties name are not copied in", path);
                }
                yield typed(CustomType.FILE, Value.of(path));
            }
            case "object" -> {
                if (value.bits() != 0 && !ids.containsKey(value.bits())) {
                    losses.add("These properties refer to no object of the map, and were emptied", name);
                }
                yield typed(CustomType.OBJECT, Value.of(value.bits() == 0 ? "" : ids.getOrDefault(value.bits(), "")));
            }
            default -> typed(CustomType.TEXT, Value.of(value.text("")));
        };
    }

    private Props number(String name, boolean whole, Node value) throws LedgeException {
        double number = value.anyNumber(0);
        if (Math.abs(number) > Property.LIMIT) {
            losses.add("Numbers beyond 100,000,000 are kept as text", name);
            return typed(CustomType.TEXT, Value.of(value.text("")));
        }
        return typed(whole && number == Math.rint(number) ? CustomType.INTEGER : CustomType.NUMBER, Value.of(number));
    }

    private static Props typed(CustomType type, Value value) {
        return Customs.typed(type).with(CustomProperty.VALUE, value);
    }
}
