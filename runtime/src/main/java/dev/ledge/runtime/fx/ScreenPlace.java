package dev.ledge.runtime.fx;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Scaling;

/**
 * Where a game's canvas lies in its view. The renderer fits the viewport into whatever canvas it is given.
 *
 * @param drawn the canvas's own size
 * @param shown the part of the view that it is squeezed into
 */
record ScreenPlace(Vec drawn, Box shown) {
    /** Keeps a view that is just a multiple of the viewport from being taken for slightly less. */
    private static final double ROUNDING = 1e-6;

    /** Places a canvas in a view that has {@code density} of the display's pixels to each of its own. */
    static ScreenPlace of(Scaling scaling, Vec viewport, Vec view, double density) {
        double across = view.x() / viewport.x();
        double down = view.y() / viewport.y();
        double fit = Math.min(across, down);
        double whole = Math.floor(fit * density + ROUNDING) / density;
        Box all = new Box(0, 0, view.x(), view.y());
        return switch (scaling) {
            case FIT -> new ScreenPlace(view, all);
            // Drawn large and squeezed, which keeps more detail than the other way round.
            case STRETCH -> new ScreenPlace(viewport.times(Math.max(across, down)), all);
            case WHOLE_PIXELS -> centred(viewport.times(whole > 0 ? whole : fit), view, density);
            case NONE -> centred(viewport.times(Math.min(1, fit)), view, density);
        };
    }

    /** Its corner is on one of the display's pixels, or the whole picture would be blurred. */
    private static ScreenPlace centred(Vec size, Vec view, double density) {
        Vec margin = view.minus(size).times(density / 2);
        return new ScreenPlace(
                size,
                new Box(
                        Math.floor(margin.x() + ROUNDING) / density,
                        Math.floor(margin.y() + ROUNDING) / density,
                        size.x(),
                        size.y()));
    }
}
