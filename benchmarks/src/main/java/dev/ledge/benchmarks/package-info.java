/** Measurements of speed. Each class with a {@code main} prints one table of docs/performance.md. */
@NullMarked
package dev.ledge.benchmarks;

import org.jspecify.annotations.NullMarked;
