package dev.ledge.editor.tools;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.ShapeEdits;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Points that are edited one by one: an object's path, or the outline of a polygon or a line. All are in level pixels. */
interface Course {
    /** What History calls one of the points. */
    String noun();

    /** The points that can be moved. */
    List<Vec> points();

    /** Where it starts, if that is no point that can be moved. */
    Optional<Vec> fixedStart();

    boolean isClosed();

    boolean isCurved();

    /** The fewest points that it can be left with. */
    int fewest();

    /** Where a point that is dragged to the pointer goes. */
    Vec snapped(Pointer pointer);

    /** The edit that gives it other points. */
    UnaryOperator<Level> through(List<Vec> points);

    /** Where no mark for adding a point may lie, since a press there moves the object. */
    default Optional<Box> keepClear() {
        return Optional.empty();
    }

    /** The outline of an object if it has one, or else its path. */
    static Optional<Course> of(Marked marked) {
        return ShapeEdits.outline(marked.level().catalog(), marked.object())
                .<Course>map(line -> new Outline(marked, line))
                .or(() ->
                        PathProperties.SECTION.isIn(marked.props()) ? Optional.of(new Way(marked)) : Optional.empty());
    }

    /** The path of an object, which starts at its middle. */
    record Way(Marked marked) implements Course {
        @Override
        public String noun() {
            return "path point";
        }

        @Override
        public List<Vec> points() {
            return PathProperties.POINTS.get(settings()).stream()
                    .map(start()::plus)
                    .toList();
        }

        @Override
        public Optional<Vec> fixedStart() {
            return Optional.of(start());
        }

        @Override
        public boolean isClosed() {
            return PathProperties.isClosed(settings());
        }

        @Override
        public boolean isCurved() {
            return PathProperties.CURVED.get(settings());
        }

        @Override
        public int fewest() {
            return 0;
        }

        /** It snaps by its way from the start, so that the object is on the grid at each point if it is at the first. */
        @Override
        public Vec snapped(Pointer pointer) {
            return start().plus(pointer.snap().round(pointer.at().minus(start())));
        }

        @Override
        public UnaryOperator<Level> through(List<Vec> points) {
            List<Vec> ways = points.stream()
                    .map(point -> ObjectEdits.tidy(point.minus(start())))
                    .toList();
            return marked.edit(own -> marked.with(own, PathProperties.SECTION, PathProperties.POINTS, ways));
        }

        @Override
        public Optional<Box> keepClear() {
            return Optional.of(marked.box());
        }

        private Vec start() {
            return marked.box().centre();
        }

        private Props settings() {
            return PathProperties.SECTION.in(marked.props());
        }
    }

    /** The corners of a polygon or a line. */
    record Outline(Marked marked, Drawing.Polyline line) implements Course {
        @Override
        public String noun() {
            return "point";
        }

        @Override
        public List<Vec> points() {
            return line.points();
        }

        @Override
        public Optional<Vec> fixedStart() {
            return Optional.empty();
        }

        @Override
        public boolean isClosed() {
            return line.closed();
        }

        @Override
        public boolean isCurved() {
            return line.curved();
        }

        @Override
        public int fewest() {
            return line.closed() ? 3 : 2;
        }

        @Override
        public Vec snapped(Pointer pointer) {
            return pointer.snap().round(pointer.at());
        }

        @Override
        public UnaryOperator<Level> through(List<Vec> points) {
            return before -> ObjectEdits.update(
                    before,
                    List.of(marked.object().id()),
                    object -> ShapeEdits.through(marked.level().catalog(), object, points, line.curved()));
        }
    }
}
