/** Finds what is wrong with a level's design. */
@NullMarked
package dev.ledge.editor.analysis;

import org.jspecify.annotations.NullMarked;
