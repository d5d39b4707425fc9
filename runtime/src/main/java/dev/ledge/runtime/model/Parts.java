package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Kinds that are made of other objects. An object of such a kind is one thing to place and to edit; in play each of its
 * parts is an object too, whose id is the whole's, a slash, and the part's.
 */
@Internal
public final class Parts {
    /** The key under which a kind lists its parts. An object that states {@code false} there has none. */
    public static final String KEY = "parts";

    /** The key under which an object states, by a part's id, how its own copy of that part differs. */
    public static final String OVERRIDES = "overrides";

    /** The most parts that a kind can come to, counting its parts' parts. */
    public static final int MOST = 10_000;

    /** How deep parts can lie within parts. */
    public static final int DEEPEST = 16;

    private static final char SEPARATOR = '/';
    private static final String ID = "id";
    private static final String KIND = "kind";

    private Parts() {}

    /** The id in a level of an object's part. */
    public static String id(String whole, String part) {
        return whole + SEPARATOR + part;
    }

    /** The parts that a kind lists, leaving out what has no id, no kind, or the id of an earlier one. */
    public static List<LevelObject> statedIn(Props kind) {
        Map<String, LevelObject> parts = new LinkedHashMap<>();
        kind.items(KEY).forEach(item -> read(item).ifPresent(part -> parts.putIfAbsent(part.id(), part)));
        return List.copyOf(parts.values());
    }

    /** Whether a kind's list is to be taken for another tool's, because not one of its parts has a kind that is defined. */
    public static boolean areForeign(Props kind, Predicate<String> isDefined) {
        List<LevelObject> parts = statedIn(kind);
        return !parts.isEmpty() && parts.stream().map(LevelObject::kind).noneMatch(isDefined);
    }

    /** The part that an item of a kind's list describes, if it has an id and a kind. */
    public static Optional<LevelObject> read(Value item) {
        return item instanceof Props stated
                        && !stated.text(ID, "").isEmpty()
                        && !stated.text(KIND, "").isEmpty()
                ? Optional.of(new LevelObject(stated.text(ID, ""), stated.text(KIND, ""), stated.without(ID, KIND)))
                : Optional.empty();
    }

    /** The form that {@link #read} reads. */
    public static Props stored(LevelObject part) {
        return part.props().over(Props.EMPTY.with(ID, part.id()).with(KIND, part.kind()));
    }

    /** A kind's own properties, listing these parts. */
    public static Props with(Props kind, Collection<LevelObject> parts) {
        return kind.with(
                KEY, new Value.Items(parts.stream().<Value>map(Parts::stored).toList()));
    }

    /** Whether an object has parts. */
    public static boolean has(Catalog catalog, LevelObject object) {
        return !catalog.parts(object.kind()).isEmpty() && object.props().get(KEY) != Value.Bool.FALSE;
    }

    /** An object's parts, back to front, with the ids and the places that they have in its level. */
    public static List<LevelObject> of(Catalog catalog, LevelObject whole) {
        if (!has(catalog, whole)) {
            return List.of();
        }
        Props resolved = catalog.resolve(bound(catalog, whole));
        PartFrame frame = new PartFrame(catalog, whole.kind(), resolved);
        UnaryOperator<String> scope = scope(catalog, whole);
        Props inWhole = Nesting.PARENT.set(Props.EMPTY, whole.id());
        return catalog.parts(whole.kind()).stream()
                .map(part -> ObjectLinks.retarget(catalog, part, scope))
                .map(part -> frame.place(new LevelObject(
                        id(whole.id(), part.id()),
                        part.kind(),
                        resolved.child(OVERRIDES)
                                .child(part.id())
                                .over(part.props())
                                .over(inWhole))))
                .toList();
    }

    /** An object without its parts, as the group that they are in. What its kind says of them, it now says of them by their ids in the level. */
    public static LevelObject alone(Catalog catalog, LevelObject whole) {
        return has(catalog, whole)
                ? whole.withProps(Nesting.CONTAINER.set(
                        bound(catalog, whole).props().without(OVERRIDES).with(KEY, Value.Bool.FALSE), true))
                : whole;
    }

    /** An object, and then its parts and theirs, each without parts of its own. */
    public static List<LevelObject> expand(Catalog catalog, LevelObject whole) {
        return has(catalog, whole)
                ? Stream.concat(
                                Stream.of(alone(catalog, whole)),
                                of(catalog, whole).stream().flatMap(part -> expand(catalog, part).stream()))
                        .toList()
                : List.of(whole);
    }

    /** A level as it is played, with each part an object. It is the same level if nothing in it has parts. */
    public static Level expanded(Level level, Catalog catalog) {
        Level result = level;
        for (ObjectLayer layer : catalog.hasParts() ? level.objectLayers() : List.<ObjectLayer>of()) {
            if (layer.objects().stream().anyMatch(object -> has(catalog, object))) {
                result = result.withLayer(layer.withObjects(ObjectList.of(layer.objects().stream()
                        .flatMap(object -> expand(catalog, object).stream())
                        .toList())));
            }
        }
        return result;
    }

    /** The level's object with this id, or else the one whose id begins it, as it would a part's. */
    public static @Nullable LevelObject owner(Level level, String id) {
        for (int end = id.length(); end > 0; end = id.lastIndexOf(SEPARATOR, end - 1)) {
            LevelObject object = level.object(id.substring(0, end));
            if (object != null) {
                return object;
            }
        }
        return null;
    }

    /** The object or the part with this id. */
    public static @Nullable LevelObject find(Level level, Catalog catalog, String id) {
        LevelObject found = owner(level, id);
        while (found != null && !found.id().equals(id)) {
            found = of(catalog, found).stream()
                    .filter(part -> isWithin(id, part.id()))
                    // Parts that were unpacked have ids that only look as if one lay within another.
                    .max(Comparator.comparingInt(part -> part.id().length()))
                    .orElse(null);
        }
        return found;
    }

    /** Whether an id is that of {@code whole}, or would be that of one of its parts. */
    public static boolean isWithin(String id, String whole) {
        return id.startsWith(whole) && (id.length() == whole.length() || id.charAt(whole.length()) == SEPARATOR);
    }

    /** The shortest way from a kind through parts' kinds back to itself; empty if there is none. */
    public static List<String> cycle(Catalog catalog, String start) {
        Map<String, String> holders = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty() && !holders.containsKey(start)) {
            String holder = open.removeFirst();
            for (LevelObject part : statedIn(catalog.kind(holder))) {
                if (holders.putIfAbsent(part.kind(), holder) == null) {
                    open.addLast(part.kind());
                }
            }
        }
        if (!holders.containsKey(start)) {
            return List.of();
        }
        Deque<String> way = new ArrayDeque<>(List.of(start));
        do {
            way.addFirst(requireNonNull(holders.get(way.getFirst())));
        } while (!way.getFirst().equals(start));
        return List.copyOf(way);
    }

    /** The object, stating its kind's references to parts as references to its own. */
    private static LevelObject bound(Catalog catalog, LevelObject whole) {
        Map<String, Value> linking = catalog.kind(whole.kind()).toMap();
        linking.keySet().retainAll(List.of(CustomProperty.KEY, OVERRIDES, Rule.KEY));
        LevelObject given = whole.withProps(Props.of(linking));
        Props scoped =
                ObjectLinks.retarget(catalog, given, scope(catalog, whole)).props();
        return scoped.equals(given.props())
                ? whole
                : whole.withProps(whole.props().over(scoped));
    }

    /** Turns the ids by which a kind names its parts into those that one object's parts have. */
    private static UnaryOperator<String> scope(Catalog catalog, LevelObject whole) {
        List<LevelObject> parts = catalog.parts(whole.kind());
        return name -> parts.stream().anyMatch(part -> isWithin(name, part.id())) ? id(whole.id(), name) : name;
    }
}
