/** Edits of kinds, of their parts and of custom properties, across a project. */
@NullMarked
package dev.ledge.editor.document.kinds;

import org.jspecify.annotations.NullMarked;
