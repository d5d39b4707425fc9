/** The History panel: the steps that can be undone and redone. */
@NullMarked
package dev.ledge.editor.panels.history;

import org.jspecify.annotations.NullMarked;
