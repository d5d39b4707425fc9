/** The Palette panel and its dialogs. */
@NullMarked
package dev.ledge.editor.panels.palette;

import org.jspecify.annotations.NullMarked;
