/** Draws a level or a game through a {@link dev.ledge.runtime.render.Painter}: the editor, the game and PNG output alike. */
@NullMarked
package dev.ledge.runtime.render;

import org.jspecify.annotations.NullMarked;
