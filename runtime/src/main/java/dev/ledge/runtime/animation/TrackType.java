package dev.ledge.runtime.animation;

import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Value;

/** How the values of a track pass from one key to the next. It must give the same result on every machine. */
@FunctionalInterface
public interface TrackType {
    /**
     * The value part of the way between two keys.
     *
     * @param amount 0 at {@code from} and 1 at {@code to}, after the easing, which may overshoot
     * @param catalog looks up swatches as they are at that moment
     */
    Value between(Value from, Value to, double amount, Catalog catalog);
}
