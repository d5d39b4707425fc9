package dev.ledge.editor.shell.dock;

/** Where a panel stands in the default layout. Panels with the same home are tabs of one group. */
public enum Home {
    LEFT_TOP,
    LEFT_BOTTOM,
    RIGHT,
    /** Under the centre only, between the side columns. */
    BOTTOM
}
