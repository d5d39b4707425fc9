package dev.ledge.editor.shell.dock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import org.jspecify.annotations.Nullable;

/** A node in the tree that divides one window. */
sealed interface Place {
    /** No size, and no coordinate of a floating window, is larger. */
    int MAX_PX = 100_000;

    /**
     * The extent along the parent's axis. Beside the centre it is in pixels, and the centre takes what is left; in any
     * other split it is a weight.
     */
    int size();

    Place withSize(int size);

    /** The centre and the groups in this tree, in reading order. */
    default Stream<Place> leaves() {
        return Stream.of(this);
    }

    default Stream<Tabs> groups() {
        return leaves().filter(Tabs.class::isInstance).map(Tabs.class::cast);
    }

    default Stream<String> panelIds() {
        return groups().flatMap(tabs -> tabs.panels().stream());
    }

    default boolean holds(String id) {
        return panelIds().anyMatch(id::equals);
    }

    default boolean holdsCentre() {
        return leaves().anyMatch(Centre.class::isInstance);
    }

    /** Edits the group that holds a panel. */
    default Place withGroup(String id, UnaryOperator<Tabs> edit) {
        if (this instanceof Split split) {
            return split.withChildren(split.children().stream()
                    .map(child -> child.withGroup(id, edit))
                    .toList());
        }
        return this instanceof Tabs tabs && holds(id) ? edit.apply(tabs) : this;
    }

    /** Drops the other panels, and with them any group or split that has lost its purpose. */
    Optional<Place> keeping(Predicate<String> wanted);

    /** The level view. */
    record Centre() implements Place {
        @Override
        public int size() {
            return 0;
        }

        @Override
        public Place withSize(int size) {
            return this;
        }

        @Override
        public Optional<Place> keeping(Predicate<String> wanted) {
            return Optional.of(this);
        }
    }

    /** Panels that share a rectangle. */
    record Tabs(List<String> panels, String selected, boolean collapsed, int size) implements Place {
        public Tabs {
            panels = List.copyOf(panels);
        }

        static Tabs of(String id, int size) {
            return new Tabs(List.of(id), id, false, size);
        }

        @Override
        public Tabs withSize(int newSize) {
            return new Tabs(panels, selected, collapsed, newSize);
        }

        Tabs showing(String id) {
            return new Tabs(panels, id, false, size);
        }

        Tabs collapse() {
            return new Tabs(panels, selected, true, size);
        }

        /** Adds a tab before another, or last. */
        Tabs adding(String id, @Nullable String before) {
            List<String> ids = new ArrayList<>(panels);
            int index = ids.indexOf(before);
            ids.add(index < 0 ? ids.size() : index, id);
            return new Tabs(ids, selected, collapsed, size);
        }

        @Override
        public Optional<Place> keeping(Predicate<String> wanted) {
            List<String> kept = panels.stream().filter(wanted).toList();
            return kept.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Tabs(kept, kept.contains(selected) ? selected : kept.get(0), collapsed, size));
        }
    }

    /** A row or a column. */
    record Split(Orientation axis, List<Place> children, int size) implements Place {
        public Split {
            children = List.copyOf(children);
        }

        @Override
        public Split withSize(int newSize) {
            return new Split(axis, children, newSize);
        }

        Split withChildren(List<Place> newChildren) {
            return new Split(axis, newChildren, size);
        }

        @Override
        public Stream<Place> leaves() {
            return children.stream().flatMap(Place::leaves);
        }

        @Override
        public Optional<Place> keeping(Predicate<String> wanted) {
            List<Place> kept = children.stream()
                    .flatMap(child -> child.keeping(wanted).stream())
                    .toList();
            return kept.size() > 1
                    ? Optional.of(withChildren(kept))
                    : kept.stream().findFirst().map(only -> only.withSize(size));
        }
    }
}
