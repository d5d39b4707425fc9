/** The Sprites panel: slicing, clips, boxes, fit and the pixel editor. */
@NullMarked
package dev.ledge.editor.panels.sprites;

import org.jspecify.annotations.NullMarked;
