package dev.ledge.editor.interop.foreign;

import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.model.Project;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The part in play that each class of objects, each tile layer and each class of tiles is given.
 *
 * @param choices one of each {@link Mappable}'s own
 */
public record Mapping(Map<Mappable, String> choices) {
    /** Takes no part in play. */
    public static final String NONE = "none";

    /** For a layer: collides as each of its tiles says. */
    public static final String BY_TILE = "tiles";

    public Mapping {
        choices = Collections.unmodifiableMap(new LinkedHashMap<>(choices));
    }

    /** What the names suggest. */
    public static Mapping guess(Imported imported) {
        return new Guesser(imported).guess();
    }

    public String of(Mappable mappable) {
        return choices.getOrDefault(mappable, NONE);
    }

    public Mapping with(Mappable mappable, String choice) {
        if (!mappable.choices().contains(choice)) {
            throw new IllegalArgumentException(choice + " is not among " + mappable.choices());
        }
        Map<Mappable, String> changed = new LinkedHashMap<>(choices);
        changed.put(mappable, choice);
        return new Mapping(changed);
    }

    /** The project as it is to be played. One with nothing to map stays as it is. */
    public Converted<Project> applyTo(Imported imported) {
        if (choices.isEmpty()) {
            return new Converted<>(imported.project(), List.of());
        }
        return new KindMapper(this, new CollisionMapper(this).apply(imported.project())).apply();
    }

    /** The choices for one sort of thing, in order. */
    <T extends Mappable> Map<T, String> forAll(Class<T> sort) {
        Map<T, String> found = new LinkedHashMap<>();
        choices.forEach((mappable, choice) -> {
            if (sort.isInstance(mappable)) {
                found.put(sort.cast(mappable), choice);
            }
        });
        return found;
    }
}
