package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.PlayProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Edits of a level's objects. Each keeps the timelines' tracks in step. */
public final class ObjectEdits {
    private ObjectEdits() {}

    /** A new object of a kind, filling a box. */
    public static LevelObject create(Catalog catalog, String kind, Box box) {
        return withBox(
                catalog,
                new LevelObject(Ids.fresh(kind), kind, Props.EMPTY.with("x", 0).with("y", 0)),
                box);
    }

    /** The object with this box, to the nearest thousandth of a pixel, so that files stay free of rounding noise. */
    public static LevelObject withBox(Catalog catalog, LevelObject object, Box box) {
        Box before = catalog.box(object);
        double[] was = {before.x(), before.y(), before.width(), before.height()};
        double[] wanted = {box.x(), box.y(), box.width(), box.height()};
        Props props = object.props();
        for (int i = 0; i < wanted.length; i++) {
            Property<?> property = ObjectProperties.BOX.properties().get(i);
            if (wanted[i] != was[i]) {
                props = Overrides.set(
                        props,
                        catalog.kind(object.kind()),
                        ObjectProperties.BOX,
                        property,
                        Value.of(tidy(wanted[i], property)));
            }
        }
        return object.withProps(props);
    }

    /** The object with a property at this value, which it states only if its kind has another. */
    public static <T> LevelObject with(
            Catalog catalog, LevelObject object, Section section, Property<T> property, T value) {
        return object.withProps(Overrides.set(
                object.props(),
                catalog.kind(object.kind()),
                section,
                property,
                property.value(property.set(Props.EMPTY, value))));
    }

    /** Puts objects in front on a layer. If the level has no such layer, one is added for them. */
    public static Level add(Level level, String layerId, Collection<LevelObject> objects) {
        if (level.layer(layerId) instanceof ObjectLayer layer) {
            return level.withLayer(layer.withObjects(layer.objects().with(objects)));
        }
        return objects.isEmpty()
                ? level
                : LayerEdits.insert(
                        level,
                        level.layers().size(),
                        LayerEdits.objectLayer(level).withObjects(ObjectList.of(objects)));
    }

    /** Changes each of these objects, which must keep its id. An animated object's keys move along with it. */
    public static Level update(Level level, Collection<String> ids, UnaryOperator<LevelObject> change) {
        Level result = level;
        for (ObjectLayer layer : level.objectLayers()) {
            List<LevelObject> changed = ids.stream()
                    .map(layer.objects()::find)
                    .filter(Objects::nonNull)
                    .map(change)
                    .toList();
            if (!changed.isEmpty()) {
                result = result.withLayer(layer.withObjects(layer.objects().with(changed)));
            }
        }
        return TrackEdits.afterMoving(level, result);
    }

    public static Level move(Level level, Catalog catalog, Collection<String> ids, Vec by) {
        return update(
                level,
                ids,
                object -> withBox(catalog, object, catalog.box(object).moved(by)));
    }

    /** Deletes objects, and the tracks that animate them. */
    public static Level remove(Level level, Set<String> ids) {
        // Whatever names a part of one of them goes too.
        Predicate<String> gone = name -> ids.contains(name)
                || Optional.ofNullable(Parts.owner(level, name))
                        .filter(whole -> ids.contains(whole.id()))
                        .isPresent();
        return withCameraOn(
                TrackEdits.afterRemoving(take(level, ids), gone), followed -> gone.test(followed) ? "" : followed);
    }

    /** Gives an object an id that no other has. */
    public static Level rename(Level level, String id, String newId) {
        Level result = level;
        for (ObjectLayer layer : level.objectLayers()) {
            if (layer.objects().find(id) != null) {
                result = result.withLayer(layer.withObjects(ObjectList.of(layer.objects().stream()
                        .map(object -> object.id().equals(id)
                                ? object.withId(newId)
                                : Nesting.PARENT.get(object.props()).equals(id)
                                        ? GroupEdits.withParent(object, newId)
                                        : object)
                        .toList())));
            }
        }
        return withCameraOn(
                TrackEdits.afterRenaming(result, id, newId), followed -> followed.equals(id) ? newId : followed);
    }

    /** Moves objects to the front of another layer. */
    public static Level moveToLayer(Level level, Set<String> ids, String layerId) {
        return add(take(level, ids), layerId, inDrawingOrder(level, ids));
    }

    /** Moves objects to the front, or the back, of the layers that they are on. */
    public static Level restack(Level level, Set<String> ids, boolean toFront) {
        Level result = level;
        for (ObjectLayer layer : level.objectLayers()) {
            ObjectList objects = layer.objects();
            List<LevelObject> moving = inDrawingOrder(objects, ids);
            if (!moving.isEmpty()) {
                ObjectList rest = objects.without(ids);
                result = reordered(
                        result,
                        layer,
                        toFront ? rest.with(moving) : ObjectList.of(moving).with(rest));
            }
        }
        return result;
    }

    /**
     * Moves objects one step forwards or backwards on their layers: past the nearest of their {@code neighbours}, which
     * are those that overlap them, so that every step shows.
     */
    public static Level step(Level level, Set<String> ids, Set<String> neighbours, boolean forwards) {
        Level result = level;
        for (ObjectLayer layer : level.objectLayers()) {
            if (ids.stream().noneMatch(id -> layer.objects().find(id) != null)) {
                continue;
            }
            List<LevelObject> old = new ArrayList<>(layer.objects());
            if (!forwards) {
                Collections.reverse(old);
            }
            List<LevelObject> order = new ArrayList<>();
            List<LevelObject> lifted = new ArrayList<>();
            boolean passed = false;
            for (LevelObject object : old) {
                boolean moves = ids.contains(object.id());
                (moves && !passed ? lifted : order).add(object);
                if (!passed && !moves && !lifted.isEmpty() && neighbours.contains(object.id())) {
                    order.addAll(lifted);
                    passed = true;
                }
            }
            if (!forwards) {
                Collections.reverse(order);
            }
            result = passed ? reordered(result, layer, ObjectList.of(order)) : result;
        }
        return result;
    }

    public static List<LevelObject> inDrawingOrder(Level level, Set<String> ids) {
        return level.objectLayers().stream()
                .flatMap(layer -> inDrawingOrder(layer.objects(), ids).stream())
                .toList();
    }

    /** The box around these objects, if there are any. */
    public static Optional<Box> bounds(Catalog catalog, Collection<LevelObject> objects) {
        return objects.stream().map(catalog::box).reduce(Box::union);
    }

    /** The id of the layer that holds an object; empty if none does. */
    public static String layerOf(Level level, String id) {
        return level.objectLayers().stream()
                .filter(layer -> layer.objects().find(id) != null)
                .map(Layer::id)
                .findFirst()
                .orElse("");
    }

    private static List<LevelObject> inDrawingOrder(ObjectList objects, Set<String> ids) {
        return ids.stream()
                .map(objects::find)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(object -> objects.orderOf(object.id())))
                .toList();
    }

    private static Level reordered(Level level, ObjectLayer layer, ObjectList objects) {
        return objects.equals(layer.objects()) ? level : level.withLayer(layer.withObjects(objects));
    }

    private static Level withCameraOn(Level level, UnaryOperator<String> change) {
        String followed = change.apply(PlayProperties.FOLLOW.get(PlayProperties.CAMERA.in(level.props())));
        return level.withProps(Overrides.set(
                level.props(), Props.EMPTY, PlayProperties.CAMERA, PlayProperties.FOLLOW, Value.of(followed)));
    }

    private static Level take(Level level, Set<String> ids) {
        Level result = level;
        for (ObjectLayer layer : level.objectLayers()) {
            result = result.withLayer(layer.withObjects(layer.objects().without(ids)));
        }
        return result;
    }

    static double tidy(double value, Property<?> property) {
        return Math.max(property.min(), Math.min(property.max(), Math.rint(value * 1000) / 1000));
    }

    /** To the nearest thousandth of a pixel. */
    public static Vec tidy(Vec point) {
        return new Vec(tidy(point.x(), ObjectProperties.X) + 0.0, tidy(point.y(), ObjectProperties.Y) + 0.0);
    }
}
