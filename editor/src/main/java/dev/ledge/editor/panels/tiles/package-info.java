/** The Tiles panel, the tileset editor and their dialogs. */
@NullMarked
package dev.ledge.editor.panels.tiles;

import org.jspecify.annotations.NullMarked;
