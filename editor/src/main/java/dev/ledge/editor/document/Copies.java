package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLinks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** New objects that are like others. Where the originals refer to each other, so do the copies. */
public record Copies(List<LevelObject> originals, List<LevelObject> copies) {
    public Copies {
        originals = List.copyOf(originals);
        copies = List.copyOf(copies);
    }

    /** Copies objects with new ids, moved. A reference to any other object is kept if that one {@code exists}. */
    static Copies of(Catalog catalog, List<LevelObject> originals, Vec by, Predicate<String> exists) {
        Map<String, String> ids = new HashMap<>();
        originals.forEach(object -> ids.put(object.id(), Ids.fresh(object.kind())));
        UnaryOperator<String> following = ObjectLinks.following(ids);
        UnaryOperator<String> retargeting = id -> {
            String copied = following.apply(id);
            return !copied.equals(id) || exists.test(id) ? copied : "";
        };
        return new Copies(
                originals,
                originals.stream()
                        .map(object -> {
                            LevelObject copy = ObjectLinks.retarget(
                                    catalog,
                                    ObjectEdits.withBox(
                                            catalog, object, catalog.box(object).moved(by)),
                                    retargeting);
                            String parent = Nesting.PARENT.get(object.props());
                            return GroupEdits.withParent(copy, ids.getOrDefault(parent, parent))
                                    .withId(following.apply(object.id()));
                        })
                        .toList());
    }

    /** Copies some of a level's objects, and what is in them, to lie just to their right on the same ground. */
    public static Copies beside(Level level, Catalog catalog, Collection<String> ids) {
        List<LevelObject> originals =
                ObjectEdits.inDrawingOrder(level, GroupEdits.withDescendants(level, catalog, ids));
        return of(
                catalog,
                originals,
                new Vec(
                        Math.ceil(Reshaping.bounds(catalog, originals)
                                .map(Box::width)
                                .orElse(0.0)),
                        0),
                id -> true);
    }

    /** Adds each copy to the layer and the group of its original, animated as that is. */
    public Level addBesideOriginals(Level level) {
        Map<String, List<LevelObject>> byLayer = new LinkedHashMap<>();
        for (int i = 0; i < copies.size(); i++) {
            byLayer.computeIfAbsent(ObjectEdits.layerOf(level, originals.get(i).id()), unused -> new ArrayList<>())
                    .add(copies.get(i));
        }
        Level result = level;
        for (Map.Entry<String, List<LevelObject>> layer : byLayer.entrySet()) {
            result = ObjectEdits.add(result, layer.getKey(), layer.getValue());
        }
        return TrackEdits.animateCopies(
                result,
                TrackEdits.animating(
                        level, originals.stream().map(LevelObject::id).collect(Collectors.toSet())),
                originals,
                copies);
    }

    /** The copies that are not within another. */
    public Selection selection() {
        Set<String> ids = copies.stream().map(LevelObject::id).collect(Collectors.toSet());
        return Selection.ofObjects(copies.stream()
                .filter(copy -> !ids.contains(Nesting.PARENT.get(copy.props())))
                .toList());
    }
}
