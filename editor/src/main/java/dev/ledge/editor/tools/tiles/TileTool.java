package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.Tool;
import dev.ledge.editor.tools.ToolCommand;
import javafx.scene.Cursor;

/** A tool that works on the active tile layer. */
public sealed interface TileTool extends Tool permits PaintTool, PickTool, TileSelectTool {
    @Override
    default Cursor cursor(OpenLevel level, Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    /** Painting selects the layer, and a stray Delete must not take all of that. */
    @Override
    default boolean takes(OpenLevel level, ToolCommand command) {
        return command == ToolCommand.DELETE;
    }
}
