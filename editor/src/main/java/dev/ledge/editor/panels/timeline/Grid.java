package dev.ledge.editor.panels.timeline;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where frames and tracks lie on the sheet, in its own pixels: names at the left, the ruler on top, keys in the rest. */
final class Grid {
    static final double NAMES = 176;
    static final double RULER = 26;
    static final double ROW = 20;

    /** Room before the first frame in view, and after the last of those fitted. */
    private static final double INSET = 18;

    private static final double LEAST_ZOOM = 1e-4;
    private static final double MOST_ZOOM = 120;

    double width;
    double height;

    /** The indices of the tracks that are listed, from the top. */
    List<Integer> tracks = List.of();

    private double start;
    private double zoom = 8;
    private double top;

    /** The smallest of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least {@code least}. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * power >= least)
                        .findFirst()
                        .orElse(10);
    }

    double x(double frame) {
        return NAMES + INSET + (frame - start) * zoom;
    }

    double frame(double x) {
        return start + (x - NAMES - INSET) / zoom;
    }

    /** The frame at a place, from 0: whole, or if {@code free} to a hundredth. */
    double snapped(double x, boolean free) {
        return Math.max(0, round(frame(x), free));
    }

    static double round(double frames, boolean free) {
        return (free ? Math.rint(frames * 100) / 100 : Math.rint(frames)) + 0.0;
    }

    /** Pixels to a frame. */
    double zoom() {
        return zoom;
    }

    /** Frames between the ruler's numbers. */
    double step() {
        return Math.max(1, roundStep(44 / zoom));
    }

    double start() {
        return start;
    }

    double framesInView() {
        return Math.max(1, width - NAMES - 2 * INSET) / zoom;
    }

    void startAt(double frame) {
        start = Math.max(0, frame);
    }

    /** Zooms, keeping the frame at {@code x} where it is. */
    void zoomBy(double factor, double x) {
        double kept = frame(x);
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        startAt(start + kept - frame(x));
    }

    void fit(double frames) {
        zoomBy(framesInView() / frames, x(start));
        start = 0;
    }

    /** The top of a row. */
    double y(int row) {
        return RULER + row * ROW - top;
    }

    /** The row at a height, which may be before the first or after the last. */
    int row(double y) {
        return (int) Math.floor((y - RULER + top) / ROW);
    }

    /** The index of the track at a height; negative if there is none. */
    int track(double y) {
        return y >= RULER && row(y) < tracks.size() ? tracks.get(row(y)) : -1;
    }

    /** The rows that lie between two heights, even in part. */
    IntStream rows(double from, double to) {
        return IntStream.rangeClosed(Math.max(0, row(from)), Math.min(tracks.size() - 1, row(to)));
    }

    IntStream rowsInView() {
        return rows(RULER, height);
    }

    double top() {
        return top;
    }

    double mostTop() {
        return Math.max(0, tracks.size() * ROW - (height - RULER));
    }

    void scrollTo(double newTop) {
        top = Math.rint(Math.max(0, Math.min(mostTop(), newTop)));
    }

    void reveal(int row) {
        scrollTo(Math.min(row * ROW, Math.max(top, (row + 1) * ROW - (height - RULER))));
    }
}
