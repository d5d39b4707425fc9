package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import org.jspecify.annotations.Nullable;

/** Marks over the level that can be dragged while the select tool is in hand, such as the points of a path. */
public interface Gizmo {
    /** Starts a drag if one of its marks is under the pointer; otherwise the press is left to the tool. */
    default @Nullable Drag press(OpenLevel level, Pointer pointer) {
        return null;
    }

    /** Draws its marks, also during a drag. */
    void paint(OpenLevel level, Overlay overlay);
}
