package dev.ledge.runtime.animation;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Ledge's own types of track. Each holds its first value if it is given values that it cannot blend. */
final class TrackTypes {
    static final TrackType HELD = (from, to, amount, catalog) -> from;

    static final TrackType NUMBER = TrackTypes::number;

    static final Map<String, TrackType> BUILT_IN = Map.of(
            "number",
            NUMBER,
            "degrees",
            TrackTypes::degrees,
            "frame",
            TrackTypes::frame,
            "pair",
            TrackTypes::pair,
            "numbers",
            TrackTypes::numbers,
            "color",
            TrackTypes::color,
            "boolean",
            HELD,
            "name",
            HELD);

    private TrackTypes() {}

    private static Value number(Value from, Value to, double amount, Catalog catalog) {
        return from instanceof Value.Num a && to instanceof Value.Num b
                ? Value.of(a.value() + (b.value() - a.value()) * amount)
                : from;
    }

    private static Value degrees(Value from, Value to, double amount, Catalog catalog) {
        return from instanceof Value.Num a && to instanceof Value.Num b
                ? Value.of(a.value() + StrictMath.IEEEremainder(b.value() - a.value(), 360) * amount)
                : from;
    }

    /** Counts through the frames between, giving each the same time whichever way it counts. */
    private static Value frame(Value from, Value to, double amount, Catalog catalog) {
        if (from instanceof Value.Num a && to instanceof Value.Num b) {
            double steps = (b.value() - a.value()) * amount;
            // The allowance keeps rounding from showing a frame one tick late.
            return Value.of(a.value() + (double) (long) (steps + Math.signum(steps) * 1e-9));
        }
        return from;
    }

    private static Value pair(Value from, Value to, double amount, Catalog catalog) {
        if (from instanceof Props a && to instanceof Props b) {
            Map<String, Value> parts = a.toMap();
            parts.replaceAll((axis, part) -> number(part, requireNonNullElse(b.get(axis), part), amount, catalog));
            return Props.of(parts);
        }
        return from;
    }

    /** Items that the next key lacks stay as they are until it is reached. */
    private static Value numbers(Value from, Value to, double amount, Catalog catalog) {
        if (from instanceof Value.Items a && to instanceof Value.Items b) {
            List<Value> items = new ArrayList<>(a.values());
            for (int i = 0; i < Math.min(items.size(), b.values().size()); i++) {
                items.set(i, number(items.get(i), b.values().get(i), amount, catalog));
            }
            return new Value.Items(items);
        }
        return from;
    }

    private static Value color(Value from, Value to, double amount, Catalog catalog) {
        Rgba start = from instanceof Value.Text text ? catalog.color(text.value()) : null;
        Rgba end = to instanceof Value.Text text ? catalog.color(text.value()) : null;
        return start == null || end == null
                ? from
                : Value.of(start.blend(end, amount).toString());
    }
}
