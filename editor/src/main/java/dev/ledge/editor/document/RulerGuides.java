package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.stream.Stream;

/** Lines that a designer lays over a level to line things up on. They are saved with it, and mean nothing in play. */
public final class RulerGuides {
    private static final Property<List<Double>> X = Property.numbers("x", List.of());
    private static final Property<List<Double>> Y = Property.numbers("y", List.of());
    /** The key under which a level lists them. */
    public static final String KEY = "rulerGuides";

    private RulerGuides() {}

    /** Where the plumb guides are {@code across} the level, or else where the level ones are down it. */
    public static List<Double> in(Level level, boolean across) {
        return (across ? X : Y).get(level.props().child(KEY));
    }

    public static boolean anyIn(Level level) {
        return !in(level, true).isEmpty() || !in(level, false).isEmpty();
    }

    public static Level add(Level level, boolean across, double position) {
        return with(
                level,
                across,
                Stream.concat(
                                in(level, across).stream(),
                                Stream.of(ObjectEdits.tidy(position, ObjectProperties.X) + 0.0))
                        .distinct()
                        .sorted()
                        .toList());
    }

    public static Level remove(Level level, boolean across, double position) {
        return with(
                level,
                across,
                in(level, across).stream().filter(other -> other != position).toList());
    }

    /** Adds a guide along each side of a box. */
    public static Level addAround(Level level, Box box) {
        return add(add(add(add(level, true, box.x()), true, box.right()), false, box.y()), false, box.bottom());
    }

    /** Moves every guide, as when the level grows at its left or top. */
    public static Level move(Level level, Vec by) {
        return with(
                with(level, true, in(level, true).stream().map(x -> x + by.x()).toList()),
                false,
                in(level, false).stream().map(y -> y + by.y()).toList());
    }

    public static Level clear(Level level) {
        return with(with(level, true, List.of()), false, List.of());
    }

    private static Level with(Level level, boolean across, List<Double> positions) {
        if (positions.equals(in(level, across))) {
            return level;
        }
        Property<List<Double>> axis = across ? X : Y;
        Props stated = level.props().child(KEY);
        Props guides = positions.isEmpty() ? stated.without(axis.name()) : axis.set(stated, positions);
        return level.withProps(
                guides.isEmpty() ? level.props().without(KEY) : level.props().with(KEY, guides));
    }
}
