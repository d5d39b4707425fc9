package dev.ledge.editor.viewport;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What the viewport shows of a level.
 *
 * @param origin the point of the level at the viewport's top left
 * @param zoom screen pixels per level pixel
 */
public record Framing(Vec origin, double zoom) {
    private static final double[] STEPS = {
        0.01, 0.02, 0.04, 0.0625, 0.125, 0.25, 1 / 3.0, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 12, 16
    };
    /** Room left around what is fitted, in screen pixels. */
    private static final double MARGIN = 16;

    /** All of an area, in the middle of a viewport of this size. */
    static Framing fitting(Box area, Vec size) {
        double zoom = Math.min((size.x() - 2 * MARGIN) / area.width(), (size.y() - 2 * MARGIN) / area.height());
        return new Framing(Vec.ZERO, limited(zoom)).centredOn(area.centre(), size);
    }

    /** How a level is first shown: its whole height where that leaves things large enough to edit, from its left. */
    static Framing opening(Box level, Vec size) {
        Framing whole = fitting(level, size);
        double zoom = Math.max(0.5, Math.min(1, (size.y() - 2 * MARGIN) / level.height()));
        Framing centred = new Framing(Vec.ZERO, zoom).centredOn(level.centre(), size);
        if (whole.zoom > 0.8 * zoom) {
            return whole.zoom > 1 ? centred : whole;
        }
        return new Framing(
                new Vec(
                        Math.min(centred.origin.x(), -MARGIN / zoom),
                        Math.max(centred.origin.y(), level.bottom() - (size.y() - MARGIN) / zoom)),
                zoom);
    }

    /** For a viewport that has changed size: a fitted level stays fitted, and a level's floor stays in view. */
    Framing resized(Box level, Vec from, Vec to) {
        if (from.equals(to)) {
            return this;
        }
        if (equals(fitting(level, from))) {
            return fitting(level, to);
        }
        double floor = (level.bottom() - origin.y()) * zoom;
        double roomBelow = Math.min(MARGIN, from.y() - floor);
        return roomBelow < 0 ? this : panned(new Vec(0, Math.min(0, to.y() - roomBelow - floor)));
    }

    Framing centredOn(Vec point, Vec size) {
        return new Framing(point.minus(size.times(0.5 / zoom)), zoom);
    }

    /** Drags the level by so many screen pixels. */
    Framing panned(Vec by) {
        return new Framing(origin.minus(by.times(1 / zoom)), zoom);
    }

    /** Changes the zoom, keeping what is under a point of the viewport where it is. */
    Framing zoomed(double wanted, Vec around) {
        double newZoom = limited(wanted);
        return new Framing(origin.plus(around.times(1 / zoom - 1 / newZoom)), newZoom);
    }

    /** The next round zoom above or below this one. */
    double step(boolean in) {
        DoubleStream steps = Arrays.stream(STEPS);
        return (in
                        ? steps.filter(step -> step > zoom * 1.01).min()
                        : steps.filter(step -> step < zoom / 1.01).max())
                .orElse(zoom);
    }

    private static double limited(double zoom) {
        return Math.max(STEPS[0], Math.min(STEPS[STEPS.length - 1], zoom));
    }
}
