package dev.ledge.editor.document.timeline;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns values into keys at the playhead. While the level is posed, an edit of a property that has a track sets a key
 * and leaves the object as it is; with auto-key on, so does an edit of any other property that can have one.
 */
public final class Keyer {
    private static final List<Animatable> CHANGED_BY_TOOLS = Stream.concat(
                    Animatable.in(List.of(ObjectProperties.BOX)).stream(),
                    Stream.of(ObjectProperties.FLIP_X, ObjectProperties.FLIP_Y, ObjectProperties.ROTATION)
                            .map(property -> new Animatable(ObjectProperties.LOOK, property, "")))
            .toList();

    private final TimelineSession session;

    /** How a property stands in the chosen timeline. */
    public enum State {
        UNTRACKED,
        /** It has a track, with no key at the playhead. */
        TRACKED,
        KEYED
    }

    Keyer(TimelineSession session) {
        this.session = session;
    }

    /** The least that is true of all of these. */
    public State state(List<Slot> slots) {
        State least = slots.isEmpty() ? State.UNTRACKED : State.KEYED;
        for (Slot slot : slots) {
            int track = trackOf(slot);
            if (track < 0) {
                return State.UNTRACKED;
            }
            if (session.timeline().flatMap(new KeyRef(track, playhead())::in).isEmpty()) {
                least = State.TRACKED;
            }
        }
        return least;
    }

    /** Whether an edit of these properties, made now, should set keys. */
    public boolean records(Collection<Slot> slots) {
        return session.isPosed()
                && !slots.isEmpty()
                && slots.stream()
                        .allMatch(slot -> session.canAnimate(slot.scope(), slot.id())
                                && (session.autoKeys()
                                        || trackOf(slot) >= 0
                                        || slot.otherAxis()
                                                .filter(other -> trackOf(other) >= 0)
                                                .isPresent()));
    }

    /** Keys these properties as they are shown; or deletes their keys, if all have one at the playhead. */
    public void toggle(List<Slot> slots) {
        if (state(slots) == State.KEYED) {
            session.editKeys(
                    "Delete key",
                    timeline -> KeyEdits.remove(
                            timeline,
                            slots.stream()
                                    .map(slot -> new KeyRef(trackOf(slot), playhead()))
                                    .collect(Collectors.toSet())));
        } else {
            key(slots);
        }
    }

    /** Keys these properties as they are shown. If the chosen timeline cannot hold them, one of the level's does. */
    public void key(List<Slot> slots) {
        session.level().filter(open -> !slots.isEmpty()).ifPresent(open -> {
            boolean fits = slots.stream().allMatch(slot -> session.canAnimate(slot.scope(), slot.id()));
            TimelineRef ref = fits
                    ? session.chosen().orElseThrow()
                    : new TimelineRef(
                            "",
                            open.level().timelines().stream()
                                    .map(Timeline::id)
                                    .findFirst()
                                    .orElse("Timeline"));
            Timeline timeline = ref.storedIn(open).orElse(TimelineSession.blank(ref));
            Set<KeyRef> keys = new HashSet<>();
            for (Slot slot : slots) {
                Value value = valueAt(timeline, ref.isOfKind(), slot, playhead());
                if (slot.trackIn(timeline, ref.isOfKind()) < 0) {
                    timeline = KeyEdits.addTrack(timeline, emptyTrack(slot, ref.isOfKind()));
                }
                KeyRef key = new KeyRef(slot.trackIn(timeline, ref.isOfKind()), playhead());
                timeline = KeyEdits.set(timeline, key, value).timeline();
                keys.add(key);
            }
            session.write("Set key", ref, timeline);
            session.select(keys);
        });
    }

    /** Keys these properties at new values, given as the Inspector shows them. */
    public void set(Map<Slot, Value> values) {
        Map<Slot, Value> keyed = new LinkedHashMap<>(values);
        keyed.replaceAll((slot, value) -> session.isOfKind() && slot.property().isRelative()
                ? Value.of(number(value) - number(atRest(slot)))
                : value);
        session.editKeys("Set key", timeline -> withKeys(timeline, keyed, playhead()));
    }

    /** Moves an object's place at one frame of the chosen timeline, and nowhere else that it has a key. */
    public KeyEdits.Result moveAt(Timeline timeline, String id, double frame, Vec by) {
        Map<Slot, Value> values = new LinkedHashMap<>();
        BiConsumer<Slot, Double> shift = (slot, way) -> {
            if (way != 0) {
                values.put(slot, Value.of(number(valueAt(timeline, session.isOfKind(), slot, frame)) + way));
            }
        };
        shift.accept(Slot.ofBox(id, ObjectProperties.X), by.x());
        shift.accept(Slot.ofBox(id, ObjectProperties.Y), by.y());
        return withKeys(timeline, values, frame);
    }

    /** What the tools did to the selected objects, as keys; empty if it is to stand as a plain edit. */
    Optional<Project> asKeys(Level before, Level after) {
        OpenLevel open = session.level().orElse(null);
        Timeline timeline = session.stored().orElse(null);
        if (open == null || timeline == null) {
            return Optional.empty();
        }
        Map<Slot, Value> values = new LinkedHashMap<>();
        for (String id : open.selection().objects()) {
            LevelObject was = before.object(id);
            LevelObject is = after.object(id);
            if (was == null || is == null || !was.kind().equals(is.kind())) {
                return Optional.empty();
            }
            Props from = open.catalog().resolve(was);
            Props to = open.catalog().resolve(is);
            for (Animatable property : CHANGED_BY_TOOLS) {
                Slot slot = new Slot(Track.Scope.OBJECT, id, property);
                if (!property.valueIn(from).equals(property.valueIn(to))) {
                    Value shown = valueAt(timeline, session.isOfKind(), slot, playhead());
                    values.put(
                            slot,
                            shown instanceof Value.Num
                                    ? Value.of(number(shown)
                                            + number(property.valueIn(to))
                                            - number(property.valueIn(from)))
                                    : Value.of(shown != Value.Bool.TRUE));
                }
            }
        }
        return session.chosen()
                .filter(ref -> records(values.keySet()))
                .map(ref ->
                        ref.write(open, withKeys(timeline, values, playhead()).timeline()));
    }

    private KeyEdits.Result withKeys(Timeline before, Map<Slot, Value> values, double frame) {
        boolean ofKind = session.isOfKind();
        Map<Slot, Value> all = new LinkedHashMap<>(values);
        // A place is keyed whole, so that a later key of one half cannot bend the path through this one.
        values.keySet()
                .forEach(slot -> slot.otherAxis()
                        .filter(other -> other.trackIn(before, ofKind) >= 0)
                        .ifPresent(other -> all.putIfAbsent(other, valueAt(before, ofKind, other, frame))));
        Timeline timeline = before;
        Set<KeyRef> keys = new HashSet<>();
        for (Map.Entry<Slot, Value> entry : all.entrySet()) {
            Slot slot = entry.getKey();
            if (slot.trackIn(timeline, ofKind) < 0) {
                timeline = KeyEdits.addTrack(timeline, restingTrack(before, slot));
            }
            KeyRef key = new KeyRef(slot.trackIn(timeline, ofKind), frame);
            timeline = KeyEdits.set(timeline, key, slot.property().limit(entry.getValue()))
                    .timeline();
            keys.add(key);
        }
        return new KeyEdits.Result(timeline, keys);
    }

    /** A track that holds a property at rest: from the start, and at each key of the other half of a position. */
    private Track restingTrack(Timeline timeline, Slot slot) {
        boolean ofKind = session.isOfKind();
        int other = slot.otherAxis().map(axis -> axis.trackIn(timeline, ofKind)).orElse(-1);
        List<Props> times = other < 0
                ? List.of(Track.FRAME.set(Props.EMPTY, 0.0))
                : timeline.tracks().get(other).keys();
        Value value = valueAt(timeline, ofKind, slot, 0);
        return emptyTrack(slot, ofKind)
                .withKeys(times.stream()
                        .map(key -> key.with(Track.VALUE.name(), value))
                        .toList());
    }

    /** What a key at this frame must hold to change nothing. */
    private Value valueAt(Timeline timeline, boolean ofKind, Slot slot, double frame) {
        int track = slot.trackIn(timeline, ofKind);
        Optional<Channel> channel =
                track < 0 ? Optional.empty() : session.channel(timeline.tracks().get(track));
        return channel.map(
                        played -> played.at(frame, session.level().orElseThrow().catalog()))
                .orElseGet(() -> ofKind && slot.property().isRelative() ? Value.of(0) : atRest(slot));
    }

    private Value atRest(Slot slot) {
        return slot.property().valueIn(slot.ownerIn(session.level().orElseThrow()));
    }

    private int trackOf(Slot slot) {
        return session.timeline()
                .filter(unused -> session.canAnimate(slot.scope(), slot.id()))
                .map(timeline -> slot.trackIn(timeline, session.isOfKind()))
                .orElse(-1);
    }

    /** The playhead's frame, without the endless digits that playback leaves. */
    private double playhead() {
        return Math.rint(session.frame() * 1000) / 1000;
    }

    private static Track emptyTrack(Slot slot, boolean ofKind) {
        return Track.of(slot.scope(), ofKind ? "" : slot.id(), slot.property().name());
    }

    private static double number(Value value) {
        return value instanceof Value.Num number ? number.value() : 0;
    }
}
