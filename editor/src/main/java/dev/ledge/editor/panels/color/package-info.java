/** The colour picker, which the Palette panel and the Inspector share. */
@NullMarked
package dev.ledge.editor.panels.color;

import org.jspecify.annotations.NullMarked;
