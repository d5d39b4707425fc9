/** The Ledge editor and its command line. */
@NullMarked
package dev.ledge.editor;

import org.jspecify.annotations.NullMarked;
