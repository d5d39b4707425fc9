/** Arcade physics: upright boxes that are swept one axis at a time, so that nothing tunnels or catches on seams. */
@NullMarked
package dev.ledge.runtime.physics;

import org.jspecify.annotations.NullMarked;
