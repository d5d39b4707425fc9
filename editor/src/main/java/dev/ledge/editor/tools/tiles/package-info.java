/** The tools that paint, pick and move tiles. */
@NullMarked
package dev.ledge.editor.tools.tiles;

import org.jspecify.annotations.NullMarked;
