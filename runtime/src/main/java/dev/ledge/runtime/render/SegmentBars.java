package dev.ledge.runtime.render;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The bars of a 14-segment display, named as {@link Drawing.Segments#shown} names them. */
final class SegmentBars {
    private static final String ALL = "abcdef12346789.";
    /** The ends of the outer bars, in turn, from 0, 0 at a digit's top left to 1, 1 at its bottom right. */
    private static final List<Vec> RIM =
            List.of(new Vec(0, 0), new Vec(1, 0), new Vec(1, 0.5), new Vec(1, 1), new Vec(0, 1), new Vec(0, 0.5));

    private SegmentBars() {}

    /** The bars of a display of this size that are lit, or else those that are not. */
    static List<List<Vec>> of(Drawing.Segments display, Vec size, double border, boolean lit) {
        double margin = Math.min(border + size.y() / 8, Math.min(size.x(), size.y()) / 3);
        double pitch = (size.x() - 2 * margin) / display.digits();
        double thickness = Math.min(pitch, size.y() / 2) / 8;
        List<List<Vec>> bars = new ArrayList<>();
        List<String> cells = display.shown();
        for (int i = 0; i < cells.size(); i++) {
            Box digit = new Box(
                    margin + (i + 0.12) * pitch,
                    margin + thickness / 2,
                    0.64 * pitch,
                    size.y() - 2 * margin - thickness);
            String on = cells.get(i);
            (lit ? on : on.equals(":") ? "" : ALL)
                    .chars()
                    .filter(name -> lit || on.indexOf(name) < 0)
                    .forEach(name -> bars.addAll(bars((char) name, digit, thickness)));
        }
        return bars;
    }

    private static List<List<Vec>> bars(char name, Box digit, double thickness) {
        UnaryOperator<Vec> at =
                share -> new Vec(digit.x() + share.x() * digit.width(), digit.y() + share.y() * digit.height());
        if (name == '.' || name == ':') {
            return (name == '.' ? Stream.of(new Vec(1.28, 1)) : Stream.of(new Vec(0.5, 0.3), new Vec(0.5, 0.7)))
                    .map(share -> Footprint.of(at.apply(share).bounds().grown(0.6 * thickness))
                            .corners())
                    .toList();
        }
        if (name >= 'a') {
            return List.of(bar(
                    at.apply(RIM.get(name - 'a')),
                    at.apply(RIM.get((name - 'a' + 1) % RIM.size())),
                    thickness,
                    thickness / 5));
        }
        int key = name - '1';
        Vec end = new Vec(key % 3 / 2.0, 1 - Math.floorDiv(key, 3) / 2.0);
        boolean slants = key % 2 == 0;
        return List.of(bar(
                digit.centre(),
                at.apply(end),
                slants ? 0.85 * thickness : thickness,
                slants ? thickness : thickness / 5));
    }

    /** A bar with pointed ends, which stop short by {@code gap}. */
    private static List<Vec> bar(Vec from, Vec to, double thickness, double gap) {
        Vec along = to.minus(from).withLength(thickness / 2);
        Vec aside = new Vec(-along.y(), along.x());
        Vec start = from.plus(along.withLength(gap));
        Vec end = to.minus(along.withLength(gap));
        return List.of(
                start,
                start.plus(along).minus(aside),
                end.minus(along).minus(aside),
                end,
                end.minus(along).plus(aside),
                start.plus(along).plus(aside));
    }
}
