/** Plays the level that is being edited, through the runtime. */
@NullMarked
package dev.ledge.editor.preview;

import org.jspecify.annotations.NullMarked;
