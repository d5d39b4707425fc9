/** Reads the JSON that describes a packed sheet, as Aseprite and TexturePacker write it. */
@NullMarked
package dev.ledge.editor.interop.atlas;

import org.jspecify.annotations.NullMarked;
