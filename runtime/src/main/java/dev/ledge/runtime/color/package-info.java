/** Colours: their text forms, their models, and the ways to derive and choose them. */
@NullMarked
package dev.ledge.runtime.color;

import org.jspecify.annotations.NullMarked;
