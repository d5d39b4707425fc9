package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.ShapeProperties;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What follows from any edit of objects, whichever tool or panel made it: groups take their children along and stay
 * fitted around them, and the box of a text stays fitted to its words. The work follows what changed.
 */
public final class Upkeep {
    private final Level before;
    private final Catalog catalog;
    /** The changed objects that are groups, or in groups, or texts. */
    private final Set<String> changed = new LinkedHashSet<>();

    private Level level;

    private Upkeep(Level before, Level after, Catalog catalog) {
        this.before = before;
        this.catalog = catalog;
        level = after;
    }

    /** An edited level, with all that follows from the edit. */
    public static Level after(Level before, Level edited, Catalog catalog) {
        Upkeep upkeep = new Upkeep(before, edited, catalog);
        upkeep.findChanges();
        if (!upkeep.changed.isEmpty()) {
            upkeep.fitTexts();
            List.copyOf(upkeep.changed).forEach(upkeep::carryChildren);
            upkeep.releaseStrays();
            upkeep.fitGroups();
        }
        return upkeep.level;
    }

    private void findChanges() {
        for (ObjectLayer layer : level.objectLayers()) {
            ObjectList earlier = before.layer(layer.id()) instanceof ObjectLayer old ? old.objects() : ObjectList.EMPTY;
            layer.objects().compareWith(earlier, (slot, was, is) -> {
                noteUnless(was, layer.objects());
                noteUnless(is, earlier);
            });
        }
    }

    /** An object that has merely changed its place in the drawing order is the same in the other list. */
    private void noteUnless(@Nullable LevelObject object, ObjectList other) {
        if (object != null
                && (object.props().has(Nesting.PARENT.name()) || Nesting.isGroup(catalog, object) || isText(object))
                && !object.equals(other.find(object.id()))) {
            changed.add(object.id());
        }
    }

    private boolean isText(LevelObject object) {
        boolean own = object.props().has(ObjectProperties.SHAPE.name());
        return ObjectProperties.SHAPE
                .get(own ? object.props() : catalog.kind(object.kind()))
                .equals(ShapeProperties.WORDS);
    }

    private void fitTexts() {
        level = ObjectEdits.update(level, changed, object -> {
            LevelObject was = before.object(object.id());
            return was != null && isText(object) ? TextEdits.refit(catalog, was, object) : object;
        });
    }

    /** A group that was moved or resized by itself does the same to what is in it. */
    private void carryChildren(String id) {
        LevelObject was = before.object(id);
        if (was == null || !Nesting.isGroup(catalog, was)) {
            return;
        }
        List<String> inside = Nesting.descendants(catalog, Nesting.layerOf(before, id), was).stream()
                .map(LevelObject::id)
                .toList();
        LevelObject is = level.object(id);
        if (is == null) {
            String outer = Nesting.PARENT.get(was.props());
            level = ObjectEdits.update(
                    level,
                    inside,
                    child ->
                            Nesting.PARENT.get(child.props()).equals(id) ? GroupEdits.withParent(child, outer) : child);
            changed.addAll(inside);
        } else if (inside.stream().noneMatch(changed::contains)) {
            String layer = ObjectEdits.layerOf(level, id);
            if (!layer.equals(ObjectEdits.layerOf(before, id))) {
                level = ObjectEdits.moveToLayer(level, Set.copyOf(inside), layer);
            }
            Box from = catalog.box(was);
            Box to = catalog.box(is);
            if (from.width() == to.width() && from.height() == to.height()) {
                level = ObjectEdits.move(level, catalog, inside, to.topLeft().minus(from.topLeft()));
            } else {
                level = new Reshaping(catalog, level).stretch(level, List.of(id), from, to);
                changed.addAll(inside);
            }
        }
    }

    /** A child that has gone to another layer has left its group. */
    private void releaseStrays() {
        Level current = level;
        level = ObjectEdits.update(level, changed, object -> {
            String parent = Nesting.PARENT.get(object.props());
            boolean left = !GroupEdits.ancestors(before, catalog, object.id()).isEmpty()
                    && Nesting.layerOf(current, object.id()).find(parent) == null
                    && before.object(parent) != null;
            return left ? GroupEdits.withParent(object, "") : object;
        });
    }

    /** The innermost first, since the outer ones fit around those. A group that has lost its last child goes too. */
    private void fitGroups() {
        Set<String> groups = new LinkedHashSet<>();
        for (String id : changed) {
            for (Level version : List.of(before, level)) {
                GroupEdits.ancestors(version, catalog, id).forEach(group -> groups.add(group.id()));
            }
        }
        Map<String, Integer> depths = new HashMap<>();
        groups.forEach(
                id -> depths.put(id, GroupEdits.ancestors(level, catalog, id).size()));
        for (String id : groups.stream()
                .sorted(Comparator.comparing(group -> -depths.getOrDefault(group, 0)))
                .toList()) {
            LevelObject group = level.object(id);
            if (group != null && Nesting.isGroup(catalog, group)) {
                Box around = Reshaping.bounds(catalog, GroupEdits.children(level, catalog, group))
                        .orElse(null);
                level = around == null
                        ? ObjectEdits.remove(level, Set.of(id))
                        : ObjectEdits.update(level, List.of(id), old -> ObjectEdits.withBox(catalog, old, around));
            }
        }
    }
}
