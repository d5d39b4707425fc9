/** Tiled's maps, as TMX and as JSON. */
@NullMarked
package dev.ledge.editor.interop.tiled;

import org.jspecify.annotations.NullMarked;
