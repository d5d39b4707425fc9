package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The marks of a {@link Course}. A point is dragged; a hollow one adds a point; Alt-click removes one. */
record PointMarks(OpenLevel level, Course course) {
    /** How far past the last point the mark that extends a course lies, in screen pixels. */
    private static final double EXTENSION = 28;

    /** Starts a drag if a mark is under the pointer, and tells {@code taking} the index of its point. */
    @Nullable
    Drag press(Pointer pointer, IntConsumer taking) {
        List<Vec> points = course.points();
        for (int i = 0; i < points.size(); i++) {
            if (Marked.isAt(pointer, points.get(i))) {
                int index = i;
                taking.accept(index);
                return pointer.reachesLower()
                        ? new EditDrag(level, "Remove " + course.noun(), pointer, true, unused -> without(index))
                        : new EditDrag(
                                level,
                                "Move " + course.noun(),
                                pointer,
                                false,
                                at -> moving(index, course.snapped(at)));
            }
        }
        for (Map.Entry<Integer, Vec> gap : gaps(pointer.zoom()).entrySet()) {
            if (Marked.isAt(pointer, gap.getValue())) {
                taking.accept(gap.getKey());
                return new EditDrag(
                        level,
                        "Add " + course.noun(),
                        pointer,
                        true,
                        at -> adding(gap.getKey(), at.hasLeft(pointer.at()) ? course.snapped(at) : gap.getValue()));
            }
        }
        return null;
    }

    void paint(Overlay overlay) {
        overlay.line(drawn());
        gaps(overlay.zoom()).values().forEach(gap -> overlay.point(gap, false));
        course.points().forEach(point -> overlay.point(point, true));
    }

    UnaryOperator<Level> moving(int index, Vec to) {
        return changing(points -> points.set(index, to));
    }

    UnaryOperator<Level> adding(int index, Vec at) {
        Vec origin = course.fixedStart().orElse(Vec.ZERO);
        return changing(points -> points.add(index, origin.plus(Snap.OFF.round(at.minus(origin)))));
    }

    UnaryOperator<Level> without(int index) {
        return course.points().size() > course.fewest()
                ? changing(points -> points.remove(index))
                : UnaryOperator.identity();
    }

    /** The marks that add a point, by the index that it would have: halfway along each stretch, and past an open end. */
    Map<Integer, Vec> gaps(double zoom) {
        List<Vec> stops = stops();
        List<Vec> drawn = drawn();
        int skipped = stops.size() - course.points().size();
        int stretches = course.isClosed() ? stops.size() : stops.size() - 1;
        Map<Integer, Vec> gaps = new TreeMap<>();
        Vec heading = new Vec(1, 0);
        for (int i = 0; i < stretches; i++) {
            Vec way = stops.get((i + 1) % stops.size()).minus(stops.get(i));
            if (way.length() * zoom > EXTENSION) {
                int pieces = (drawn.size() - 1) / stretches;
                gaps.put(
                        i + 1 - skipped,
                        drawn.get(i * pieces + pieces / 2)
                                .plus(drawn.get(i * pieces + (pieces + 1) / 2))
                                .times(0.5));
                heading = way;
            }
        }
        if (!stops.isEmpty() && (!course.isClosed() || course.points().isEmpty())) {
            double clear = course.points().isEmpty()
                    ? course.keepClear().map(Box::width).orElse(0.0) / 2
                    : 0;
            gaps.put(
                    course.points().size(),
                    stops.get(stops.size() - 1).plus(heading.withLength(EXTENSION / zoom + clear)));
        }
        course.keepClear().ifPresent(box -> gaps.values().removeIf(box.grown(EXTENSION / 3 / zoom)::contains));
        return gaps;
    }

    private UnaryOperator<Level> changing(Consumer<List<Vec>> change) {
        List<Vec> points = new ArrayList<>(course.points());
        change.accept(points);
        return points.equals(course.points()) ? UnaryOperator.identity() : course.through(points);
    }

    private List<Vec> stops() {
        return Stream.concat(course.fixedStart().stream(), course.points().stream())
                .toList();
    }

    private List<Vec> drawn() {
        return new Drawing.Polyline(stops(), course.isClosed(), course.isCurved()).course();
    }
}
