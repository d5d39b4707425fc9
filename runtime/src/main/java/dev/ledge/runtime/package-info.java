/** The way in to the runtime: {@link dev.ledge.runtime.Ledge} loads levels. */
@NullMarked
package dev.ledge.runtime;

import org.jspecify.annotations.NullMarked;
