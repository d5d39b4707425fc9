package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.analysis.Clearance;
import dev.ledge.editor.interop.Losses;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.CustomType;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Other editors let a figure wider than its cell reach into the wall beside it. This puts it where it can start. */
record Footing(Catalog catalog, Losses losses) {
    Level cleared(Level level) {
        Map<String, Vec> moves = Clearance.movesIn(level, catalog);
        List<Layer> layers = new ArrayList<>(level.layers());
        layers.replaceAll(layer -> layer instanceof ObjectLayer holder && !moves.isEmpty()
                ? holder.withObjects(ObjectList.of(holder.objects().stream()
                        .map(object -> moves.containsKey(object.id())
                                ? moved(object, moves.getOrDefault(object.id(), Vec.ZERO))
                                : object)
                        .toList()))
                : layer);
        moves.keySet()
                .forEach(id ->
                        losses.add("These reached into solid tiles, and were moved clear", level.name() + "/" + id));
        return level.withLayers(layers);
    }

    /** Its points are measured from itself, and stay where they are in the level. */
    private LevelObject moved(LevelObject object, Vec by) {
        Vec place = catalog.box(object).topLeft().plus(by);
        Props own = ObjectProperties.Y.set(
                ObjectProperties.X.set(object.props(), Boxes.tidy(place.x())), Boxes.tidy(place.y()));
        for (CustomProperty property : CustomProperty.allIn(catalog.resolve(object))) {
            Value stated = own.at(property.path());
            if (stated != null && property.itemType() == CustomType.POINT) {
                own = own.withAt(property.path(), movedBack(stated, by));
            }
        }
        return object.withProps(own);
    }

    private static Value movedBack(Value value, Vec by) {
        if (value instanceof Value.Items list) {
            return new Value.Items(
                    list.values().stream().map(item -> movedBack(item, by)).toList());
        }
        return value instanceof Props point
                        && point.get("x") instanceof Value.Num x
                        && point.get("y") instanceof Value.Num y
                ? point.with("x", Boxes.tidy(x.value() - by.x())).with("y", Boxes.tidy(y.value() - by.y()))
                : value;
    }
}
