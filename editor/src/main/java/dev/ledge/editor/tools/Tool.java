package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Vec;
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

    /** Whether the right button is the tool's own. If not, it opens a menu or puts the tool down. */
    default boolean usesRightButton(OpenLevel level) {
        return false;
    }

    /** Starts a drag with the right button; returns null if there is nothing to do. */
    default @Nullable Drag pressRight(OpenLevel level, Pointer pointer) {
        return null;
    }

    /** Is offered the second press of a double click. Says whether it took it; if not, that is a press like any other. */
    default boolean doubleClick(OpenLevel level, Pointer pointer) {
        return false;
    }

    /** Whether it would carry out a command just now. Asked after every change, so it must be cheap. */
    default boolean takes(OpenLevel level, ToolCommand command) {
        return false;
    }

    /** Carries out a command that it {@link #takes}. */
    default void perform(OpenLevel level, ToolCommand command) {}

    /**
     * Is offered an arrow key, and says whether it took it.
     *
     * @param direction one step along an axis
     * @param far whether Shift is held
     */
    default boolean nudge(OpenLevel level, Vec direction, boolean far) {
        return false;
    }

    /** Whether it is the tool that this key stands for, so that the key's button shows as pressed. */
    default boolean hasRole(ToolRole role) {
        return false;
    }
}
