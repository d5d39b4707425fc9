/** The canvas on which a level is edited: its camera, its overlays, and the mouse's way to the tools. */
@NullMarked
package dev.ledge.editor.viewport;

import org.jspecify.annotations.NullMarked;
