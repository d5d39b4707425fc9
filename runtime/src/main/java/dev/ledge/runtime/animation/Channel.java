package dev.ledge.runtime.animation;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A track made ready to play: its sound keys in order, and the way between them. Immutable. */
@Internal
public final class Channel {
    private final Track track;
    private final List<String> path;
    private final @Nullable Animatable property;
    private final TrackType type;
    private final boolean relative;
    private final boolean readsCatalog;
    private final double[] frames;
    private final List<Value> values;
    private final List<DoubleUnaryOperator> easings;

    private Channel(Track track, @Nullable Animatable property, TrackType type, List<Props> keys) {
        this.track = track;
        this.property = property;
        this.type = type;
        path = track.path();
        relative = property != null && property.isRelative();
        frames = keys.stream().mapToDouble(Track.FRAME::get).toArray();
        values = keys.stream().map(Track::valueOf).toList();
        easings = keys.stream().map(Easings::into).toList();
        readsCatalog = !TrackTypes.BUILT_IN.containsValue(type)
                || values.stream()
                        .anyMatch(value ->
                                value instanceof Value.Text text && text.value().startsWith("@"));
    }

    /**
     * Prepares a track, leaving out the keys whose values its property cannot take.
     *
     * @param sections those that describe what it animates
     * @param registered a game's own types of track, by name
     * @return empty for a track of an unknown property or type, or with no sound key
     */
    public static Optional<Channel> of(Track track, List<Section> sections, Map<String, TrackType> registered) {
        Animatable property = Animatable.find(sections, track.path()).orElse(null);
        String stated = Track.TYPE.get(track.props());
        String name = stated.isEmpty() && property != null ? property.trackType() : stated;
        TrackType type = track.isEvents() ? TrackTypes.HELD : registered.get(name);
        if (type == null && property != null) {
            type = TrackTypes.BUILT_IN.get(name);
        }
        List<Props> keys = track.keys().stream()
                .filter(key -> track.isEvents()
                        ? Track.valueOf(key) instanceof Value.Text
                        : registered.containsKey(stated)
                                || property == null
                                || property.objection(Track.valueOf(key)).isEmpty())
                .sorted(Comparator.comparingDouble(Track.FRAME::get))
                .toList();
        return type == null || keys.isEmpty()
                ? Optional.empty()
                : Optional.of(new Channel(track, property, type, keys));
    }

    public Track track() {
        return track;
    }

    /** The keys that lead to its property from the owner. */
    public List<String> path() {
        return path;
    }

    /** Whether it sets a property that an owner with these resolved properties has. */
    public boolean appliesTo(Props owner) {
        return !track.isEvents() && (property == null || property.section().isIn(owner));
    }

    /** Whether it chooses a sprite's frame, which shows only while the object holds a frame in place of its clips. */
    public boolean holdsFrame() {
        return property != null && property.property() == ObjectProperties.FRAME;
    }

    /** An owner's properties with this channel's at a value. */
    public Props setIn(Props owner, Value value) {
        return (holdsFrame() ? ObjectProperties.STILL.set(owner, true) : owner).withAt(path, value);
    }

    /** Whether its property is one that Ledge describes, and not one of a game's own. */
    public boolean isDescribed() {
        return property != null;
    }

    /** Whether its values can depend on the palette in use. If not, any catalog of the level gives the same. */
    public boolean readsCatalog() {
        return readsCatalog;
    }

    /** The value of a track of numbers, not yet brought within its property's range. For plain numbers it allocates nothing. */
    public double numberAt(double frame, Catalog catalog) {
        int next = firstAfter(frame);
        if (type == TrackTypes.NUMBER && next > 0 && next < frames.length && frame > frames[next - 1]) {
            double from = numberIn(values.get(next - 1));
            return from + (numberIn(values.get(next)) - from) * amount(frame, next);
        }
        return numberIn(unlimited(frame, catalog));
    }

    /** The value at any frame, whole or not. Outside the keys it is that of the nearest. */
    public Value at(double frame, Catalog catalog) {
        return limited(unlimited(frame, catalog));
    }

    /** The value for one object of a kind, whose position and angle count from those in its resolved properties. */
    public Value at(double frame, Catalog catalog, Props instance) {
        Value value = unlimited(frame, catalog);
        if (relative
                && requireNonNull(property).valueIn(instance) instanceof Value.Num own
                && value instanceof Value.Num offset) {
            return limited(Value.of(own.value() + offset.value()));
        }
        return limited(value);
    }

    /** Visits the values of the keys on a stretch of play, in the order in which they are passed. */
    public void forEachKeyOn(double from, double to, boolean includesStart, Consumer<Value> visitor) {
        int step = to < from ? -1 : 1;
        int first = step > 0 ? firstAfter(Math.nextDown(from)) : firstAfter(from) - 1;
        for (int i = first; i >= 0 && i < frames.length && frames[i] * step <= to * step; i += step) {
            if (includesStart || frames[i] != from) {
                visitor.accept(values.get(i));
            }
        }
    }

    private Value unlimited(double frame, Catalog catalog) {
        int next = firstAfter(frame);
        if (next == 0 || next == frames.length) {
            return values.get(Math.max(0, next - 1));
        }
        Value from = values.get(next - 1);
        Value to = values.get(next);
        double amount = amount(frame, next);
        boolean flat = type == TrackTypes.NUMBER && from.equals(to);
        // A key's own value is kept as it is, so that a swatch stays a swatch.
        return frame == frames[next - 1] || amount == 0 || flat ? from : type.between(from, to, amount, catalog);
    }

    private double amount(double frame, int next) {
        return easings.get(next).applyAsDouble((frame - frames[next - 1]) / (frames[next] - frames[next - 1]));
    }

    private static double numberIn(Value value) {
        return value instanceof Value.Num number ? number.value() : 0;
    }

    private Value limited(Value value) {
        return property == null ? value : property.limit(value);
    }

    private int firstAfter(double frame) {
        int low = 0;
        int high = frames.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (frames[middle] <= frame) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
