/** A game that plays an exported scene, with one rule of its own. */
@NullMarked
package dev.ledge.samples.meadow;

import org.jspecify.annotations.NullMarked;
