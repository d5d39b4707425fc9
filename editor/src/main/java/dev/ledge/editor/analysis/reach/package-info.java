/** Finds out which coins, keys and exits a player can get to, by searching the inputs of the real game. */
@NullMarked
package dev.ledge.editor.analysis.reach;

import org.jspecify.annotations.NullMarked;
