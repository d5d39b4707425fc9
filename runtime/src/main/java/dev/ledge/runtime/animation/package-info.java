/** Values over time: easings, curves through keys, and the clock of a timeline. */
@NullMarked
package dev.ledge.runtime.animation;

import org.jspecify.annotations.NullMarked;
