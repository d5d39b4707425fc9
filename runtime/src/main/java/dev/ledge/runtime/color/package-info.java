/** Colours and their text forms. */
@NullMarked
package dev.ledge.runtime.color;

import org.jspecify.annotations.NullMarked;
