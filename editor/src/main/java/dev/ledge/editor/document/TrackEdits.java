package dev.ledge.editor.document;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a level's tracks in step with the objects and layers that they animate. */
public final class TrackEdits {
    private TrackEdits() {}

    /** The timelines that animate any of these objects, each with only those tracks. */
    public static List<Timeline> animating(Level level, Set<String> ids) {
        return level.timelines().stream()
                .map(timeline -> timeline.withTracks(timeline.tracks().stream()
                        .filter(track -> animatesAny(level, track, ids))
                        .toList()))
                .filter(timeline -> !timeline.tracks().isEmpty())
                .toList();
    }

    /**
     * Animates copies as their originals were. Their tracks join the level's timeline of the same name and settings, or
     * else come in a timeline of their own.
     *
     * @param source what {@link #animating} gave for the originals
     * @param copies one for each of the originals, in the same order
     */
    public static Level animateCopies(
            Level level, List<Timeline> source, List<LevelObject> originals, List<LevelObject> copies) {
        Map<String, Integer> places = new HashMap<>();
        originals.forEach(original -> places.put(original.id(), places.size()));
        List<Timeline> timelines = new ArrayList<>(level.timelines());
        for (Timeline timeline : source) {
            List<Track> tracks = new ArrayList<>();
            for (Track track : timeline.tracks()) {
                String whole = track.target();
                while (!places.containsKey(whole) && whole.contains("/")) {
                    whole = whole.substring(0, whole.lastIndexOf('/'));
                }
                Integer place = places.get(whole);
                if (place != null) {
                    tracks.add(followMove(track, originals.get(place), copies.get(place))
                            .withTarget(copies.get(place).id() + track.target().substring(whole.length())));
                }
            }
            String trigger = Timeline.TRIGGER.get(timeline.props());
            Integer copied = places.get(trigger);
            Timeline arriving = copied != null
                    ? withTrigger(timeline, copies.get(copied).id())
                    : level.object(trigger) == null ? withTrigger(timeline, "") : timeline;
            if (!tracks.isEmpty()) {
                join(timelines, arriving.withTracks(tracks));
            }
        }
        return level.withTimelines(timelines);
    }

    /** The name itself if no timeline has it, or else the name with the first number that makes it new. */
    public static String freeId(List<Timeline> timelines, String name) {
        Set<String> taken = timelines.stream().map(Timeline::id).collect(Collectors.toSet());
        return Naming.free(name, name + " ", taken::contains);
    }

    static Level afterRemoving(Level level, Predicate<String> gone) {
        return withTriggers(
                withTracks(
                        level,
                        track -> track.scope() == Track.Scope.OBJECT && gone.test(track.target())
                                ? Stream.empty()
                                : Stream.of(track)),
                id -> gone.test(id) ? "" : id);
    }

    static Level afterRemovingLayer(Level level, String id) {
        return withTracks(level, track -> track.animates(Track.Scope.LAYER, id) ? Stream.empty() : Stream.of(track));
    }

    static Level afterRenaming(Level level, String id, String newId) {
        return withTriggers(
                withTracks(
                        level,
                        track -> Stream.of(track.animates(Track.Scope.OBJECT, id) ? track.withTarget(newId) : track)),
                trigger -> trigger.equals(id) ? newId : trigger);
    }

    /** Moves the keys of each object's position as far as the object has moved. */
    static Level afterMoving(Level before, Level after) {
        return withTracks(after, track -> {
            LevelObject was = Parts.owner(before, track.target());
            LevelObject is = Parts.owner(after, track.target());
            return Stream.of(
                    was == null || is == null || !track.animates(Track.Scope.OBJECT, track.target())
                            ? track
                            : followMove(track, was, is));
        });
    }

    /** Whether a track is of one of these objects, or of one of their parts. */
    private static boolean animatesAny(Level level, Track track, Set<String> ids) {
        LevelObject owner = Parts.owner(level, track.target());
        return ids.contains(owner == null ? track.target() : owner.id())
                && track.animates(Track.Scope.OBJECT, track.target());
    }

    private static void join(List<Timeline> timelines, Timeline arriving) {
        for (int i = 0; i < timelines.size(); i++) {
            Timeline known = timelines.get(i);
            if (known.id().equals(arriving.id()) && known.props().equals(arriving.props())) {
                timelines.set(
                        i,
                        known.withTracks(Stream.concat(known.tracks().stream(), arriving.tracks().stream())
                                .toList()));
                return;
            }
        }
        timelines.add(arriving.withId(freeId(timelines, arriving.id())));
    }

    private static Track followMove(Track track, LevelObject was, LevelObject is) {
        for (Property<Double> axis : List.of(ObjectProperties.X, ObjectProperties.Y)) {
            double shift = axis.get(is.props()) - axis.get(was.props());
            if (shift != 0 && track.property().equals(axis.name())) {
                return track.withKeys(track.keys().stream()
                        .map(key -> Track.valueOf(key) instanceof Value.Num number
                                ? Track.VALUE.set(key, ObjectEdits.tidy(number.value() + shift, axis))
                                : key)
                        .toList());
            }
        }
        return track;
    }

    private static Level withTracks(Level level, Function<Track, Stream<Track>> change) {
        return level.withTimelines(level.timelines().stream()
                .map(timeline -> timeline.withTracks(
                        timeline.tracks().stream().flatMap(change).toList()))
                .toList());
    }

    private static Level withTriggers(Level level, UnaryOperator<String> change) {
        return level.withTimelines(level.timelines().stream()
                .map(timeline -> withTrigger(timeline, change.apply(Timeline.TRIGGER.get(timeline.props()))))
                .toList());
    }

    private static Timeline withTrigger(Timeline timeline, String id) {
        return timeline.withProps(
                Overrides.set(timeline.props(), Props.EMPTY, Timeline.SECTION, Timeline.TRIGGER, Value.of(id)));
    }
}
