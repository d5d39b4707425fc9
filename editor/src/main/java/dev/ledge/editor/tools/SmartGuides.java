package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.RulerGuides;
import dev.ledge.editor.document.Screens;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Nesting;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Draws a dragged box to the edges and centres of its neighbours, to gaps that equal other gaps, and to the rulers'
 * guides, and shows why. It looks only at what is near.
 */
final class SmartGuides {
    // In screen pixels.
    private static final double PULL = 5;
    /** How much farther away than the grid a guide may be, and still win. */
    private static final double ADVANTAGE = 2;

    private static final double SIGHT = 480;

    /** Bounds the work when the view is zoomed far out, in level pixels. */
    private static final double FARTHEST_SIGHT = 1024;

    private static final int MOST_NEIGHBOURS = 64;
    /** How many of the nearest neighbours on a line it is drawn through. */
    private static final int MOST_SHOWN = 3;
    /** Two places that are this near are the same, in level pixels. */
    private static final double SAME = 0.01;

    private final Level scene;
    private final Box room;
    private final double zoom;
    private final boolean on;
    private final List<Box> neighbours;

    /** A box along one axis, which is x if it is {@code across}. */
    private record Span(Box box, boolean across) {
        double start() {
            return across ? box.x() : box.y();
        }

        double end() {
            return across ? box.right() : box.bottom();
        }

        Span crosswise() {
            return new Span(box, !across);
        }

        DoubleStream lines() {
            return DoubleStream.of(start(), (start() + end()) / 2, end());
        }

        Vec point(double along, double aside) {
            return across ? new Vec(along, aside) : new Vec(aside, along);
        }
    }

    /** The room between two boxes that stand in a row. */
    private record Gap(Span before, Span after) {
        double length() {
            return after.start() - before.end();
        }

        void paint(Overlay overlay) {
            double middle =
                    (Math.max(before.crosswise().start(), after.crosswise().start())
                                    + Math.min(
                                            before.crosswise().end(),
                                            after.crosswise().end()))
                            / 2;
            overlay.gap(before.point(before.end(), middle), before.point(after.start(), middle));
        }
    }

    /** Finds what is around a box, leaving out the objects that are being dragged. */
    SmartGuides(OpenLevel level, Box near, Set<String> dragged, Pointer pointer) {
        scene = level.scene();
        boolean onScreen = Screens.isInHand(level);
        room = onScreen ? Screens.frame(scene) : scene.bounds();
        zoom = pointer.zoom();
        on = pointer.snap().guided();
        Box sight = near.grown(Math.min(FARTHEST_SIGHT, pointer.reach(SIGHT)));
        neighbours = !on
                ? List.of()
                : scene.objectLayers().stream()
                        .filter(layer -> layer.visible() && Screens.isFixed(layer) == onScreen)
                        .flatMap(layer -> level.index().objectsIn(layer.id(), sight).stream())
                        .filter(placed ->
                                !dragged.contains(placed.id()) && !Nesting.isGroup(level.catalog(), placed.object()))
                        .map(placed -> placed.footprint().bounds())
                        .sorted(Comparator.comparingDouble(box -> distance(box, near)))
                        .limit(MOST_NEIGHBOURS)
                        .toList();
    }

    /** How far to shift a box along an axis: to a guide if one is near, and otherwise {@code toGrid}. */
    double shift(Box box, boolean across, double toGrid, boolean hasGrid) {
        Span span = new Span(box, across);
        DoubleStream toLines = lines(across).flatMap(line -> span.lines().map(own -> line - own));
        return nearest(DoubleStream.concat(toLines, toEqualGaps(span)), toGrid, hasGrid);
    }

    /** As {@link #shift}, for one edge that is being dragged. */
    double shiftEdge(double edge, boolean across, double toGrid, boolean hasGrid) {
        return nearest(lines(across).map(line -> line - edge), toGrid, hasGrid);
    }

    /** Shows what a box is lined up with. */
    void paint(Box box, Overlay overlay) {
        for (boolean across : on ? List.of(true, false) : List.<Boolean>of()) {
            Span span = new Span(box, across);
            // Beside a twin, all three lines meet, and the middle one says as much.
            double[] met = span.lines()
                    .filter(line -> lines(across).anyMatch(other -> isSame(line, other)))
                    .toArray();
            (met.length == 3 ? DoubleStream.of(met[1]) : DoubleStream.of(met))
                    .forEach(line -> paintLine(span, line, overlay));
            List<Gap> own = gapsBeside(span);
            List<Gap> all =
                    Stream.concat(own.stream(), gapsAmongOthers(span).stream()).toList();
            all.stream()
                    .filter(gap -> all.stream()
                            .anyMatch(other -> !other.equals(gap)
                                    && (own.contains(gap) || own.contains(other))
                                    && isSame(gap.length(), other.length())))
                    .forEach(gap -> gap.paint(overlay));
        }
    }

    private void paintLine(Span span, double line, Overlay overlay) {
        Stream<Box> ofLevel = Stream.of(room).filter(bounds -> isSame(line, new Span(bounds, span.across()).end() / 2));
        Stream.concat(
                        neighbours.stream()
                                .filter(other ->
                                        new Span(other, span.across()).lines().anyMatch(theirs -> isSame(line, theirs)))
                                .limit(MOST_SHOWN),
                        ofLevel)
                .reduce(Box::union)
                .map(others -> new Span(others.union(span.box()), !span.across()))
                .ifPresent(reach -> overlay.guide(span.point(line, reach.start()), span.point(line, reach.end())));
    }

    private double nearest(DoubleStream shifts, double toGrid, boolean hasGrid) {
        double reach = Math.min(PULL / zoom, hasGrid ? Math.abs(toGrid) + ADVANTAGE / zoom : Double.POSITIVE_INFINITY);
        return shifts.filter(shift -> on && Math.abs(shift) <= reach)
                .boxed()
                .min(Comparator.comparingDouble(Math::abs))
                .orElse(toGrid);
    }

    private DoubleStream lines(boolean across) {
        return DoubleStream.concat(
                Stream.concat(neighbours.stream(), Stream.of(room))
                        .flatMapToDouble(box -> new Span(box, across).lines()),
                RulerGuides.in(scene, across).stream().mapToDouble(Double::doubleValue));
    }

    /** The shifts that make a gap beside the box equal to the one on its other side, or to one between two others. */
    private DoubleStream toEqualGaps(Span span) {
        List<Gap> own = gapsBeside(span);
        DoubleStream.Builder shifts = DoubleStream.builder();
        if (own.size() == 2) {
            shifts.add((own.get(1).length() - own.get(0).length()) / 2);
        }
        for (Gap other : gapsAmongOthers(span)) {
            own.forEach(gap ->
                    shifts.add((other.length() - gap.length()) * (gap.after().equals(span) ? 1 : -1)));
        }
        return shifts.build();
    }

    /** The gaps to the nearest neighbours before and after the box, in that order. */
    private List<Gap> gapsBeside(Span span) {
        List<Span> row = rowOf(span);
        return Stream.concat(
                        row.stream()
                                .filter(other -> other.end() < span.start())
                                .max(Comparator.comparingDouble(Span::end))
                                .map(other -> new Gap(other, span))
                                .stream(),
                        next(row, span).stream())
                .toList();
    }

    /** Leaves out the gap that the box itself stands in. */
    private List<Gap> gapsAmongOthers(Span span) {
        List<Span> row = rowOf(span);
        return row.stream()
                .flatMap(other -> next(row, other).stream())
                .filter(gap ->
                        gap.after().start() <= span.start() || gap.before().end() >= span.end())
                .toList();
    }

    private static Optional<Gap> next(List<Span> row, Span span) {
        return row.stream()
                .filter(other -> other.start() > span.end())
                .min(Comparator.comparingDouble(Span::start))
                .map(other -> new Gap(span, other));
    }

    /** The neighbours that are level with the box, or else plumb with it. */
    private List<Span> rowOf(Span span) {
        Span aside = span.crosswise();
        return neighbours.stream()
                .map(box -> new Span(box, span.across()))
                .filter(other -> other.crosswise().start() < aside.end()
                        && other.crosswise().end() > aside.start())
                .toList();
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) < SAME;
    }

    private static double distance(Box one, Box other) {
        return Math.max(0, Math.max(one.x() - other.right(), other.x() - one.right()))
                + Math.max(0, Math.max(one.y() - other.bottom(), other.y() - one.bottom()));
    }
}
