/** Brings levels in from other formats and takes them out. Each format has a package of its own. */
@NullMarked
package dev.ledge.editor.interop;

import org.jspecify.annotations.NullMarked;
