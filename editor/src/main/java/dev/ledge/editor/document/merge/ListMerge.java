package dev.ledge.editor.document.merge;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Merges the lists whose items can be told apart: timelines, tracks, keys, a kind's parts, and sets such as tags. */
final class ListMerge {
    private static final Set<String> SETS = Set.of("tags", "joins", "meets", "choices");
    private static final String GUIDES = "rulerGuides";

    private final ValueMerge values;
    private final Trail trail;

    ListMerge(ValueMerge values, Trail trail) {
        this.values = values;
        this.trail = trail;
    }

    /** Nothing for any other list, such as a polygon's points, whose items mean something only together. */
    Optional<List<Value>> merge(Versions<List<Value>> lists) {
        String key = trail.keyBack(0);
        if (SETS.contains(key) || trail.keyBack(1).equals(GUIDES)) {
            return Optional.of(asSets(lists));
        }
        if (!Stream.of(lists.base(), lists.ours(), lists.theirs())
                .flatMap(List::stream)
                .allMatch(Props.class::isInstance)) {
            return Optional.empty();
        }
        return switch (key) {
            case Keys.TIMELINES -> Optional.of(things(named(lists, item -> "timeline " + idOf(item)), false));
            case Parts.KEY -> Optional.of(things(named(lists, item -> "part " + idOf(item)), true));
            case Keys.TRACKS -> Optional.of(things(named(lists, ListMerge::trackName), false));
            case Track.KEYS -> Optional.of(keys(named(lists, ListMerge::keyName)));
            default -> Optional.empty();
        };
    }

    private static List<Value> asSets(Versions<List<Value>> lists) {
        Set<Value> base = new HashSet<>(lists.base());
        Set<Value> theirs = new HashSet<>(lists.theirs());
        return Stream.concat(
                        lists.ours().stream().filter(item -> theirs.contains(item) || !base.contains(item)),
                        lists.theirs().stream().filter(item -> !base.contains(item)))
                .distinct()
                .toList();
    }

    private List<Value> things(Versions<Map<String, Props>> named, boolean orderCounts) {
        Versions<List<String>> names = named.map(items -> List.copyOf(items.keySet()));
        List<Value> merged = new ArrayList<>();
        for (String name : orderCounts ? values.order(names, trail::item) : Order.merge(names, moved -> {})) {
            Props item = values.thing(
                    trail.item(name),
                    named.base().get(name),
                    named.ours().get(name),
                    named.theirs().get(name));
            if (item != null) {
                merged.add(item);
            }
        }
        return merged;
    }

    private List<Value> keys(Versions<Map<String, Props>> named) {
        Versions<Map<String, Props>> followed = named.map(side -> underOldNames(named.base(), side));
        Set<Props> ours = new HashSet<>(named.ours().values());
        Map<Double, Props> byFrame = new TreeMap<>();
        for (Value item : things(followed, false)) {
            // A key that one side moved may land on one of the other's.
            byFrame.merge(
                    Track.FRAME.get((Props) item), (Props) item, (first, second) -> (Props) requireNonNull(values.whole(
                            trail.item(keyName(first)),
                            null,
                            ours.contains(second) ? second : first,
                            ours.contains(second) ? first : second)));
        }
        return List.copyOf(byFrame.values());
    }

    /** A key that differs from a vanished one only in its frame is that key, moved. */
    private static Map<String, Props> underOldNames(Map<String, Props> base, Map<String, Props> side) {
        Map<Props, Deque<String>> vanished = new HashMap<>();
        base.forEach((name, key) -> {
            if (!side.containsKey(name)) {
                vanished.computeIfAbsent(key.without(Track.FRAME.name()), unused -> new ArrayDeque<>())
                        .add(name);
            }
        });
        Map<String, Props> renamed = new LinkedHashMap<>();
        side.forEach((name, key) -> {
            Deque<String> oldNames = base.containsKey(name) ? null : vanished.get(key.without(Track.FRAME.name()));
            renamed.put(oldNames == null || oldNames.isEmpty() ? name : oldNames.remove(), key);
        });
        return renamed;
    }

    /** Namesakes are told apart by their order. */
    private static Versions<Map<String, Props>> named(Versions<List<Value>> lists, Function<Props, String> nameOf) {
        return lists.map(items -> {
            Map<String, Props> named = new LinkedHashMap<>();
            Map<String, Integer> counts = new HashMap<>();
            for (Value item : items) {
                String name = nameOf.apply((Props) item);
                int count = counts.merge(name, 1, Integer::sum);
                named.put(count == 1 ? name : name + " (" + count + ")", (Props) item);
            }
            return named;
        });
    }

    private static String idOf(Props item) {
        return Trail.quote(item.text(Keys.ID, ""));
    }

    private static String trackName(Props item) {
        Track track = new Track(item);
        String owner = track.target().isEmpty()
                ? ""
                : (track.scope() == Track.Scope.LAYER ? " of layer " : " of ") + Trail.quote(track.target());
        return (track.isEvents() ? "track of events" : "track " + Trail.quote(track.property())) + owner;
    }

    private static String keyName(Props key) {
        return "key at frame " + Names.number(Track.FRAME.get(key));
    }
}
