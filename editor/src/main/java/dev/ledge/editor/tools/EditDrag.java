package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A drag that shows an edit as it goes, and makes it one step. Whatever began it draws its marks. */
final class EditDrag implements Drag {
    private final OpenLevel level;
    private final String label;
    private final Vec start;
    private final Function<Pointer, UnaryOperator<Level>> edit;
    private boolean begun;

    /** A mere click makes the edit only if {@code onClick}. */
    EditDrag(
            OpenLevel level,
            String label,
            Pointer pressed,
            boolean onClick,
            Function<Pointer, UnaryOperator<Level>> edit) {
        this.level = level;
        this.label = label;
        this.start = pressed.at();
        this.edit = edit;
        begun = onClick;
    }

    @Override
    public void move(Pointer pointer) {
        begun |= pointer.hasLeft(start);
        if (begun) {
            level.preview(edit.apply(pointer));
        }
    }

    @Override
    public void release(Pointer pointer) {
        if (begun || pointer.hasLeft(start)) {
            level.edit(label, edit.apply(pointer));
        }
    }

    @Override
    public void paint(Overlay overlay) {
        // The preview is all that there is to show.
    }
}
