package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.timeline.Keyer;
import dev.ledge.editor.document.timeline.Slot;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Joins a form to the timeline that is being edited: the values at the playhead, and the setting of keys. */
final class Keying {
    private final TimelineSession session;
    private final Runnable beforeKey;

    /** Makes the join; {@code beforeKey} runs when a key button is pressed. */
    Keying(TimelineSession session, Runnable beforeKey) {
        this.session = session;
        this.beforeKey = beforeKey;
    }

    /** Each owner's resolved properties, as they are at the playhead while the level is posed. */
    List<Props> shown(Inspected inspected) {
        List<Props> resolved =
                inspected.owners().stream().map(Inspected.Owner::resolved).toList();
        List<String> ids = session.isPosed() ? ids(inspected) : List.of();
        return ids.size() != resolved.size()
                ? resolved
                : IntStream.range(0, ids.size())
                        .mapToObj(i -> readable(
                                session.motionOf(scope(inspected), ids.get(i), resolved.get(i))
                                        .apply(session.frame()),
                                resolved.get(i)))
                        .toList();
    }

    /** Whether these parts of a property can have tracks, for what is inspected. */
    boolean covers(Inspected inspected, List<Animatable> parts) {
        return !parts.isEmpty()
                && (inspected instanceof Inspected.OfObjects || !ids(inspected).isEmpty());
    }

    Keyer.State state(Inspected inspected, List<Animatable> parts) {
        List<String> ids = session.timeline().isEmpty() || parts.isEmpty()
                ? List.of()
                : inspected instanceof Inspected.OfObjects selected
                        ? selected.ids().stream()
                                .limit(Inspected.OfObjects.MOST_SHOWN)
                                .toList()
                        : ids(inspected);
        // Either half of a pair is enough to light its button.
        return parts.stream()
                .map(part -> session.keyer()
                        .state(ids.stream()
                                .map(id -> new Slot(scope(inspected), id, part))
                                .toList()))
                .max(Comparator.naturalOrder())
                .orElse(Keyer.State.UNTRACKED);
    }

    void toggle(Inspected inspected, List<Animatable> parts) {
        beforeKey.run();
        List<Slot> slots = ids(inspected).stream()
                .flatMap(id -> parts.stream().map(part -> new Slot(scope(inspected), id, part)))
                .toList();
        List<Slot> keyed = slots.stream()
                .filter(slot -> session.keyer().state(List.of(slot)) == Keyer.State.KEYED)
                .toList();
        session.keyer().toggle(state(inspected, parts) == Keyer.State.KEYED ? keyed : slots);
    }

    /** Sets keys in the place of a change to a property, if that is what a change means just now. Says whether it did. */
    boolean record(Inspected inspected, List<Animatable> parts, UnaryOperator<Value> change) {
        List<String> ids = session.isPosed() ? ids(inspected) : List.of();
        List<Props> shown = shown(inspected);
        Map<Slot, Value> values = new LinkedHashMap<>();
        boolean differs = false;
        for (int i = 0; i < ids.size(); i++) {
            for (Animatable part : parts) {
                Value wanted = part.partOf(
                        change.apply(part.property().value(part.section().in(shown.get(i)))));
                boolean changed = !wanted.equals(part.valueIn(shown.get(i)));
                differs |= changed;
                if (changed || parts.size() == 1) {
                    values.put(new Slot(scope(inspected), ids.get(i), part), wanted);
                }
            }
        }
        if (!session.keyer().records(values.keySet())) {
            // With nothing to change, a posed pair must not be written over the one at rest.
            return !differs && state(inspected, parts) != Keyer.State.UNTRACKED && session.isPosed();
        }
        session.keyer().set(values);
        return true;
    }

    /** Rounds the numbers that posing has changed to a thousandth, as a key would hold them. */
    private static Props readable(Props posed, Props rest) {
        Map<String, Value> values = posed.toMap();
        values.replaceAll((key, value) -> {
            if (value.equals(rest.get(key))) {
                return value;
            }
            return value instanceof Value.Num number
                    ? Value.of(Math.rint(number.value() * 1000) / 1000)
                    : value instanceof Props nested ? readable(nested, rest.child(key)) : value;
        });
        return Props.of(values);
    }

    private static Track.Scope scope(Inspected inspected) {
        return inspected instanceof Inspected.OfObjects
                ? Track.Scope.OBJECT
                : inspected instanceof Inspected.OfLayer ? Track.Scope.LAYER : Track.Scope.LEVEL;
    }

    /** In the order of the owners; none for what timelines cannot animate. */
    private static List<String> ids(Inspected inspected) {
        if (inspected instanceof Inspected.OfObjects selected) {
            return selected.objects().stream().map(LevelObject::id).toList();
        }
        if (inspected instanceof Inspected.OfLayer layer) {
            return layer.owners().isEmpty() ? List.of() : List.of(layer.id());
        }
        return inspected instanceof Inspected.OfLevel ? List.of("") : List.of();
    }
}
