/** Projects, levels and what they hold, as immutable values, with the descriptors of their properties. */
@NullMarked
package dev.ledge.runtime.model;

import org.jspecify.annotations.NullMarked;
