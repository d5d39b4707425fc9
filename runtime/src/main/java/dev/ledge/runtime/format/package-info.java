/** Reads and writes Ledge's JSON files, and says where and why one is wrong. */
@NullMarked
package dev.ledge.runtime.format;

import org.jspecify.annotations.NullMarked;
