package dev.ledge.editor.analysis;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A finding, with what an editor can do about it.
 *
 * @param place where in the level it is, if that is not simply where its object is
 * @param fixes the obvious cures, the likeliest first
 */
public record Fault(Finding finding, @Nullable Box place, List<Fix> fixes) {
    /** A cure. Its edit finds things by their ids, so it is safe on a level that has changed since the check. */
    public record Fix(String label, UnaryOperator<Level> edit) {
        /** A cure that changes one object. */
        static Fix of(String label, String id, UnaryOperator<LevelObject> change) {
            return new Fix(label, level -> ObjectEdits.update(level, List.of(id), change));
        }
    }

    public Fault {
        fixes = List.copyOf(fixes);
    }
}
