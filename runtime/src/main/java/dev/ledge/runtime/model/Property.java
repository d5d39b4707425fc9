package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Vec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one description of a property. Reading, validation, the saved order of keys, the Inspector, animation and the
 * reference manual all follow from it.
 *
 * @param <T> the Java type of its values
 */
public final class Property<T> {
    /** The largest size of any number, which keeps positions exact to a millionth of a pixel. */
    public static final double LIMIT = 1e8;

    private final String name;
    private final PropertyType type;
    private final T fallback;
    private final Function<Value, @Nullable T> decoder;
    private final Function<T, Value> encoder;
    // Set only on a fresh copy, by the method of the same name.
    private String label;
    private String help = "";
    private String unit = "";
    private double min = -LIMIT;
    private double max = LIMIT;
    private List<String> choices = List.of();
    private boolean animatable;
    private boolean latecomer;
    private boolean forgiving;
    private BiPredicate<Props, Catalog> relevance = (props, catalog) -> true;

    private Property(
            String name,
            PropertyType type,
            T fallback,
            Function<Value, @Nullable T> decoder,
            Function<T, Value> encoder) {
        this.name = name;
        this.type = type;
        this.fallback = fallback;
        this.decoder = decoder;
        this.encoder = encoder;
        this.label = Names.label(name);
    }

    /** A number under the key {@code name}, which is {@code fallback} where none is stated. */
    public static Property<Double> number(String name, double fallback) {
        return new Property<>(name, PropertyType.NUMBER, fallback, Decoders::number, Value::of);
    }

    public static Property<Integer> integer(String name, int fallback) {
        return new Property<>(name, PropertyType.INTEGER, fallback, Decoders::integer, Value::of);
    }

    public static Property<List<Integer>> integers(String name, List<Integer> fallback) {
        return list(name, PropertyType.INTEGERS, fallback, integer(name, 0));
    }

    public static Property<List<Double>> numbers(String name, List<Double> fallback) {
        return list(name, PropertyType.NUMBERS, fallback, number(name, 0));
    }

    /** A list of texts that is empty by default. */
    public static Property<List<String>> texts(String name) {
        return list(name, PropertyType.TEXTS, List.of(), text(name, PropertyType.TEXT));
    }

    public static Property<List<Vec>> points(String name, List<Vec> fallback) {
        return list(name, PropertyType.POINTS, fallback, vector(name, 0, 0));
    }

    public static Property<Boolean> flag(String name, boolean fallback) {
        return new Property<>(name, PropertyType.BOOLEAN, fallback, Decoders::flag, Value::of);
    }

    /** A pair of numbers; one that is left out takes the default's. */
    public static Property<Vec> vector(String name, double x, double y) {
        Vec fallback = new Vec(x, y);
        return new Property<>(
                name,
                PropertyType.VECTOR,
                fallback,
                value -> Decoders.vector(value, fallback),
                pair -> Props.EMPTY.with("x", pair.x()).with("y", pair.y()));
    }

    /** Text that is empty by default: plain, a colour, or the name of a definition, as {@code type} says. */
    public static Property<String> text(String name, PropertyType type) {
        return new Property<>(name, type, "", Decoders::text, Value::of);
    }

    /** The name of a sound, or empty for silence. */
    public static Property<String> sound(String name, String fallback) {
        return new Property<String>(name, PropertyType.SOUND, fallback, Decoders::text, Value::of).latecomer();
    }

    /** One of the given words, the first by default. */
    public static Property<String> choice(String name, List<String> choices) {
        Property<String> property =
                new Property<>(name, PropertyType.CHOICE, choices.get(0), Decoders::text, Value::of);
        property.choices = List.copyOf(choices);
        return property;
    }

    /** Its key in a file. */
    public String name() {
        return name;
    }

    public PropertyType type() {
        return type;
    }

    /** Its value where none is stated. */
    public T fallback() {
        return fallback;
    }

    public String label() {
        return label;
    }

    /** A copy that the Inspector calls this. Otherwise {@code runSpeed} is called "Run speed". */
    public Property<T> label(String text) {
        return copy(copy -> copy.label = text);
    }

    public String help() {
        return help;
    }

    /** A copy that the Inspector explains with this sentence. */
    public Property<T> help(String text) {
        return copy(copy -> copy.help = text);
    }

    public String unit() {
        return unit;
    }

    /** A copy whose numbers are shown with a unit, such as {@code px/s}. Those in {@code °} animate the short way round. */
    public Property<T> unit(String symbol) {
        return copy(copy -> copy.unit = symbol);
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** A copy that refuses smaller numbers, in pairs and lists too. */
    public Property<T> atLeast(double least) {
        return copy(copy -> copy.min = least);
    }

    /** A copy that refuses larger numbers, in pairs and lists too. */
    public Property<T> atMost(double most) {
        return copy(copy -> copy.max = most);
    }

    /** The words that a {@link #choice} can be; none for any other property. */
    public List<String> choices() {
        return choices;
    }

    @Internal
    public boolean isAnimatable() {
        return animatable;
    }

    /** Lets timelines drive a property of text. Numbers, flags, colours and choices they can drive in any case. */
    public Property<T> animatable() {
        return copy(copy -> copy.animatable = true);
    }

    /**
     * Says that files older than the property may use its key for something else, as unknown keys are kept. A value of
     * another type is then ignored with a warning, so that such a file still opens.
     */
    @Internal
    public Property<T> latecomer() {
        return copy(copy -> copy.latecomer = true);
    }

    /** Makes a {@link #latecomer} of which a number out of its range is ignored too. */
    @Internal
    public Property<T> forgiving() {
        return latecomer().copy(copy -> copy.forgiving = true);
    }

    /** Whether this value is to be taken for another tool's; see {@link #latecomer}. */
    @Internal
    public boolean isForeign(Value value) {
        T decoded = decoder.apply(value);
        return latecomer
                && (decoded == null
                        || (forgiving && objection(value).isPresent())
                        || (decoded instanceof String text
                                && objectionToText(text).isPresent()));
    }

    /** Says that the property has an effect only when its section's values pass the test. */
    public Property<T> relevantWhen(Predicate<Props> test) {
        return relevantWhen((props, catalog) -> test.test(props));
    }

    /** Says that the property has an effect only when its section's values, and what they name, pass the test. */
    Property<T> relevantWhen(BiPredicate<Props, Catalog> test) {
        return copy(copy -> copy.relevance = test);
    }

    @Internal
    public boolean isRelevant(Props section, Catalog catalog) {
        return relevance.test(section, catalog);
    }

    /** The value that {@code props} states, or the default if it states none of the right type. */
    public T get(Props props) {
        Value value = props.get(name);
        T decoded = value == null ? null : decoder.apply(value);
        return decoded == null || (forgiving && isForeign(requireNonNull(value))) ? fallback : decoded;
    }

    /** A copy of {@code props} that states this value, which is not checked. */
    public Props set(Props props, T value) {
        return props.with(name, encoder.apply(value));
    }

    /** What {@link #get} gives, in stored form. */
    @Internal
    public Value value(Props props) {
        return encoder.apply(get(props));
    }

    /** Empty if the value is allowed; otherwise words that complete "It must be …". */
    @Internal
    public Optional<String> objection(Value value) {
        T decoded = decoder.apply(value);
        if (decoded == null) {
            return Optional.of(type.description());
        }
        if (decoded instanceof String text) {
            return objectionToText(text);
        }
        if (decoded instanceof Number number && number.doubleValue() >= min && number.doubleValue() <= max) {
            // The usual case is kept quick, since a forgiving property asks at every read.
            return Optional.empty();
        }
        double[] numbers = Decoders.numbersIn(decoded);
        if (Arrays.stream(numbers).anyMatch(number -> number < min)) {
            return Optional.of("at least " + Names.number(min));
        }
        if (Arrays.stream(numbers).anyMatch(number -> number > max)) {
            return Optional.of("at most " + Names.number(max));
        }
        return Optional.empty();
    }

    private static <T> Property<List<T>> list(String name, PropertyType type, List<T> fallback, Property<T> item) {
        return new Property<>(
                name,
                type,
                List.copyOf(fallback),
                value -> Decoders.list(value, item.decoder),
                list -> new Value.Items(list.stream().map(item.encoder).toList()));
    }

    private Optional<String> objectionToText(String text) {
        if (type == PropertyType.CHOICE && !choices.contains(text)) {
            return Optional.of("one of " + String.join(", ", choices));
        }
        boolean badColor = type == PropertyType.COLOR
                && !text.isEmpty()
                && !text.startsWith("@")
                && Rgba.parse(text).isEmpty();
        return badColor ? Optional.of(type.description()) : Optional.empty();
    }

    private Property<T> copy(Consumer<Property<T>> change) {
        Property<T> copy = new Property<>(name, type, fallback, decoder, encoder);
        copy.label = label;
        copy.help = help;
        copy.unit = unit;
        copy.min = min;
        copy.max = max;
        copy.choices = choices;
        copy.animatable = animatable;
        copy.latecomer = latecomer;
        copy.forgiving = forgiving;
        copy.relevance = relevance;
        change.accept(copy);
        return copy;
    }

    @Override
    public String toString() {
        return name;
    }
}
