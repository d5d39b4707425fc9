/** Imports LDtk projects. */
@NullMarked
package dev.ledge.editor.interop.ldtk;

import org.jspecify.annotations.NullMarked;
