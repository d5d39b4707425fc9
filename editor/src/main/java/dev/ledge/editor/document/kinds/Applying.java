package dev.ledge.editor.document.kinds;

import dev.ledge.editor.document.Gesture;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.Statement;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves what an object overrides into its kind, so that all the kind's objects have it, or takes it back. */
public final class Applying {
    private Applying() {}

    /** What of an object's own could go to its kind: neither where it is nor what it refers to in its level. */
    public static Props overridesOf(Catalog catalog, LevelObject object) {
        return Packing.general(catalog, object);
    }

    /** Makes objects as their kinds have them, in the same places and with the same references. */
    public static Level revert(Level level, Catalog catalog, Collection<String> ids) {
        return ObjectEdits.update(level, ids, object -> without(catalog, object, List.of()));
    }

    /**
     * Applies what an object overrides, in one undo step; or says why its kind cannot take that.
     *
     * @param path the keys that lead to the one value to apply; empty for all
     */
    public static Optional<String> apply(OpenLevel level, LevelObject object, List<String> path) {
        String label = "Apply to kind " + object.kind();
        LevelObject plain = without(level.catalog(), object, path);
        List<String> objections = new ArrayList<>();
        // Two edits, since the object may be a part that is seen through a lens.
        new Gesture(level)
                .run(() -> Kinds.edit(level, label, kinds -> toKind(kinds, object, path))
                        .ifPresentOrElse(
                                objections::add,
                                () -> level.edit(
                                        label,
                                        before -> ObjectEdits.update(before, List.of(object.id()), unused -> plain))));
        return objections.stream().findFirst();
    }

    /** Gives a kind what one of its objects overrides, and leaves the object as it is. */
    public static Kinds toKind(Kinds kinds, LevelObject object, List<String> path) {
        Catalog catalog = kinds.catalog();
        Props moved = moved(catalog, object, path);
        return moved.isEmpty() || !catalog.hasKind(object.kind())
                ? kinds
                : kinds.update(object.kind(), entry -> merged(moved, entry));
    }

    /** An object that no longer states what {@link #toKind} takes from it. */
    public static LevelObject without(Catalog catalog, LevelObject object, List<String> path) {
        return object.withProps(Overrides.differing(object.props(), moved(catalog, object, path)));
    }

    private static Props moved(Catalog catalog, LevelObject object, List<String> path) {
        Props all = overridesOf(catalog, object);
        Value value = all.at(path);
        return path.isEmpty() ? all : value == null ? Props.EMPTY : Props.EMPTY.withAt(path, value);
    }

    private static Props merged(Props moved, Props entry) {
        Props ofParts = moved.child(Parts.OVERRIDES);
        Props left = ofParts.without(
                Parts.statedIn(entry).stream().map(LevelObject::id).toArray(String[]::new));
        Props result = (ofParts.isEmpty()
                        ? moved
                        : left.isEmpty() ? moved.without(Parts.OVERRIDES) : moved.with(Parts.OVERRIDES, left))
                .over(Statement.changeParts(
                        entry, part -> part.withProps(ofParts.child(part.id()).over(part.props()))));
        return Groups.TAGS.get(moved).isEmpty()
                ? result
                : Groups.TAGS.set(
                        result,
                        Stream.concat(Groups.TAGS.get(entry).stream(), Groups.TAGS.get(moved).stream())
                                .distinct()
                                .toList());
    }
}
