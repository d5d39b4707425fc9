/** The Library: the kinds that can be placed. */
@NullMarked
package dev.ledge.editor.panels.library;

import org.jspecify.annotations.NullMarked;
