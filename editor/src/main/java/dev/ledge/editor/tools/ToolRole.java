package dev.ledge.editor.tools;

/** What one of the three main tool keys asks for. The tool that answers can depend on the active layer. */
public enum ToolRole {
    SELECT,
    PLACE,
    ERASE
}
