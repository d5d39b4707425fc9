/** The Outliner: the level's layers and their objects, front first. */
@NullMarked
package dev.ledge.editor.panels.outliner;

import org.jspecify.annotations.NullMarked;
