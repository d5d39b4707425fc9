/** Turns image files into sprites. */
@NullMarked
package dev.ledge.editor.interop.sprite;

import org.jspecify.annotations.NullMarked;
