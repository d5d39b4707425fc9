package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Groups of objects that move as one. A group is an object with no picture, and each of its children names it as its
 * {@code parent}. Children keep their places in the level's own pixels, so whatever knows nothing of groups still finds
 * them. A {@code parent} that names no group on the same layer has no effect.
 */
@Internal
public final class Nesting {
    public static final Property<String> PARENT = Property.text("parent", PropertyType.OBJECT)
            .latecomer()
            .label("In group")
            .relevantWhen(props -> props.has("parent"))
            .help("The group on the same layer that it moves with.");
    public static final Property<Boolean> CONTAINER = Property.flag("container", false)
            .latecomer()
            .label("Is a group")
            .relevantWhen(props -> props.has("container"))
            .help("Makes its objects groups, which take along the objects that name them as their parent.");

    private Nesting() {}

    public static boolean isGroup(Catalog catalog, LevelObject object) {
        return CONTAINER.get(object.props().has(CONTAINER.name()) ? object.props() : catalog.kind(object.kind()));
    }

    /** The groups that an object is in, the innermost first. Groups that are in each other in a ring are in none. */
    public static List<LevelObject> ancestors(Catalog catalog, ObjectList layer, LevelObject object) {
        LevelObject next = statedParent(catalog, layer, object);
        if (next == null) {
            return List.of();
        }
        List<LevelObject> chain = new ArrayList<>(List.of(object));
        Map<String, Integer> places = new HashMap<>(Map.of(object.id(), 0));
        for (; next != null; next = statedParent(catalog, layer, next)) {
            Integer ring = places.putIfAbsent(next.id(), chain.size());
            if (ring != null) {
                return chain.subList(1, ring + 1);
            }
            chain.add(next);
        }
        return chain.subList(1, chain.size());
    }

    public static @Nullable LevelObject parent(Catalog catalog, ObjectList layer, LevelObject object) {
        List<LevelObject> ancestors = ancestors(catalog, layer, object);
        return ancestors.isEmpty() ? null : ancestors.get(0);
    }

    /** The objects that are directly in a group, back to front; none for any other object. */
    public static List<LevelObject> children(Catalog catalog, ObjectList layer, LevelObject group) {
        if (!isGroup(catalog, group)) {
            return List.of();
        }
        return layer.naming(group.id()).stream()
                .filter(child -> !isGroup(catalog, child) || parent(catalog, layer, child) != null)
                .toList();
    }

    /** All that is in a group at any depth, each group before what is in it. */
    public static List<LevelObject> descendants(Catalog catalog, ObjectList layer, LevelObject group) {
        List<LevelObject> found = new ArrayList<>(children(catalog, layer, group));
        for (int i = 0; i < found.size(); i++) {
            found.addAll(children(catalog, layer, found.get(i)));
        }
        return found;
    }

    /** The objects of the layer that holds this one; none if no layer does. */
    public static ObjectList layerOf(Level level, String id) {
        for (Layer layer : level.layers()) {
            if (layer instanceof ObjectLayer holder && holder.objects().find(id) != null) {
                return holder.objects();
            }
        }
        return ObjectList.EMPTY;
    }

    private static @Nullable LevelObject statedParent(Catalog catalog, ObjectList layer, LevelObject object) {
        String id = PARENT.get(object.props());
        LevelObject parent = id.isEmpty() ? null : layer.find(id);
        return parent != null && isGroup(catalog, parent) ? parent : null;
    }
}
