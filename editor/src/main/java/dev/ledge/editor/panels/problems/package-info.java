/** The Problems panel: what is wrong with the level in front, kept up to date as it is edited. */
@NullMarked
package dev.ledge.editor.panels.problems;

import org.jspecify.annotations.NullMarked;
