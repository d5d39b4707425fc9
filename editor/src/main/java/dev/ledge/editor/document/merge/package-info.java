/** Joins two people's changes to one level or project. */
@NullMarked
package dev.ledge.editor.document.merge;

import org.jspecify.annotations.NullMarked;
