package dev.ledge.editor.panels.outliner;

import org.jspecify.annotations.Nullable;

/**
 * A line of the Outliner.
 *
 * @param object the id of an object on the layer; null for the layer's own line
 */
record Row(String layer, @Nullable String object) {}
