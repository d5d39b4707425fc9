package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position in a JSON document, as the keys and list indices that lead to it. */
@Internal
public final class Place {
    public static final Place ROOT = new Place(null, "");

    private final @Nullable Place parent;

    /** A key or an index, which is spelt out only if there is something to report. */
    private final Object step;

    private Place(@Nullable Place parent, Object step) {
        this.parent = parent;
        this.step = step;
    }

    public Place at(String key) {
        return new Place(this, key);
    }

    public Place at(int index) {
        return new Place(this, index);
    }

    public Place at(List<String> keys) {
        Place place = this;
        for (String key : keys) {
            place = place.at(key);
        }
        return place;
    }

    /** The keys and indices that lead here from the top. */
    public List<String> steps() {
        if (parent == null) {
            return new ArrayList<>();
        }
        List<String> steps = parent.steps();
        steps.add(step.toString());
        return steps;
    }
}
