/** A running level: the tick, its entities and their behaviours, input, replays and snapshots. */
@NullMarked
package dev.ledge.runtime.game;

import org.jspecify.annotations.NullMarked;
