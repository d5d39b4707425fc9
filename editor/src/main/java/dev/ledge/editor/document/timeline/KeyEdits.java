package dev.ledge.editor.document.timeline;

import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.animation.Bezier;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits of a timeline's keys and labels. A key that lands on another replaces it. */
public final class KeyEdits {
    private KeyEdits() {}

    /** A timeline after an edit, and the keys that the edit leaves selected. */
    public record Result(Timeline timeline, Set<KeyRef> keys) {}

    /** Gives a track a value at a frame. A key that is there already keeps its easing. */
    public static Result set(Timeline timeline, KeyRef at, Value value) {
        Props key = at.in(timeline).orElse(Track.FRAME.set(Props.EMPTY, at.frame()));
        return new Result(
                withTrack(
                        timeline,
                        at.track(),
                        put(timeline.tracks().get(at.track()), List.of(key.with(Track.VALUE.name(), tidy(value))))),
                Set.of(at));
    }

    public static Timeline addTrack(Timeline timeline, Track track) {
        return timeline.withTracks(
                Stream.concat(timeline.tracks().stream(), Stream.of(track)).toList());
    }

    public static Timeline withTrack(Timeline timeline, int index, Track track) {
        List<Track> tracks = new ArrayList<>(timeline.tracks());
        tracks.set(index, track);
        return timeline.withTracks(tracks);
    }

    public static Timeline removeTracks(Timeline timeline, Set<Integer> indices) {
        return timeline.withTracks(IntStream.range(0, timeline.tracks().size())
                .filter(index -> !indices.contains(index))
                .mapToObj(timeline.tracks()::get)
                .toList());
    }

    /** Deletes keys, and the tracks that this leaves with none. */
    public static Result remove(Timeline timeline, Set<KeyRef> keys) {
        List<Track> tracks = new ArrayList<>(timeline.tracks());
        Set<Integer> emptied = new HashSet<>();
        for (int index : tracksOf(keys)) {
            tracks.set(index, tracks.get(index).withKeys(part(timeline, index, keys, false)));
            if (tracks.get(index).keys().isEmpty()) {
                emptied.add(index);
            }
        }
        return new Result(removeTracks(timeline.withTracks(tracks), emptied), Set.of());
    }

    /** Changes each of these keys, which may give it another frame. */
    public static Result change(Timeline timeline, Set<KeyRef> keys, UnaryOperator<Props> change) {
        List<Track> tracks = new ArrayList<>(timeline.tracks());
        Set<KeyRef> changed = new HashSet<>();
        for (int index : tracksOf(keys)) {
            List<Props> arriving =
                    part(timeline, index, keys, true).stream().map(change).toList();
            tracks.set(index, put(tracks.get(index).withKeys(part(timeline, index, keys, false)), arriving));
            arriving.forEach(key -> changed.add(new KeyRef(index, Track.FRAME.get(key))));
        }
        return new Result(timeline.withTracks(tracks), changed);
    }

    /** Moves keys in time, no further back than the start, and adds to those of their values that are numbers. */
    public static Result move(Timeline timeline, Set<KeyRef> keys, double frames, double rise) {
        double by = Math.max(frames, -span(keys).getMin());
        return change(timeline, keys, key -> {
            Props moved = by == 0 ? key : at(key, Track.FRAME.get(key) + by);
            return rise != 0 && Track.valueOf(key) instanceof Value.Num number
                    ? Track.VALUE.set(moved, tidy(number.value() + rise))
                    : moved;
        });
    }

    /** Stretches keys in time around a frame. They land on whole frames unless that would merge two of them. */
    public static Result scale(Timeline timeline, Set<KeyRef> keys, double pivot, double factor) {
        ToDoubleFunction<Props> scaled = key -> pivot + (Track.FRAME.get(key) - pivot) * factor;
        boolean whole = keys.stream()
                        .map(key -> new KeyRef(key.track(), Math.rint(pivot + (key.frame() - pivot) * factor)))
                        .distinct()
                        .count()
                == keys.size();
        return change(
                timeline,
                keys,
                key -> at(key, whole ? Math.rint(scaled.applyAsDouble(key)) : scaled.applyAsDouble(key)));
    }

    /** Gives keys one of {@link Track#EASINGS}. */
    public static Result ease(Timeline timeline, Set<KeyRef> keys, String easing) {
        return change(
                timeline,
                keys,
                key -> Overrides.set(
                        easing.equals(Track.CUSTOM_EASING) ? key : key.without(Track.BEZIER.name()),
                        Props.EMPTY,
                        Track.KEY,
                        Track.EASING,
                        Value.of(easing)));
    }

    /** The key with a Bézier easing of these handles. */
    public static Props shaped(Props key, Bezier curve) {
        return Track.BEZIER.set(
                Track.EASING.set(key, Track.CUSTOM_EASING),
                List.of(tidy(curve.x1()), tidy(curve.y1()), tidy(curve.x2()), tidy(curve.y2())));
    }

    /** The tracks of these keys with those keys alone, and the earliest at frame 0. */
    public static List<Track> copy(Timeline timeline, Set<KeyRef> keys) {
        double start = span(keys).getMin();
        return tracksOf(keys).stream()
                .map(index -> timeline.tracks()
                        .get(index)
                        .withKeys(part(timeline, index, keys, true).stream()
                                .map(key -> at(key, Track.FRAME.get(key) - start))
                                .toList()))
                .toList();
    }

    /** Puts what {@link #copy} gave at a frame, on the tracks of the same properties, which are added if need be. */
    public static Result paste(Timeline timeline, List<Track> copied, double frame) {
        List<Track> tracks = new ArrayList<>(timeline.tracks());
        Set<KeyRef> pasted = new HashSet<>();
        for (Track source : copied) {
            int index = IntStream.range(0, tracks.size())
                    .filter(i -> aim(tracks.get(i)).equals(aim(source)))
                    .findFirst()
                    .orElse(tracks.size());
            if (index == tracks.size()) {
                tracks.add(source.withKeys(List.of()));
            }
            List<Props> arriving = source.keys().stream()
                    .map(key -> at(key, Track.FRAME.get(key) + frame))
                    .toList();
            tracks.set(index, put(tracks.get(index), arriving));
            arriving.forEach(key -> pasted.add(new KeyRef(index, Track.FRAME.get(key))));
        }
        return new Result(timeline.withTracks(tracks), pasted);
    }

    public static Timeline setLabel(Timeline timeline, String name, double frame) {
        return timeline.withProps(timeline.props().withAt(List.of(Timeline.LABELS, name), Value.of(tidy(frame))));
    }

    /** Renames a label, or with an empty name deletes it. What the timeline plays from and to follows. */
    public static Timeline renameLabel(Timeline timeline, String name, String newName) {
        Props labels = timeline.props().child(Timeline.LABELS);
        Value frame = labels.get(name);
        labels = frame == null || newName.isEmpty()
                ? labels.without(name)
                : labels.without(name).with(newName, frame);
        Props props = labels.isEmpty()
                ? timeline.props().without(Timeline.LABELS)
                : timeline.props().with(Timeline.LABELS, labels);
        for (Property<String> end : List.of(Timeline.FROM, Timeline.TO)) {
            if (end.get(props).equals(name)) {
                props = Overrides.set(props, Props.EMPTY, Timeline.SECTION, end, Value.of(newName));
            }
        }
        return timeline.withProps(props);
    }

    /** The earliest and the latest frame of these keys. */
    public static DoubleSummaryStatistics span(Set<KeyRef> keys) {
        return keys.stream().mapToDouble(KeyRef::frame).summaryStatistics();
    }

    public static List<Integer> tracksOf(Set<KeyRef> keys) {
        return keys.stream().map(KeyRef::track).distinct().sorted().toList();
    }

    private static List<Object> aim(Track track) {
        return List.of(track.scope(), track.target(), track.property(), track.isEvents());
    }

    private static List<Props> part(Timeline timeline, int index, Set<KeyRef> keys, boolean among) {
        return timeline.tracks().get(index).keys().stream()
                .filter(key -> keys.contains(new KeyRef(index, Track.FRAME.get(key))) == among)
                .toList();
    }

    private static Track put(Track track, List<Props> arriving) {
        Set<Double> taken = arriving.stream().map(Track.FRAME::get).collect(Collectors.toSet());
        return track.withKeys(Stream.concat(
                        track.keys().stream().filter(key -> !taken.contains(Track.FRAME.get(key))), arriving.stream())
                .sorted(Comparator.comparingDouble(Track.FRAME::get))
                .toList());
    }

    private static Props at(Props key, double frame) {
        return Track.FRAME.set(key, Math.max(0, tidy(frame)));
    }

    private static Value tidy(Value value) {
        return value instanceof Value.Num number ? Value.of(tidy(number.value())) : value;
    }

    /** To the nearest thousandth, so that files stay free of rounding noise. */
    private static double tidy(double number) {
        return Math.max(-Property.LIMIT, Math.min(Property.LIMIT, Math.rint(number * 1000) / 1000));
    }
}
