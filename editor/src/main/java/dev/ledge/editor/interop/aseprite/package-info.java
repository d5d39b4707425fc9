/** Reads Aseprite's own files. */
@NullMarked
package dev.ledge.editor.interop.aseprite;

import org.jspecify.annotations.NullMarked;
