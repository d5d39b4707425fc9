package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A typed property that a designer has declared on a kind or an object, for the game's own code to read. Entries merge
 * field by field, so an object that inherits one states only its {@code value}.
 *
 * @param entry its declaration and its value, with all that they inherit
 */
public record CustomProperty(String name, CustomType type, Props entry) {
    /** The key under which a kind or an object has its custom properties, by name. */
    @Internal
    public static final String KEY = "custom";

    /** The key of an entry's value. */
    @Internal
    public static final String VALUE = "value";

    @Internal
    public static final Property<String> TYPE = Property.choice(
                    "type", Stream.of(CustomType.values()).map(CustomType::word).toList())
            .help("What it holds.");

    @Internal
    public static final Property<String> OF = Property.choice(
                    "of",
                    TYPE.choices().stream()
                            .filter(word -> !word.equals(CustomType.LIST.word()))
                            .toList())
            .label("List of")
            .help("The type of a list's items.");

    @Internal
    public static final Property<List<String>> CHOICES =
            Property.texts("choices").help("The words that an enum can be.");

    @Internal
    public static final Property<Double> MIN =
            Property.number("min", -Property.LIMIT).label("Least").help("The least that a number can be.");

    @Internal
    public static final Property<Double> MAX =
            Property.number("max", Property.LIMIT).label("Most").help("The most that a number can be.");

    @Internal
    public static final Property<String> HELP =
            Property.text("help", PropertyType.TEXT).help("What the Inspector says about it.");

    /** All that an entry can state besides its value. */
    @Internal
    public static final Section DECLARATION = Section.of(
            "Custom property",
            "An entry of a kind's or an object's \"custom\", which also has a \"value\".",
            TYPE,
            OF,
            CHOICES,
            MIN,
            MAX,
            HELP);

    /** Those of an object or a kind, from its resolved properties. Entries with no known type are left out. */
    @Internal
    public static List<CustomProperty> allIn(Props resolved) {
        return resolved.child(KEY).keys().stream()
                .flatMap(name -> find(resolved, name).stream())
                .toList();
    }

    @Internal
    public static Optional<CustomProperty> find(Props resolved, String name) {
        Props entry = resolved.child(KEY).child(name);
        return CustomType.named(entry.text(TYPE.name(), "")).map(type -> new CustomProperty(name, type, entry));
    }

    /** The keys that lead from its owner to its value. */
    @Internal
    public List<String> path() {
        return List.of(KEY, name, VALUE);
    }

    /** The type of a list's items; of any other property, its own. */
    public CustomType itemType() {
        return type == CustomType.LIST
                ? CustomType.named(OF.get(entry))
                        .filter(item -> item != CustomType.LIST)
                        .orElse(CustomType.NUMBER)
                : type;
    }

    /** Describes its value, or each of a list's, under the name {@link #VALUE}. */
    @Internal
    public Property<?> item() {
        double least = MIN.get(entry);
        double most = MAX.get(entry);
        List<String> choices = CHOICES.get(entry);
        Property<?> item =
                switch (itemType()) {
                    case NUMBER ->
                        Property.number(VALUE, Math.max(least, Math.min(most, 0)))
                                .atLeast(least)
                                .atMost(most);
                    case INTEGER ->
                        Property.integer(VALUE, (int) Math.max(Math.ceil(least), Math.min(Math.floor(most), 0)))
                                .atLeast(least)
                                .atMost(most);
                    case BOOLEAN -> Property.flag(VALUE, false);
                    case COLOR -> Property.text(VALUE, PropertyType.COLOR);
                    case ENUM -> Property.choice(VALUE, choices.isEmpty() ? List.of("") : choices);
                    case POINT -> Property.vector(VALUE, 0, 0).unit("px");
                    case OBJECT -> Property.text(VALUE, PropertyType.OBJECT);
                    case TEXT, FILE, LIST -> Property.text(VALUE, PropertyType.TEXT);
                };
        return item.forgiving().label(name).help(HELP.get(entry));
    }

    /** Its value; if it states none of the right type, zero, false, nothing or the first choice. */
    public Value value() {
        return type == CustomType.LIST ? new Value.Items(items()) : item().value(entry);
    }

    /** A list's values; of any other property, its one value. */
    public List<Value> items() {
        Property<?> item = item();
        return type == CustomType.LIST
                ? entry.items(VALUE).stream()
                        .map(value -> item.value(Props.EMPTY.with(VALUE, value)))
                        .toList()
                : List.of(item.value(entry));
    }

    /** Empty if the value is allowed; otherwise words that complete "It must be …". */
    @Internal
    public Optional<String> objection(Value value) {
        Property<?> item = item();
        if (type != CustomType.LIST) {
            return item.objection(value);
        }
        return value instanceof Value.Items list
                ? list.values().stream()
                        .flatMap(each -> item.objection(each).stream())
                        .findFirst()
                        .map(mustBe -> "a list in which each item is " + mustBe)
                : Optional.of("a list in [ ]");
    }

    /** The texts among its {@link #items} that are not empty, such as the ids that it refers to. */
    @Internal
    public List<String> names() {
        return items().stream()
                .filter(Value.Text.class::isInstance)
                .map(text -> ((Value.Text) text).value())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /**
     * Changes the texts that an owner itself states in its custom properties of one type, lists included.
     *
     * @param inherited what {@code own} is laid over, which may hold the declarations
     */
    @Internal
    public static Props replaceTexts(Props own, Props inherited, CustomType type, UnaryOperator<String> change) {
        if (!own.has(KEY)) {
            return own;
        }
        Props result = own;
        for (CustomProperty property : allIn(own.over(inherited))) {
            Value stated = own.at(property.path());
            if (stated != null && property.itemType() == type) {
                result = result.withAt(property.path(), replaced(stated, change));
            }
        }
        return result;
    }

    private static Value replaced(Value value, UnaryOperator<String> change) {
        if (value instanceof Value.Items list) {
            return new Value.Items(
                    list.values().stream().map(item -> replaced(item, change)).toList());
        }
        return value instanceof Value.Text text && !text.value().isEmpty()
                ? Value.of(change.apply(text.value()))
                : value;
    }
}
