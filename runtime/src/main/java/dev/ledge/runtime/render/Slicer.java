package dev.ledge.runtime.render;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a span of the level, along one axis, into the strips of a picture that tile it. Only strips in view are made.
 *
 * @param source where the frame starts in its texture
 * @param sourceLength the frame's length, in texture pixels
 * @param scale level pixels per texture pixel
 * @param zoom surface pixels per level pixel
 * @param viewStart where the view starts, in the level
 * @param viewEnd where it ends
 */
record Slicer(double source, double sourceLength, double scale, double zoom, double viewStart, double viewEnd) {
    /** Tiles smaller than this many surface pixels are enlarged, since so many would be slow and show only noise. */
    private static final double SMALLEST_TILE = 6;

    /** A part of the texture, and the part of the level that it covers. */
    record Strip(double source, double sourceLength, double start, double end) {}

    /** Covers a span with a border at each end and the middle repeated between. Borders shrink where it is short. */
    List<Strip> sliced(double start, double end, int startBorder, int endBorder, boolean mirrored) {
        double head = Math.min(startBorder, sourceLength - 1);
        double tail = Math.min(endBorder, sourceLength - 1 - head);
        double room = Math.min(1, (end - start) / Math.max(Double.MIN_NORMAL, (head + tail) * scale));
        double middleStart = start + head * room * scale;
        double middleEnd = end - tail * room * scale;
        double mirror = start + end;

        List<Strip> strips = new ArrayList<>();
        strips.add(new Strip(source, head * room, start, middleStart));
        tile(
                source + head,
                sourceLength - head - tail,
                middleStart,
                Math.max(middleStart, mirrored ? mirror - viewEnd : viewStart),
                Math.min(middleEnd, mirrored ? mirror - viewStart : viewEnd),
                middleEnd,
                strips);
        strips.add(new Strip(source + sourceLength - tail * room, tail * room, middleEnd, end));
        if (mirrored) {
            strips.replaceAll(strip ->
                    new Strip(strip.source(), strip.sourceLength(), mirror - strip.end(), mirror - strip.start()));
        }
        return strips;
    }

    /** The whole frame at {@code origin}, and if it {@code repeats}, on both sides of that as far as the view goes. */
    List<Strip> repeated(double origin, boolean repeats) {
        if (!repeats) {
            return List.of(new Strip(source, sourceLength, origin, origin + sourceLength * scale));
        }
        List<Strip> strips = new ArrayList<>();
        tile(source, sourceLength, origin, viewStart, viewEnd, Double.POSITIVE_INFINITY, strips);
        return strips;
    }

    /** Adds the tiles, laid from {@code origin} and cut off at {@code limit}, that show between two positions. */
    private void tile(
            double from,
            double length,
            double origin,
            double shownStart,
            double shownEnd,
            double limit,
            List<Strip> strips) {
        double step = length * scale * Math.ceil(SMALLEST_TILE / (length * scale * zoom));
        for (long i = (long) Math.floor((shownStart - origin) / step); origin + i * step < shownEnd; i++) {
            double start = origin + i * step;
            double end = Math.min(limit, origin + (i + 1) * step);
            strips.add(new Strip(from, length * Math.min(1, (end - start) / step), start, end));
        }
    }
}
