package dev.ledge.editor.tools;

import dev.ledge.runtime.geometry.Vec;

/**
 * The mouse, in a level's terms.
 *
 * @param at where it is, in level pixels
 * @param zoom screen pixels per level pixel
 * @param snap how positions are rounded just now
 * @param adds whether Shift is held
 * @param reachesLower whether Alt is held
 */
public record Pointer(Vec at, double zoom, Snap snap, boolean adds, boolean reachesLower) {
    /** How far the mouse must go, in screen pixels, before a click counts as a drag. */
    private static final double DRAG_THRESHOLD = 4;

    /** The length in the level of so many screen pixels. */
    double reach(double screenPixels) {
        return screenPixels / zoom;
    }

    /** The way that it has come from a point, leaving out an axis along which it has only trembled. */
    Vec draggedFrom(Vec start) {
        Vec way = at.minus(start);
        double least = reach(DRAG_THRESHOLD);
        return new Vec(Math.abs(way.x()) < least ? 0 : way.x(), Math.abs(way.y()) < least ? 0 : way.y());
    }

    boolean hasLeft(Vec start) {
        return !draggedFrom(start).equals(Vec.ZERO);
    }
}
