package dev.ledge.editor.panels.inspector;

import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks from many objects a few that show every way in which they differ, so that a huge selection is quick to show. */
final class Variety {
    /** Enough to tell that a value is mixed, and to meet each word of a choice. */
    private static final int MOST_VALUES = 8;

    private final Set<Value> values = new HashSet<>();
    private final Map<String, Variety> within = new HashMap<>();

    private Variety() {}

    /** In their order. */
    static List<LevelObject> sample(Stream<LevelObject> objects) {
        Map<String, Variety> byKind = new HashMap<>();
        List<LevelObject> sample = new ArrayList<>();
        objects.forEachOrdered(object -> {
            if (byKind.computeIfAbsent(object.kind(), unused -> new Variety()).isNew(object.props())) {
                sample.add(object);
            }
        });
        return sample;
    }

    /** Notes a value, or with null its absence, and says whether it adds to what has been seen. */
    private boolean isNew(@Nullable Value value) {
        boolean news = values.size() < MOST_VALUES
                && values.add(value instanceof Props ? Props.EMPTY : value == null ? Value.Null.NULL : value);
        if (value instanceof Props props) {
            props.forEach((key, unused) -> within.computeIfAbsent(key, name -> new Variety()));
            for (Map.Entry<String, Variety> entry : within.entrySet()) {
                news |= entry.getValue().isNew(props.get(entry.getKey()));
            }
        }
        return news;
    }
}
