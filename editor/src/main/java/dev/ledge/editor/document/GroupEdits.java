package dev.ledge.editor.document;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Makes and dissolves {@linkplain Nesting groups}. {@link Upkeep} then keeps each one fitted around its children. */
public final class GroupEdits {
    /** The built-in kind of a group. */
    public static final String KIND = "group";

    private GroupEdits() {}

    /** The groups that an object is in, the innermost first. */
    public static List<LevelObject> ancestors(Level level, Catalog catalog, String id) {
        ObjectList layer = Nesting.layerOf(level, id);
        LevelObject object = layer.find(id);
        return object == null ? List.of() : Nesting.ancestors(catalog, layer, object);
    }

    /** The objects that are directly in a group, back to front. */
    public static List<LevelObject> children(Level level, Catalog catalog, LevelObject group) {
        return Nesting.children(catalog, Nesting.layerOf(level, group.id()), group);
    }

    /** These objects, and all that is in them at any depth. */
    public static Set<String> withDescendants(Level level, Catalog catalog, Collection<String> ids) {
        Set<String> all = new LinkedHashSet<>(ids);
        for (String id : ids) {
            LevelObject object = level.object(id);
            if (object != null && Nesting.isGroup(catalog, object)) {
                Nesting.descendants(catalog, Nesting.layerOf(level, id), object).forEach(inner -> all.add(inner.id()));
            }
        }
        return all;
    }

    /** Those of these objects that are not in another of them. */
    public static List<String> outermost(Level level, Catalog catalog, Collection<String> ids) {
        Set<String> all = Set.copyOf(ids);
        return ids.stream()
                .filter(id -> level.object(id) != null
                        && ancestors(level, catalog, id).stream()
                                .map(LevelObject::id)
                                .noneMatch(all::contains))
                .toList();
    }

    /** These objects, with what is in each group in its place. */
    public static List<String> leaves(Level level, Catalog catalog, Collection<String> ids) {
        return withDescendants(level, catalog, ids).stream()
                .map(level::object)
                .filter(Objects::nonNull)
                .filter(object -> !Nesting.isGroup(catalog, object))
                .map(LevelObject::id)
                .toList();
    }

    /** Puts objects in a new group, on the layer of the front one and within the group that it was in. */
    public static Level group(Level level, Catalog catalog, Collection<String> ids, String groupId) {
        List<LevelObject> members = ObjectEdits.inDrawingOrder(level, Set.copyOf(outermost(level, catalog, ids)));
        if (members.isEmpty()) {
            return level;
        }
        String front = members.get(members.size() - 1).id();
        // An older project may have a kind of its own by the group's name.
        boolean builtIn = Nesting.CONTAINER.get(catalog.kind(KIND));
        LevelObject group = ObjectEdits.create(
                        catalog,
                        builtIn ? KIND : "shape",
                        Reshaping.bounds(catalog, members).orElseThrow())
                .withId(groupId);
        group = builtIn
                ? group
                : group.withProps(ObjectProperties.VISIBLE.set(Nesting.CONTAINER.set(group.props(), true), false));
        group = withParent(
                group,
                ancestors(level, catalog, front).stream()
                        .map(LevelObject::id)
                        .findFirst()
                        .orElse(""));
        return reparent(
                ObjectEdits.add(level, ObjectEdits.layerOf(level, front), List.of(group)),
                catalog,
                members.stream().map(LevelObject::id).toList(),
                groupId);
    }

    /** Dissolves those of these objects that are groups. Their children stay, in whatever group was around them. */
    public static Level ungroup(Level level, Catalog catalog, Collection<String> ids) {
        Level result = level;
        for (String id : ids) {
            LevelObject group = result.object(id);
            if (group != null && Nesting.isGroup(catalog, group)) {
                String outer = ancestors(result, catalog, id).stream()
                        .map(LevelObject::id)
                        .findFirst()
                        .orElse("");
                List<String> children = children(result, catalog, group).stream()
                        .map(LevelObject::id)
                        .toList();
                result = ObjectEdits.remove(
                        ObjectEdits.update(result, children, child -> withParent(child, outer)), Set.of(id));
            }
        }
        return result;
    }

    /** Puts objects in a group, or with an empty id in none. One that the group is itself in stays where it is. */
    public static Level reparent(Level level, Catalog catalog, Collection<String> ids, String groupId) {
        List<String> moving = new ArrayList<>(outermost(level, catalog, ids));
        if (groupId.isEmpty()) {
            return ObjectEdits.update(level, moving, object -> withParent(object, ""));
        }
        LevelObject group = level.object(groupId);
        if (group == null || !Nesting.isGroup(catalog, group)) {
            return level;
        }
        moving.remove(groupId);
        ancestors(level, catalog, groupId).forEach(outer -> moving.remove(outer.id()));
        ObjectList layer = Nesting.layerOf(level, groupId);
        Set<String> elsewhere = withDescendants(
                level,
                catalog,
                moving.stream().filter(id -> layer.find(id) == null).toList());
        return ObjectEdits.update(
                ObjectEdits.moveToLayer(level, elsewhere, ObjectEdits.layerOf(level, groupId)),
                moving,
                object -> withParent(object, groupId));
    }

    /** Deletes objects, with all that is in them. */
    public static Level remove(Level level, Catalog catalog, Collection<String> ids) {
        return ObjectEdits.remove(level, withDescendants(level, catalog, ids));
    }

    static LevelObject withParent(LevelObject object, String parent) {
        if (Nesting.PARENT.get(object.props()).equals(parent)) {
            return object;
        }
        return object.withProps(
                parent.isEmpty()
                        ? object.props().without(Nesting.PARENT.name())
                        : Nesting.PARENT.set(object.props(), parent));
    }
}
