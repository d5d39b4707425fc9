package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The keys of one property of an object, a layer or the level; or a row of events. */
public record Track(Props props) {
    @Internal
    public static final Property<String> SCOPE = Property.choice("scope", List.of("object", "layer", "level"))
            .latecomer()
            .help("What it animates. The camera's properties are the level's, under \"camera.\".");

    @Internal
    public static final Property<String> TARGET =
            Property.text("target", PropertyType.TEXT).help("The id of the object or layer. A kind's track has none.");

    @Internal
    public static final Property<String> PROPERTY = Property.text("property", PropertyType.TEXT)
            .help("The path of the property, such as \"x\" or \"body.velocity.x\".");

    @Internal
    public static final Property<String> TYPE = Property.text("type", PropertyType.TEXT)
            .latecomer()
            .help(
                    "How values pass from key to key, if not as the property's type has it; \"event\" for a row of events.");

    @Internal
    public static final Section SECTION =
            Section.of("Track", "An entry of a timeline's \"tracks\".", SCOPE, TARGET, PROPERTY, TYPE);

    /** The type of a track whose keys name events, and which animates no property. */
    @Internal
    public static final String EVENT = "event";

    /** The easing whose shape is the key's {@link #BEZIER}. */
    @Internal
    public static final String CUSTOM_EASING = "bezier";

    /** What a track can animate. */
    public enum Scope {
        OBJECT,
        LAYER,
        LEVEL
    }

    /** The name of the list of keys. */
    @Internal
    public static final String KEYS = "keys";

    /** Every easing that a key can name. */
    @Internal
    public static final List<String> EASINGS = Stream.concat(
                    Stream.of("linear", "step", CUSTOM_EASING),
                    Stream.of("quad", "cubic", "quart", "quint", "sine", "expo", "back", "bounce", "elastic")
                            .flatMap(curve -> Stream.of(curve + "In", curve + "Out", curve + "InOut")))
            .toList();

    @Internal
    public static final Property<Double> FRAME =
            Property.number("frame", 0).atLeast(0).help("When the property has this value.");

    @Internal
    public static final Property<Double> VALUE = Property.number("value", 0)
            .help("The property's value, in the property's own type; or the name of an event.");

    @Internal
    public static final Property<String> EASING =
            Property.choice("easing", EASINGS).help("Shapes the way into this key.");

    @Internal
    public static final Property<List<Double>> BEZIER = Property.numbers("bezier", List.of(0.42, 0.0, 0.58, 1.0))
            .latecomer()
            .help("The handles of the \"bezier\" easing: x1, y1, x2, y2, as in CSS.");

    @Internal
    public static final Section KEY =
            Section.of("Key", "An entry of a track's \"keys\".", FRAME, VALUE, EASING, BEZIER);

    /** A track with no keys yet. The target is empty for the level, and in a kind's timeline. */
    @Internal
    public static Track of(Scope scope, String target, String property) {
        Props props = scope == Scope.OBJECT
                ? Props.EMPTY
                : SCOPE.set(Props.EMPTY, scope.name().toLowerCase(Locale.ROOT));
        return new Track(PROPERTY.set(target.isEmpty() ? props : TARGET.set(props, target), property));
    }

    /** The key's value, of whatever type. */
    @Internal
    public static Value valueOf(Props key) {
        return requireNonNullElse(key.get(VALUE.name()), Value.Null.NULL);
    }

    public Scope scope() {
        return Scope.values()[Math.max(0, SCOPE.choices().indexOf(SCOPE.get(props)))];
    }

    @Internal
    public boolean isEvents() {
        return TYPE.get(props).equals(EVENT);
    }

    /** Whether it animates a property of this object or layer, or of the level. */
    @Internal
    public boolean animates(Scope scope, String id) {
        return scope() == scope && !isEvents() && (scope == Scope.LEVEL || target().equals(id));
    }

    /** The keys that lead to the property from its owner. */
    @Internal
    public List<String> path() {
        return List.of(property().split("\\.", -1));
    }

    /** The id of the object or the layer; empty for the level, and in a kind's timeline. */
    public String target() {
        return TARGET.get(props);
    }

    /** The path of what it animates, such as {@code body.velocity.x}. */
    public String property() {
        return PROPERTY.get(props);
    }

    /** The keys, as the file orders them, each with a {@code frame} and a {@code value}. */
    public List<Props> keys() {
        return props.items(KEYS).stream()
                .filter(Props.class::isInstance)
                .map(Props.class::cast)
                .toList();
    }

    @Internal
    public Track withTarget(String id) {
        return new Track(TARGET.set(props, id));
    }

    @Internal
    public Track withKeys(List<Props> keys) {
        return new Track(props.with(KEYS, new Value.Items(List.copyOf(keys))));
    }
}
