/** Points, boxes and a spatial index. Lengths are pixels, and y points down. */
@NullMarked
package dev.ledge.runtime.geometry;

import org.jspecify.annotations.NullMarked;
