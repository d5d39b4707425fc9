/** Edits of tile layers and tilesets, and autotiling. */
@NullMarked
package dev.ledge.editor.document.tiles;

import org.jspecify.annotations.NullMarked;
