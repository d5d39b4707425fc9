package dev.ledge.runtime.model;

import java.util.List;
import java.util.stream.Stream;

/** The keys of one property of one object. */
public record Track(Props props) {
    public static final Property<String> TARGET =
            Property.text("target", PropertyType.TEXT).help("The id of the object.");
    public static final Property<String> PROPERTY =
            Property.text("property", PropertyType.TEXT).help("The name of the property.");
    public static final Section SECTION = Section.of("Track", "An entry of a timeline's \"tracks\".", TARGET, PROPERTY);

    /** The name of the list of keys. */
    public static final String KEYS = "keys";

    /** Every easing that a key can name. */
    public static final List<String> EASINGS = Stream.concat(
                    Stream.of("linear", "step"),
                    Stream.of("quad", "cubic", "quart", "quint", "sine", "expo", "back", "bounce", "elastic")
                            .flatMap(curve -> Stream.of(curve + "In", curve + "Out", curve + "InOut")))
            .toList();

    public static final Property<Double> FRAME =
            Property.number("frame", 0).atLeast(0).help("When the property has this value.");
    public static final Property<Double> VALUE = Property.number("value", 0).help("The property's value.");
    public static final Property<String> EASING =
            Property.choice("easing", EASINGS).help("Shapes the way into this key.");
    public static final Section KEY = Section.of("Key", "An entry of a track's \"keys\".", FRAME, VALUE, EASING);

    public String target() {
        return TARGET.get(props);
    }

    public String property() {
        return PROPERTY.get(props);
    }

    /** The keys, as the file orders them. */
    public List<Props> keys() {
        return props.items(KEYS).stream()
                .filter(Props.class::isInstance)
                .map(Props.class::cast)
                .toList();
    }

    public Track withTarget(String id) {
        return new Track(TARGET.set(props, id));
    }

    public Track withKeys(List<Props> keys) {
        return new Track(props.with(KEYS, new Value.Items(List.copyOf(keys))));
    }
}
