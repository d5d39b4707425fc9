/** Imports the fragments of the Ceramic engine. */
@NullMarked
package dev.ledge.editor.interop.ceramic;

import org.jspecify.annotations.NullMarked;
