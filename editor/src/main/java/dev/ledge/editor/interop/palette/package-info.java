/** Palettes in the files of other programs. */
@NullMarked
package dev.ledge.editor.interop.palette;

import org.jspecify.annotations.NullMarked;
