/** Images by file, loaded in the background. */
@NullMarked
package dev.ledge.runtime.assets;

import org.jspecify.annotations.NullMarked;
