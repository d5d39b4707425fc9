package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a document, which need not be in a file. {@link JsonFile#locate} makes it a {@link Problem}.
 *
 * @param object the id of the object concerned, if there is one
 */
@Internal
public record Finding(
        Severity severity,
        String message,
        Place place,
        @Nullable String object) {}
