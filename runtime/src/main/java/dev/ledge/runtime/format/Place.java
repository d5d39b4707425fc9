package dev.ledge.runtime.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position in a JSON document, as the keys and list indices that lead to it. */
public final class Place {
    public static final Place ROOT = new Place(null, "");

    private final @Nullable Place parent;
    private final String step;

    private Place(@Nullable Place parent, String step) {
        this.parent = parent;
        this.step = step;
    }

    public Place at(String key) {
        return new Place(this, key);
    }

    public Place at(int index) {
        return at(Integer.toString(index));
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
        steps.add(step);
        return steps;
    }
}
