package dev.ledge.runtime.render;

import dev.ledge.runtime.model.Sprite;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a span of the level, along one axis, into the strips of a picture that cover it. Only strips in view are made.
 *
 * @param source where the frame starts in its texture
 * @param sourceLength the frame's length, in texture pixels
 * @param scale level pixels per texture pixel
 * @param zoom surface pixels per level pixel
 * @param viewStart where the view starts, in the level
 * @param viewEnd where it ends
 */
record Slicer(
        double source,
        double sourceLength,
        double scale,
        Sprite.Wrap wrap,
        double zoom,
        double viewStart,
        double viewEnd) {
    /** Tiles smaller than this many surface pixels are enlarged, since so many would be slow and show only noise. */
    static final double SMALLEST_TILE = 6;

    /** A part of the texture, and the part of the level that it covers. */
    record Strip(double source, double sourceLength, double start, double end, boolean flipped) {
        /** The texture's pixel at a position within the strip. */
        int sourceAt(double position) {
            double along = (flipped ? end - position : position - start) / (end - start);
            return (int)
                    Math.max(source, Math.min(source + along * sourceLength, Math.ceil(source + sourceLength) - 1));
        }
    }

    /** The same for a frame that has lost some pixels at each end, though never its last one. */
    Slicer without(int atStart, int atEnd) {
        double head = Math.min(atStart, sourceLength - 1);
        double tail = Math.min(atEnd, sourceLength - 1 - head);
        return new Slicer(source + head, sourceLength - head - tail, scale, wrap, zoom, viewStart, viewEnd);
    }

    /** Covers a span with a border at each end and the middle wrapped between. Borders shrink where it is short. */
    List<Strip> sliced(double start, double end, int startBorder, int endBorder, boolean mirrored) {
        Slicer middle = without(startBorder, endBorder);
        double head = middle.source - source;
        double tail = sourceLength - head - middle.sourceLength;
        double room = Math.min(1, (end - start) / Math.max(Double.MIN_NORMAL, (head + tail) * scale));
        double middleStart = start + head * room * scale;
        double middleEnd = end - tail * room * scale;
        double mirror = start + end;

        List<Strip> strips = new ArrayList<>();
        strips.add(new Strip(source, head * room, start, middleStart, false));
        if (wrap == Sprite.Wrap.STRETCH) {
            strips.add(new Strip(middle.source, middle.sourceLength, middleStart, middleEnd, false));
        } else {
            middle.cover(
                    middleStart,
                    Math.max(middleStart, mirrored ? mirror - viewEnd : viewStart),
                    Math.min(middleEnd, mirrored ? mirror - viewStart : viewEnd),
                    middleEnd,
                    strips);
        }
        strips.add(new Strip(source + sourceLength - tail * room, tail * room, middleEnd, end, false));
        if (mirrored) {
            strips.replaceAll(strip -> new Strip(
                    strip.source(),
                    strip.sourceLength(),
                    mirror - strip.end(),
                    mirror - strip.start(),
                    !strip.flipped()));
        }
        return strips;
    }

    /** The whole frame at {@code origin}, and if it {@code repeats}, wrapped on both sides as far as the view goes. */
    List<Strip> repeated(double origin, boolean repeats) {
        if (!repeats) {
            return List.of(new Strip(source, sourceLength, origin, origin + sourceLength * scale, false));
        }
        List<Strip> strips = new ArrayList<>();
        cover(origin, viewStart, viewEnd, Double.POSITIVE_INFINITY, strips);
        return strips;
    }

    /** Adds the strips, laid from {@code origin} and cut off at {@code limit}, that show between two positions. */
    private void cover(double origin, double shownStart, double shownEnd, double limit, List<Strip> strips) {
        if (wrap == Sprite.Wrap.CLAMP) {
            double end = Math.min(limit, origin + sourceLength * scale);
            strips.add(new Strip(source, 1, Math.min(shownStart, origin), origin, false));
            strips.add(new Strip(source, Math.min(sourceLength, (end - origin) / scale), origin, end, false));
            strips.add(new Strip(source + sourceLength - 1, 1, end, Math.max(shownEnd, end), false));
            return;
        }
        double step = sourceLength * scale * Math.ceil(SMALLEST_TILE / (sourceLength * scale * zoom));
        for (long i = (long) Math.floor((shownStart - origin) / step); origin + i * step < shownEnd; i++) {
            double start = origin + i * step;
            double end = Math.min(limit, origin + (i + 1) * step);
            double length = sourceLength * Math.min(1, (end - start) / step);
            boolean flipped = wrap == Sprite.Wrap.MIRROR && i % 2 != 0;
            strips.add(new Strip(flipped ? source + sourceLength - length : source, length, start, end, flipped));
        }
    }
}
