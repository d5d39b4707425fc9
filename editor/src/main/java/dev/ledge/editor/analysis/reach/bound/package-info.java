/**
 * Proves that a player cannot get somewhere. Every estimate here errs on the player's side, so a change to how bodies
 * move, or a new behaviour, must be allowed for in this package before any proof may rest on it.
 */
@NullMarked
package dev.ledge.editor.analysis.reach.bound;

import org.jspecify.annotations.NullMarked;
