/** Shows and plays games in JavaFX. No other package of the runtime uses JavaFX. */
@NullMarked
package dev.ledge.runtime.fx;

import org.jspecify.annotations.NullMarked;
