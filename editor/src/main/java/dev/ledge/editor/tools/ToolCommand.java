package dev.ledge.editor.tools;

/** A command of the menus and keys that the tool in hand may take over from the selected objects. */
public enum ToolCommand {
    FLIP_ACROSS,
    FLIP_OVER,
    TURN_RIGHT,
    TURN_LEFT,
    CUT,
    COPY,
    PASTE,
    DUPLICATE,
    DELETE,
    SELECT_ALL,
    SELECT_NONE,
    /** Enter. */
    CONFIRM,
    /** Esc, while nothing is being dragged. A tool that does not take it is put down. */
    ESCAPE
}
