package dev.ledge.editor.tools;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.render.Placed;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Deletes the front object wherever the mouse is clicked or dragged. */
public final class EraseTool implements Tool {
    /** How finely a stroke is followed, in screen pixels. */
    private static final double STRIDE = 4;

    @Override
    public String hint(OpenLevel level) {
        return "Click or drag over objects to delete them. Esc or a right click goes back to selecting.";
    }

    @Override
    public Drag press(OpenLevel level, Pointer first) {
        return new Drag() {
            private final Map<String, Box> doomed = new HashMap<>();
            private Vec last = first.at();

            @Override
            public void move(Pointer pointer) {
                Vec way = pointer.at().minus(last);
                int strides = (int) Math.ceil(way.length() / pointer.reach(STRIDE));
                for (int i = 0; i <= strides; i++) {
                    Vec at = last.plus(way.times(i / Math.max(1.0, strides)));
                    front(level, new Pointer(at, pointer.zoom(), pointer.snap(), false, false))
                            .ifPresent(placed ->
                                    doomed.put(placed.id(), placed.footprint().bounds()));
                }
                last = pointer.at();
            }

            @Override
            public void release(Pointer pointer) {
                move(pointer);
                level.edit("Erase", before -> ObjectEdits.remove(before, doomed.keySet()));
            }

            @Override
            public void paint(Overlay overlay) {
                doomed.values().forEach(overlay::band);
            }
        };
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer != null) {
            front(level, pointer)
                    .ifPresent(placed -> overlay.band(placed.footprint().bounds()));
        }
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    private static Optional<Placed> front(OpenLevel level, Pointer pointer) {
        return Picker.under(level, pointer).stream().findFirst();
    }

    @Override
    public boolean hasRole(ToolRole role) {
        return role == ToolRole.ERASE;
    }
}
