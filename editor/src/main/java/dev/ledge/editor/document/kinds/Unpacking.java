package dev.ledge.editor.document.kinds;

import dev.ledge.editor.document.Links;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Overrides;
import dev.ledge.editor.document.Statement;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Groups;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Frees objects from a designer's own kind. They look and play as they did, and no longer follow it. */
public final class Unpacking {
    private static final String GROUP = "group";

    /** What a kind says of itself and not of its objects. */
    private static final String[] OF_KIND_ALONE = {
        ObjectProperties.EXTENDS.name(),
        ObjectProperties.DESCRIPTION.name(),
        ObjectProperties.PLACEMENT.name(),
        Parts.KEY,
        Kinds.YIELDS,
        Nesting.CONTAINER.name()
    };

    private Unpacking() {}

    /**
     * Unpacks the objects among these whose kind is not built in. Parts keep the ids that they had in
     * play, in a group with the whole's id, so that what refers to them still does.
     */
    public static Level unpack(Level level, Kinds kinds, Collection<String> ids) {
        Catalog catalog = kinds.catalog();
        Map<String, List<LevelObject>> replacements = new HashMap<>();
        for (String id : ids) {
            LevelObject object = level.object(id);
            if (object != null && canUnpack(kinds, object)) {
                replacements.put(id, unpacked(catalog, object));
            }
        }
        return replace(level, replacements);
    }

    /** How many objects of a kind the levels that see it have. */
    public static long countObjects(Kinds kinds, String name) {
        return (kinds.project().definitions().kinds().containsKey(name)
                        ? kinds.project().levels().values()
                        : List.of(kinds.level()))
                .stream()
                        .flatMap(Level::objects)
                        .filter(object -> object.kind().equals(name))
                        .count();
    }

    public static boolean canUnpack(Kinds kinds, LevelObject object) {
        return kinds.isStated(object.kind()) && !kinds.isBuiltIn(object.kind());
    }

    /**
     * Deletes a kind of the designer's own from every level that has been read. Its objects, and the parts that are of
     * it, are unpacked or else deleted; the kinds that extend it take over what it stated.
     */
    public static Kinds deleteKind(Kinds kinds, String name, boolean withObjects) {
        if (kinds.changesNamesake(name)) {
            return kinds.changeFile(!kinds.isInLevel(name), all -> all.remove(name));
        }
        Kinds after = kinds.changeWhereSeen(name, (level, catalog) -> {
            Level linked = Statement.changeAll(
                    Links.toKind(name, "").knowing(kinds.project()).replaceIn(level),
                    catalog,
                    statement -> refiled(statement, catalog, name, withObjects));
            Function<LevelObject, List<LevelObject>> fate = object ->
                    !object.kind().equals(name) ? List.of(object) : withObjects ? List.of() : unpacked(catalog, object);
            Map<String, List<LevelObject>> replacements = new HashMap<>();
            linked.objects()
                    .filter(object -> object.kind().equals(name))
                    .forEach(object -> replacements.put(object.id(), fate.apply(object)));
            Level result =
                    withObjects ? ObjectEdits.remove(linked, replacements.keySet()) : replace(linked, replacements);
            return result.withDefinitions(Kinds.changeKinds(result.definitions(), all -> {
                Props deleted = catalog.definitions().kinds().getOrDefault(name, Props.EMPTY);
                all.remove(name);
                all.replaceAll((other, entry) -> withoutParts(
                        ObjectProperties.EXTENDS.get(entry).equals(name)
                                ? entry.without(ObjectProperties.EXTENDS.name()).over(deleted)
                                : entry,
                        name,
                        fate));
            }));
        });
        return withoutLostTracks(kinds, after);
    }

    /** Drops, in each level that has been read, the tracks and triggers of the parts that an edit of kinds has taken away. */
    static Kinds withoutLostTracks(Kinds before, Kinds after) {
        Project result = after.project();
        for (String key : result.levels().keySet()) {
            Kinds was = new Kinds(before.project(), key, before.shared());
            Kinds is = new Kinds(after.project(), key, after.shared());
            Set<String> lost = is.level().timelines().stream()
                    .flatMap(timeline -> Stream.concat(
                            Stream.of(Timeline.TRIGGER.get(timeline.props())),
                            timeline.tracks().stream().map(Track::target)))
                    .filter(id -> id.contains("/"))
                    .distinct()
                    .filter(id -> Parts.find(is.level(), is.catalog(), id) == null
                            && Parts.find(was.level(), was.catalog(), id) != null)
                    .collect(Collectors.toSet());
            result = lost.isEmpty() ? result : result.withLevel(key, ObjectEdits.remove(is.level(), lost));
        }
        return after.withProject(result);
    }

    /** What is overridden of a part whose kind is deleted: nothing if the part goes too, and else its parts come to stand beside it. */
    private static Props refiled(Statement statement, Catalog catalog, String kind, boolean deleted) {
        Props result = statement.own();
        for (LevelObject part :
                result.has(Parts.OVERRIDES) ? catalog.parts(statement.kind()) : List.<LevelObject>of()) {
            Props inner = result.child(Parts.OVERRIDES).child(part.id()).child(Parts.OVERRIDES);
            if (part.kind().equals(kind) && deleted) {
                result = Overrides.withoutAt(result, List.of(Parts.OVERRIDES, part.id()));
            } else if (part.kind().equals(kind)) {
                result = Overrides.withoutAt(result, List.of(Parts.OVERRIDES, part.id(), Parts.OVERRIDES));
                for (String within : inner.keys()) {
                    result = result.withAt(List.of(Parts.OVERRIDES, Parts.id(part.id(), within)), inner.child(within));
                }
            }
        }
        return result;
    }

    /** Puts other objects in the place, in the drawing order, of those with some ids. */
    static Level replace(Level level, Map<String, List<LevelObject>> replacements) {
        Level result = level;
        for (ObjectLayer layer : level.objectLayers()) {
            if (replacements.keySet().stream().anyMatch(id -> layer.objects().find(id) != null)) {
                result = result.withLayer(layer.withObjects(ObjectList.of(layer.objects().stream()
                        .flatMap(object -> replacements.getOrDefault(object.id(), List.of(object)).stream())
                        .toList())));
            }
        }
        return result;
    }

    private static Props withoutParts(Props entry, String kind, Function<LevelObject, List<LevelObject>> fate) {
        List<LevelObject> parts = Parts.statedIn(entry);
        return parts.stream().noneMatch(part -> part.kind().equals(kind))
                ? entry
                : Parts.with(
                        entry,
                        parts.stream()
                                .flatMap(part -> fate.apply(part).stream())
                                .toList());
    }

    private static List<LevelObject> unpacked(Catalog catalog, LevelObject object) {
        Props resolved = catalog.resolve(Parts.alone(catalog, object)).without(OF_KIND_ALONE);
        String parent = catalog.lineage(object.kind()).stream()
                .skip(1)
                .filter(ancestor -> catalog.parts(ancestor).isEmpty())
                .findFirst()
                .orElse("");
        if (!Parts.has(catalog, object)) {
            return List.of(restated(catalog, object, resolved, parent.isEmpty() ? plainKindFor(resolved) : parent));
        }
        boolean bare = ObjectProperties.SPRITE.get(resolved).isEmpty()
                && ObjectProperties.FILL.get(resolved).isEmpty();
        // What the whole did to its parts' looks is in them now.
        Props rest = bare
                ? resolved.without(ObjectProperties.LOOK.properties().stream()
                        .map(Property::name)
                        .toArray(String[]::new))
                : resolved;
        LevelObject group =
                restated(catalog, object, rest, !parent.isEmpty() ? parent : bare ? GROUP : plainKindFor(resolved));
        return Stream.concat(
                        Stream.of(
                                group.kind().equals(GROUP)
                                        ? group
                                        : group.withProps(Nesting.CONTAINER.set(group.props(), true))),
                        Parts.of(catalog, object).stream())
                .toList();
    }

    private static String plainKindFor(Props resolved) {
        return ObjectProperties.SPRITE.get(resolved).isEmpty() ? "shape" : "decoration";
    }

    /** An object of another kind that comes out as {@code resolved}. */
    private static LevelObject restated(Catalog catalog, LevelObject object, Props resolved, String kind) {
        Props given = catalog.kind(kind);
        Props own = Overrides.differing(resolved, given);
        for (Section section : Behaviours.SCHEMA.objectSections()) {
            own = Overrides.include(own, given, section, section.isIn(resolved));
            for (Property<?> property : section.isIn(resolved) ? section.properties() : List.<Property<?>>of()) {
                own = Overrides.set(own, given, section, property, property.value(section.in(resolved)));
            }
        }
        // Tags add up from kind to object, where all else replaces.
        List<String> tags = Groups.of(catalog, object.kind(), object.props()).stream()
                .filter(tag -> !catalog.lineage(object.kind()).contains(tag)
                        && !Groups.of(catalog, kind, Props.EMPTY).contains(tag))
                .toList();
        return new LevelObject(
                object.id(), kind, tags.isEmpty() ? own.without(Groups.TAGS.name()) : Groups.TAGS.set(own, tags));
    }
}
