/** Edits of rules and variables, and the renaming that must reach them. */
@NullMarked
package dev.ledge.editor.document.rules;

import org.jspecify.annotations.NullMarked;
