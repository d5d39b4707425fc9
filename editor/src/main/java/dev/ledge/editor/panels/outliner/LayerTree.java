package dev.ledge.editor.panels.outliner;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a layer's objects are in which group. It follows the layer at a cost that depends on what changed. */
final class LayerTree {
    /** Stands for the layer itself as a parent. No object has this id. */
    static final String TOP = "";
    /** Past this many changes, filing every object in order is quicker than moving each within long lists. */
    private static final int MOST_FOLLOWED = 2000;

    private final Map<String, Entry> byId = new HashMap<>();
    /** The objects in each group, back to front. */
    private final Map<String, List<Entry>> children = new HashMap<>();
    /** The ids of the objects that state each parent, whether or not that is a group. */
    private final Map<String, Set<String>> claimants = new HashMap<>();

    private ObjectList objects = ObjectList.EMPTY;
    private Map<String, Props> kinds = Map.of();

    /** An object, whose slot gives its place in the drawing order. */
    record Entry(String id, int slot, String parent) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return Integer.compare(slot, other.slot);
        }
    }

    private record Change(
            int slot,
            @Nullable LevelObject before,
            @Nullable LevelObject after) {}

    /** Moves on to another version of the layer. Says whether the tree has changed, which it does not in a drag. */
    boolean follow(ObjectList next, Catalog catalog) {
        List<Change> changes = changesTo(next, catalog);
        boolean afresh = changes.size() > MOST_FOLLOWED
                || !kinds.equals(catalog.definitions().kinds());
        if (afresh) {
            Stream.of(byId, children, claimants).forEach(Map::clear);
            objects = ObjectList.EMPTY;
            changes = changesTo(next, catalog);
        }
        kinds = catalog.definitions().kinds();
        objects = next;
        changes.stream().map(Change::before).filter(Objects::nonNull).forEach(this::forget);
        for (Change change : changes) {
            LevelObject object = change.after();
            if (object != null) {
                file(object, change.slot(), catalog);
                if (!statedParent(object).equals(TOP)) {
                    claimants
                            .computeIfAbsent(statedParent(object), unused -> new HashSet<>())
                            .add(object.id());
                }
            }
        }
        Set<String> seen = new HashSet<>();
        for (Change change : claimants.isEmpty() ? List.<Change>of() : changes) {
            Stream.of(change.before(), change.after())
                    .filter(Objects::nonNull)
                    .forEach(object -> refileBelow(object.id(), catalog, seen));
        }
        return afresh || !changes.isEmpty();
    }

    /** The objects in a group, or at the {@link #TOP}, back to front. */
    List<Entry> childrenOf(String parent) {
        return children.getOrDefault(parent, List.of());
    }

    @Nullable
    Entry entry(String id) {
        return byId.get(id);
    }

    /** Where an object is among the children of its parent, counted from the front. */
    int placeOf(Entry entry) {
        List<Entry> siblings = childrenOf(entry.parent());
        return siblings.size() - 1 - Collections.binarySearch(siblings, entry);
    }

    private List<Change> changesTo(ObjectList next, Catalog catalog) {
        List<Change> changes = new ArrayList<>();
        next.compareWith(objects, (slot, before, after) -> {
            if (before == null
                    || after == null
                    || !before.id().equals(after.id())
                    || !statedParent(before).equals(statedParent(after))
                    || Nesting.isGroup(catalog, before) != Nesting.isGroup(catalog, after)) {
                changes.add(new Change(slot, before, after));
            }
        });
        return changes;
    }

    private void file(LevelObject object, int slot, Catalog catalog) {
        LevelObject group = Nesting.parent(catalog, objects, object);
        Entry entry = new Entry(object.id(), slot, group == null ? TOP : group.id());
        Entry old = byId.put(entry.id(), entry);
        if (!entry.equals(old)) {
            if (old != null) {
                unlist(old);
            }
            List<Entry> siblings = children.computeIfAbsent(entry.parent(), unused -> new ArrayList<>());
            siblings.add(-1 - Collections.binarySearch(siblings, entry), entry);
        }
    }

    private void forget(LevelObject object) {
        unlist(requireNonNull(byId.remove(object.id())));
        claimants.computeIfPresent(
                statedParent(object), (parent, ids) -> ids.remove(object.id()) && ids.isEmpty() ? null : ids);
    }

    private void unlist(Entry entry) {
        List<Entry> siblings = childrenOf(entry.parent());
        siblings.remove(Collections.binarySearch(siblings, entry));
        if (siblings.isEmpty()) {
            children.remove(entry.parent());
        }
    }

    /** A group that comes, goes or closes a ring changes where the objects below it belong. */
    private void refileBelow(String id, Catalog catalog, Set<String> seen) {
        Deque<String> groups = new ArrayDeque<>(List.of(id));
        while (!groups.isEmpty()) {
            String group = groups.pop();
            for (String child : seen.add(group) ? claimants.getOrDefault(group, Set.of()) : Set.<String>of()) {
                file(
                        requireNonNull(objects.find(child)),
                        requireNonNull(byId.get(child)).slot(),
                        catalog);
                groups.push(child);
            }
        }
    }

    private static String statedParent(LevelObject object) {
        return Nesting.PARENT.get(object.props());
    }
}
