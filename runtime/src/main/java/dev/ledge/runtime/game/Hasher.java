package dev.ledge.runtime.game;

import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.TreeMap;

/** Sums up a game's state, alike on every machine and in every run. */
final class Hasher implements State {
    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    private long hash;

    Hasher(long start) {
        hash = start;
    }

    /** Sums up which entities a level starts with, and where. */
    static long ofLayout(List<Entity> entities) {
        Hasher hasher = new Hasher(0);
        for (Entity entity : entities) {
            hasher.number(entity.id().hashCode());
            hasher.number(entity.x());
            hasher.number(entity.y());
            hasher.number(entity.width());
            hasher.number(entity.height());
        }
        return hasher.hash();
    }

    long hash() {
        return hash;
    }

    @Override
    public double number(double value) {
        // Adding zero turns -0.0 into 0.0. The shift brings a double's busy top bits down, where they can spread.
        long mixed = (hash + 1) * MULTIPLIER ^ Double.doubleToLongBits(value + 0.0);
        hash = (mixed ^ mixed >>> 32) * MULTIPLIER;
        return value;
    }

    @Override
    public Props props(Props value) {
        add(value);
        return value;
    }

    /** Keys are taken in sorted order, since their order in a file means nothing. */
    private void add(Value value) {
        if (value instanceof Props props) {
            new TreeMap<>(props.toMap()).forEach((key, entry) -> {
                number(key.hashCode());
                add(entry);
            });
        } else {
            number(JsonText.line(value).hashCode());
        }
    }
}
