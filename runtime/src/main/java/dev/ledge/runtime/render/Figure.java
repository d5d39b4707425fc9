package dev.ledge.runtime.render;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Look;

/**
 * An object as it is to be drawn in one frame.
 *
 * @param clip the clip to play; the sprite's first if it has none of this name
 * @param seconds how long the clip has been playing
 * @param turned whether it faces the other way from its look
 */
public record Figure(Look look, Box box, double opacity, String clip, double seconds, boolean turned) {
    /** An object that is not being played. */
    public static Figure still(Look look, Box box) {
        return new Figure(look, box, look.opacity(), "", 0, false);
    }
}
