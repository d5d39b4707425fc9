package dev.ledge.editor.document.kinds;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.Ids;
import dev.ledge.editor.document.Naming;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.model.ObjectLinks;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Field;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a kind out of objects, which become one object of that kind and look and play as they did. */
public final class Packing {
    /** What says where an object is, as opposed to what it is. */
    static final List<String> PLACING =
            List.of(ObjectProperties.X.name(), ObjectProperties.Y.name(), Nesting.PARENT.name());

    private final Kinds kinds;
    private final Catalog catalog;
    private final String name;

    private Packing(Kinds kinds, String name) {
        this.kinds = kinds;
        this.catalog = kinds.catalog();
        this.name = name;
    }

    /**
     * Adds a kind. Made from one object, it extends that object's kind, and the object keeps its id. Made from several,
     * it has them as its parts, and one object with {@code newId} takes their place.
     *
     * @param ids objects of the level, with all that is in any group among them
     */
    public static Kinds makeKind(Kinds kinds, Set<String> ids, String name, String newId) {
        List<LevelObject> objects = ObjectEdits.inDrawingOrder(kinds.level(), ids);
        if (objects.isEmpty()) {
            return kinds;
        }
        Level dealt = new Packing(kinds, name).withTimelinesDealt(objects);
        Packing packing = new Packing(kinds.withLevel(dealt), name);
        List<LevelObject> animated = ObjectEdits.inDrawingOrder(dealt, ids);
        return animated.size() == 1 ? packing.fromOne(animated.get(0)) : packing.fromMany(animated, newId);
    }

    /** What an object states that could be said of all its kind: neither where it is nor what it refers to in its level. */
    static Props general(Catalog catalog, LevelObject object) {
        Props own = object.props().without(PLACING.toArray(String[]::new));
        return withoutLinks(catalog, object.withProps(own), id -> true);
    }

    /** What an object states, but for its references to the ids that pass the test. */
    private static Props withoutLinks(Catalog catalog, LevelObject object, Predicate<String> dropped) {
        Props marked = ObjectLinks.retarget(catalog, object, id -> dropped.test(id) ? "" : id)
                .props();
        return withoutDiffering(object.props(), marked);
    }

    private static Props withoutDiffering(Props stated, Props marked) {
        Map<String, Value> kept = new LinkedHashMap<>();
        stated.forEach((key, value) -> {
            if (value.equals(marked.get(key))) {
                kept.put(key, value);
            } else if (value instanceof Props nested) {
                Props rest = withoutDiffering(nested, marked.child(key));
                kept.compute(key, (unused, none) -> rest.isEmpty() ? null : rest);
            }
        });
        return Props.of(kept);
    }

    private Kinds fromOne(LevelObject object) {
        Props general = general(catalog, object);
        Kinds added = kinds.added(name, general.over(ObjectProperties.EXTENDS.set(Props.EMPTY, object.kind())));
        LevelObject instance = new LevelObject(object.id(), name, Overrides.differing(object.props(), general));
        return added.withLevel(ObjectEdits.update(added.level(), List.of(object.id()), unused -> instance));
    }

    private Kinds fromMany(List<LevelObject> objects, String newId) {
        Box box = ObjectEdits.bounds(catalog, objects).orElseThrow();
        Map<String, String> partIds = partIds(objects);
        Map<String, String> levelIds = new HashMap<>();
        // An object that was unpacked from one of these only looks like its part, and keeps its id.
        kinds.level()
                .objects()
                .map(LevelObject::id)
                .filter(id -> id.contains("/"))
                .forEach(id -> levelIds.put(id, id));
        partIds.forEach((id, part) -> levelIds.put(id, Parts.id(newId, part)));
        Level level = ObjectRenaming.retarget(kinds.level(), catalog, ObjectLinks.following(levelIds));
        Predicate<String> outside =
                id -> ObjectLinks.following(levelIds).apply(id).equals(id);
        List<LevelObject> parts = new ArrayList<>();
        Props own = Props.EMPTY.with(ObjectProperties.X.name(), box.x()).with(ObjectProperties.Y.name(), box.y());
        for (LevelObject object : objects) {
            String id = requireNonNull(partIds.get(object.id()));
            Props inner = withoutLinks(catalog, object, outside);
            Props outer = Overrides.differing(
                    ObjectLinks.retarget(catalog, object, ObjectLinks.following(levelIds))
                            .props(),
                    ObjectLinks.retarget(catalog, object.withProps(inner), ObjectLinks.following(levelIds))
                            .props());
            // The whole goes in the group that its parts were in, and keeps what they refer to outside it.
            own = outer.has(Nesting.PARENT.name()) ? Nesting.PARENT.set(own, Nesting.PARENT.get(outer)) : own;
            outer = outer.without(Nesting.PARENT.name());
            own = outer.isEmpty() ? own : own.withAt(List.of(Parts.OVERRIDES, id), outer);
            LevelObject part = ObjectLinks.retarget(
                    catalog, new LevelObject(id, object.kind(), inner), ObjectLinks.following(partIds));
            parts.add(ObjectEdits.withBox(
                    catalog, part, catalog.box(object).moved(box.topLeft().times(-1))));
        }
        Props entry = ObjectProperties.HEIGHT.set(ObjectProperties.WIDTH.set(Props.EMPTY, box.width()), box.height());
        Level packed = replace(level, objects, new LevelObject(newId, name, own));
        return kinds.withLevel(packed).added(name, Parts.with(entry, parts));
    }

    /** An id that a designer chose is kept, and a random one gives way to the name of the object's kind. */
    private static Map<String, String> partIds(List<LevelObject> objects) {
        Map<String, String> ids = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (LevelObject object : objects) {
            String last = object.id().substring(object.id().lastIndexOf('/') + 1);
            String stem = last.isEmpty() || Ids.isFresh(last, object.kind())
                    ? object.kind().replace('/', '-')
                    : last;
            ids.put(object.id(), Naming.free(stem, name -> !taken.add(name)));
        }
        return ids;
    }

    /**
     * What of a timeline can go with the objects, so that every object of the kind has it: all of one that concerns them
     * alone, and their tracks of one that simply runs.
     */
    private Optional<Timeline> shareOf(Timeline timeline, Set<String> ids) {
        List<Track> theirs = timeline.tracks().stream()
                .filter(track -> ids.contains(track.target()) && track.animates(Track.Scope.OBJECT, track.target()))
                .toList();
        boolean named = Stream.concat(
                        Stream.of(kinds.level().props()),
                        kinds.level().objects().map(LevelObject::props))
                .anyMatch(owner -> owner.has(Rule.KEY)
                        && Rule.namesIn(owner, Field.Sort.TIMELINE).contains(timeline.id()));
        if (theirs.isEmpty() || named) {
            return Optional.empty();
        }
        if (PartTimelines.objection(timeline, ids).isEmpty()) {
            return Optional.of(timeline);
        }
        return Optional.of(
                        timeline.withTracks(theirs).withProps(Timeline.FRAMES.set(timeline.props(), timeline.length())))
                .filter(share -> Timeline.AUTOPLAY.get(share.props())
                        && PartTimelines.objection(share, ids).isEmpty());
    }

    /** Takes from the level the timelines that go with the objects, and gives the objects their shares. */
    private Level withTimelinesDealt(List<LevelObject> objects) {
        Set<String> ids = objects.stream().map(LevelObject::id).collect(Collectors.toSet());
        List<Timeline> going = new ArrayList<>();
        List<Timeline> staying = new ArrayList<>();
        for (Timeline timeline : kinds.level().timelines()) {
            Timeline share = shareOf(timeline, ids).orElse(null);
            if (share == null) {
                staying.add(timeline);
            } else {
                going.add(share);
                List<Track> rest = timeline.tracks().stream()
                        .filter(track -> !share.tracks().contains(track))
                        .toList();
                staying.addAll(rest.isEmpty() ? List.of() : List.of(share.withTracks(rest)));
            }
        }
        Map<String, LevelObject> dealt = PartTimelines.dealt(going, objects, catalog).stream()
                .collect(Collectors.toMap(LevelObject::id, object -> object));
        return ObjectEdits.update(
                kinds.level().withTimelines(staying), ids, object -> dealt.getOrDefault(object.id(), object));
    }

    /** Puts the whole where the front one of its parts was in the drawing order. */
    private static Level replace(Level level, List<LevelObject> objects, LevelObject whole) {
        Map<String, List<LevelObject>> replacements = new HashMap<>();
        objects.forEach(object -> replacements.put(object.id(), List.of()));
        replacements.put(objects.get(objects.size() - 1).id(), List.of(whole));
        return Unpacking.replace(level, replacements);
    }
}
