/** What is open, how it is edited and undone, and how it reaches the disk. No controls. */
@NullMarked
package dev.ledge.editor.document;

import org.jspecify.annotations.NullMarked;
