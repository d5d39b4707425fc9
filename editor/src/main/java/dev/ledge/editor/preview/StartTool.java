package dev.ledge.editor.preview;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.Tool;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Waits for a click that says where play is to start. */
public final class StartTool implements Tool {
    private final Consumer<Vec> chosen;

    public StartTool(Consumer<Vec> chosen) {
        this.chosen = chosen;
    }

    @Override
    public String hint(OpenLevel level) {
        return "Click where the player is to start. The level is not changed. Esc or a right click cancels.";
    }

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        chosen.accept(pointer.at());
        return null;
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer != null) {
            overlay.caption(Box.between(pointer.at(), pointer.at()), "Play from here");
        }
    }

    @Override
    public Cursor cursor(OpenLevel level, Pointer pointer) {
        return Cursor.CROSSHAIR;
    }
}
