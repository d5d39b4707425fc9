package dev.ledge.editor.panels.outliner;

/** The lines of the Outliner from the top down. They are worked out when they are asked for. */
interface Rows {
    int size();

    Row get(int index);

    /** Where a row is; -1 if it is not listed. */
    int indexOf(Row row);
}
