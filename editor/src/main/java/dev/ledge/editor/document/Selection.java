package dev.ledge.editor.document;

import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the designer has picked: some objects, or a layer, or neither, which stands for the level.
 *
 * @param layer the id of the layer, if a layer is picked
 */
public record Selection(Set<String> objects, @Nullable String layer) {
    public static final Selection NONE = new Selection(Set.of(), null);

    public Selection {
        objects = Collections.unmodifiableSet(new LinkedHashSet<>(objects));
    }

    public static Selection of(Collection<String> ids) {
        return new Selection(new LinkedHashSet<>(ids), null);
    }

    public static Selection ofObjects(Collection<LevelObject> objects) {
        return of(objects.stream().map(LevelObject::id).toList());
    }

    public static Selection ofLayer(String id) {
        return new Selection(Set.of(), id);
    }

    /** Without whatever the level no longer has. */
    public Selection within(Level level) {
        if (layer != null) {
            return level.layer(layer) == null ? NONE : this;
        }
        List<String> kept =
                objects.stream().filter(id -> level.object(id) != null).toList();
        return kept.size() == objects.size() ? this : of(kept);
    }
}
