package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** A use of the mouse's main button in the viewport. A whole drag makes one undo step. */
public interface Tool {
    /** What the status bar says about using it. */
    String hint(OpenLevel level);

    /** Starts a drag; returns null if there is nothing to do. */
    @Nullable
    Drag press(OpenLevel level, Pointer pointer);

    /** Draws what the tool shows while no button is down; {@code pointer} is null if the mouse is elsewhere. */
    void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay);

    Cursor cursor(OpenLevel level, Pointer pointer);
}
