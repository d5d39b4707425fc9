/** The mark that tells the supported API from what is public only for Ledge's own use. */
@NullMarked
package dev.ledge.runtime.annotation;

import org.jspecify.annotations.NullMarked;
