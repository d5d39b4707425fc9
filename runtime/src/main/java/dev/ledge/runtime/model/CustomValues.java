package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object's custom properties. Asking for one that it lacks, or as another type than it has, throws an
 * {@link IllegalArgumentException} that says so.
 */
public final class CustomValues {
    private static final Set<CustomType> TEXTUAL =
            Set.of(CustomType.TEXT, CustomType.ENUM, CustomType.FILE, CustomType.OBJECT, CustomType.COLOR);
    private static final Set<CustomType> NUMERIC = Set.of(CustomType.NUMBER, CustomType.INTEGER);

    private final String owner;
    private final Props resolved;
    private final Catalog catalog;

    /** Reads from resolved properties; {@code owner} is what messages call the object. */
    @Internal
    public CustomValues(String owner, Props resolved, Catalog catalog) {
        this.owner = owner;
        this.resolved = resolved;
        this.catalog = catalog;
    }

    /** Each with its type and its value, those of its kind first. */
    public List<CustomProperty> all() {
        return CustomProperty.allIn(resolved);
    }

    public boolean has(String name) {
        return CustomProperty.find(resolved, name).isPresent();
    }

    /** A number or an integer. */
    public double number(String name) {
        return read(name, false, NUMERIC, "a number", Decoders::number).get(0);
    }

    public int integer(String name) {
        return read(name, false, Set.of(CustomType.INTEGER), "an integer", Decoders::integer)
                .get(0);
    }

    public boolean flag(String name) {
        return read(name, false, Set.of(CustomType.BOOLEAN), "a boolean", Decoders::flag)
                .get(0);
    }

    /** Text, an enum's word, a file's path, an object's id, or a colour as it is written. Empty if none is set. */
    public String text(String name) {
        return read(name, false, TEXTUAL, "text", Decoders::text).get(0);
    }

    /** A colour, with any swatch looked up. Empty if none is set. */
    public Optional<Rgba> color(String name) {
        return Optional.ofNullable(catalog.color(read(name, false, Set.of(CustomType.COLOR), "a colour", Decoders::text)
                .get(0)));
    }

    /** In pixels from the object's top left. */
    public Vec point(String name) {
        return read(name, false, Set.of(CustomType.POINT), "a point", CustomValues::pair)
                .get(0);
    }

    /** A list of numbers or of integers. */
    public List<Double> numbers(String name) {
        return read(name, true, NUMERIC, "a list of numbers", Decoders::number);
    }

    public List<Boolean> flags(String name) {
        return read(name, true, Set.of(CustomType.BOOLEAN), "a list of booleans", Decoders::flag);
    }

    /** A list of anything that {@link #text} reads. */
    public List<String> texts(String name) {
        return read(name, true, TEXTUAL, "a list of texts", Decoders::text);
    }

    public List<Vec> points(String name) {
        return read(name, true, Set.of(CustomType.POINT), "a list of points", CustomValues::pair);
    }

    private <T> List<T> read(
            String name, boolean list, Set<CustomType> types, String wanted, Function<Value, @Nullable T> decoder) {
        CustomProperty property = CustomProperty.find(resolved, name).orElseThrow(() -> missing(name));
        boolean isList = property.type() == CustomType.LIST;
        if (isList != list || !types.contains(property.itemType())) {
            throw new IllegalArgumentException(
                    "The custom property \"" + name + "\" of " + owner + " has type " + (isList ? "list of " : "")
                            + property.itemType().word() + ", so it cannot be read as " + wanted + ".");
        }
        return property.items().stream()
                .map(item -> requireNonNull(decoder.apply(item)))
                .toList();
    }

    private IllegalArgumentException missing(String name) {
        return new IllegalArgumentException(owner + " has no custom property \"" + name + "\"."
                + Names.closest(name, all().stream().map(CustomProperty::name).toList())
                        .map(near -> " Did you mean \"" + near + "\"?")
                        .orElse(""));
    }

    private static @Nullable Vec pair(Value value) {
        return Decoders.vector(value, Vec.ZERO);
    }
}
