package dev.ledge.runtime.format;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Does the {@link Tidier}'s work on custom values whose types are inherited, and so known only once the kinds are read. */
@SuppressWarnings("ReferenceEquality") // What needs no mending is handed back as the same instance.
record CustomTidier(Catalog catalog) {
    Level level(Level level) {
        List<Layer> layers = new ArrayList<>(level.layers());
        layers.replaceAll(layer -> layer instanceof ObjectLayer holder ? layer(holder) : layer);
        Definitions definitions = definitions(level.definitions());
        return layers.equals(level.layers()) && definitions == level.definitions()
                ? level
                : level.withLayers(layers).withDefinitions(definitions);
    }

    Definitions definitions(Definitions definitions) {
        Map<String, Props> kinds = new LinkedHashMap<>(definitions.kinds());
        kinds.replaceAll((name, kind) -> owner(kind, name, catalog.kind(name)));
        return kinds.equals(definitions.kinds()) ? definitions : definitions.withKinds(kinds);
    }

    private ObjectLayer layer(ObjectLayer layer) {
        return layer.objects().stream().allMatch(object -> object(object) == object)
                ? layer
                : layer.withObjects(
                        ObjectList.of(layer.objects().stream().map(this::object).toList()));
    }

    private LevelObject object(LevelObject object) {
        Props props = owner(object.props(), object.kind(), catalog.kind(object.kind()));
        return props == object.props() ? object : object.withProps(props);
    }

    /** What an object, a part or a kind states, for itself and for its parts. */
    private Props owner(Props own, String kind, Props inherited) {
        Props result = own;
        for (String name : own.child(CustomProperty.KEY).keys()) {
            Props entry = own.child(CustomProperty.KEY).child(name);
            Value stated = entry.get(CustomProperty.VALUE);
            if (stated != null && !(stated instanceof Value.Num)) {
                Props declared = entry.over(inherited.child(CustomProperty.KEY).child(name));
                result = with(
                        result,
                        List.of(CustomProperty.KEY, name, CustomProperty.VALUE),
                        Tidier.value(stated, Forms.customValue(declared)));
            }
        }
        for (LevelObject part : own.has(Parts.OVERRIDES) ? catalog.parts(kind) : List.<LevelObject>of()) {
            if (own.child(Parts.OVERRIDES).get(part.id()) instanceof Props stated) {
                result = with(
                        result, List.of(Parts.OVERRIDES, part.id()), owner(stated, part.kind(), catalog.resolve(part)));
            }
        }
        return own.get(Parts.KEY) instanceof Value.Items parts
                ? with(
                        result,
                        List.of(Parts.KEY),
                        new Value.Items(parts.values().stream().map(this::part).toList()))
                : result;
    }

    private Value part(Value item) {
        if (item instanceof Props stated) {
            String kind = stated.text(Keys.KIND, "");
            return owner(stated, kind, catalog.kind(kind));
        }
        return item;
    }

    private static Props with(Props props, List<String> path, Value value) {
        return value.equals(props.at(path)) ? props : props.withAt(path, value);
    }
}
