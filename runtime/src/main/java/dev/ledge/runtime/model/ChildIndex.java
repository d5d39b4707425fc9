package dev.ledge.runtime.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ids of a layer's objects by the {@code parent} that they state. Immutable, and shared until a parent changes. */
final class ChildIndex {
    static final ChildIndex EMPTY = new ChildIndex(Map.of());

    private final Map<String, Set<String>> byParent;

    private ChildIndex(Map<String, Set<String>> byParent) {
        this.byParent = byParent;
    }

    Set<String> of(String parent) {
        return byParent.getOrDefault(parent, Set.of());
    }

    /** The index of a later version of the list that this one is of. */
    ChildIndex following(ObjectList earlier, ObjectList later) {
        Map<String, Set<String>> changed = new HashMap<>();
        Function<String, Set<String>> children =
                parent -> changed.computeIfAbsent(parent, unused -> new HashSet<>(of(parent)));
        later.compareWith(earlier, (slot, before, after) -> {
            String was = parentOf(before);
            String is = parentOf(after);
            if (before != null && !was.isEmpty() && !was.equals(is)) {
                children.apply(was).remove(before.id());
            }
            if (after != null && !is.isEmpty() && !was.equals(is)) {
                children.apply(is).add(after.id());
            }
        });
        if (changed.isEmpty()) {
            return this;
        }
        Map<String, Set<String>> all = new HashMap<>(byParent);
        all.putAll(changed);
        all.values().removeIf(Set::isEmpty);
        return new ChildIndex(all);
    }

    private static String parentOf(@Nullable LevelObject object) {
        return object == null ? "" : Nesting.PARENT.get(object.props());
    }
}
