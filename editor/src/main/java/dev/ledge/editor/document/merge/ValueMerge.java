package dev.ledge.editor.document.merge;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges JSON values key by key, and gathers the conflicts. Null stands for a value that is not there. */
final class ValueMerge {
    /** The keys whose entries are things in their own right, which are deleted whole. */
    private static final Set<String> COLLECTIONS =
            Set.of(ObjectProperties.BEHAVIOURS, Rule.KEY, Sprite.CLIPS, Tileset.TERRAINS, Buses.KEY);

    private final List<Conflict> conflicts = new ArrayList<>();

    List<Conflict> conflicts() {
        return conflicts;
    }

    void conflict(Trail trail, String ours, String theirs, boolean keptOurs) {
        conflicts.add(new Conflict(trail.toString(), ours, theirs, keptOurs));
    }

    Props props(Trail trail, Versions<Props> versions) {
        Map<String, Value> merged = new LinkedHashMap<>();
        Versions<Map<String, Value>> entries = versions.map(Props::toMap);
        for (String key : Order.merge(versions.map(Props::keys), moved -> {})) {
            Value value = value(
                    trail.at(key),
                    entries.base().get(key),
                    entries.ours().get(key),
                    entries.theirs().get(key));
            if (value != null) {
                merged.put(key, value);
            }
        }
        return Props.of(merged);
    }

    /** Merges something with an identity, such as an object or a kind, which either side may have added or deleted. */
    @Nullable
    Props thing(Trail trail, @Nullable Props base, @Nullable Props ours, @Nullable Props theirs) {
        if (ours == null || theirs == null) {
            return (Props) whole(trail, base, ours, theirs);
        }
        if (base != null) {
            return props(trail, new Versions<>(base, ours, theirs));
        }
        // Two new things that only share a name must not become a mixture of both.
        ValueMerge trial = new ValueMerge();
        Props joined = trial.props(trail, new Versions<>(Props.EMPTY, ours, theirs));
        return trial.conflicts.isEmpty() ? joined : (Props) whole(trail, null, ours, theirs);
    }

    /** Merges a value that cannot be taken apart. In a conflict it takes ours, unless we have none. */
    @Nullable
    Value whole(Trail trail, @Nullable Value base, @Nullable Value ours, @Nullable Value theirs) {
        if (Objects.equals(ours, theirs) || Objects.equals(base, theirs)) {
            return ours;
        }
        if (Objects.equals(base, ours)) {
            return theirs;
        }
        conflict(trail, words(ours), words(theirs), ours != null);
        return ours != null ? ours : theirs;
    }

    /** Merges an order, in which a name that both sides moved to different places is a conflict. */
    List<String> order(Versions<List<String>> lists, Function<String, Trail> trailOf) {
        return Order.merge(
                lists,
                name -> conflict(
                        trailOf.apply(name).at("order"),
                        Order.placeOf(name, lists.ours()),
                        Order.placeOf(name, lists.theirs()),
                        true));
    }

    static String words(@Nullable Value value) {
        return value == null ? Conflict.DELETED : JsonText.line(value);
    }

    private @Nullable Value value(Trail trail, @Nullable Value base, @Nullable Value ours, @Nullable Value theirs) {
        boolean isThing = COLLECTIONS.contains(trail.keyBack(1));
        if (ours instanceof Props mine && theirs instanceof Props other) {
            // Even where they are equal, since the order of swatches and of clips counts.
            return base == null && trail.keyBack(1).equals(Rule.KEY)
                    ? thing(trail, null, mine, other)
                    : props(trail, new Versions<>(base instanceof Props old ? old : Props.EMPTY, mine, other));
        }
        if (isThing || Objects.equals(ours, theirs) || Objects.equals(base, ours) || Objects.equals(base, theirs)) {
            return whole(trail, base, ours, theirs);
        }
        if (base instanceof Props old
                && (ours == null || theirs == null)
                && requireNonNullElse(ours, theirs) instanceof Props left) {
            return afterEmptying(trail, old, left, ours != null);
        }
        if (Stream.of(base, ours, theirs).allMatch(value -> value == null || value instanceof Value.Items)) {
            Optional<List<Value>> items =
                    new ListMerge(this, trail).merge(new Versions<>(itemsOf(base), itemsOf(ours), itemsOf(theirs)));
            if (items.isPresent()) {
                return items.get().isEmpty() && (ours == null || theirs == null) ? null : new Value.Items(items.get());
            }
        }
        return whole(trail, base, ours, theirs);
    }

    /** A key goes when its last entry does, which has nothing to do with the entries that the other side added. */
    private @Nullable Value afterEmptying(Trail trail, Props base, Props left, boolean leftIsOurs) {
        ValueMerge trial = new ValueMerge();
        Props rest = trial.props(trail, new Versions<>(base, Props.EMPTY, left));
        if (trial.conflicts.isEmpty()) {
            return rest.isEmpty() ? null : rest;
        }
        return whole(trail, base, leftIsOurs ? left : null, leftIsOurs ? null : left);
    }

    private static List<Value> itemsOf(@Nullable Value value) {
        return value instanceof Value.Items items ? items.values() : List.of();
    }
}
