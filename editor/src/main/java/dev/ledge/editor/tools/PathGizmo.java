package dev.ledge.editor.tools;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Props;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Shows the paths of the selected objects. A point is dragged; a hollow one adds a point; Alt-click removes one. */
public final class PathGizmo implements Gizmo {
    /** How far past the last point the mark that extends the path lies, in screen pixels. */
    private static final double EXTENSION = 28;

    @Override
    public @Nullable Drag press(OpenLevel level, Pointer pointer) {
        for (Marked marked : followers(level)) {
            List<Vec> points = points(marked);
            Vec origin = marked.box().centre();
            for (int i = 0; i < points.size(); i++) {
                if (Marked.isAt(pointer, origin.plus(points.get(i)))) {
                    return pointer.reachesLower() ? removing(marked, pointer, i) : placing(marked, pointer, i, null);
                }
            }
            for (Map.Entry<Integer, Vec> gap : gaps(marked, pointer.zoom()).entrySet()) {
                if (Marked.isAt(pointer, origin.plus(gap.getValue()))) {
                    return placing(marked, pointer, gap.getKey(), gap.getValue());
                }
            }
        }
        return null;
    }

    @Override
    public void paint(OpenLevel level, Overlay overlay) {
        for (Marked marked : followers(level)) {
            Box box = marked.box();
            List<Vec> points = points(marked);
            Look look = level.catalog().look(marked.object().kind(), marked.props());
            points.forEach(point -> overlay.highlight(box.moved(point)));
            if (!points.isEmpty()) {
                overlay.ghost(look, box.moved(points.get(points.size() - 1)));
            }
            overlay.line(PathProperties.route(PathProperties.SECTION.in(marked.props())).points().stream()
                    .map(box.centre()::plus)
                    .toList());
            gaps(marked, overlay.zoom())
                    .values()
                    .forEach(gap -> overlay.point(box.centre().plus(gap), false));
            points.forEach(point -> overlay.point(box.centre().plus(point), true));
        }
    }

    /** Moves a point, or adds one if it has a mark to start {@code from}. It snaps by its way from the start. */
    private static Drag placing(Marked marked, Pointer pressed, int index, @Nullable Vec from) {
        return marked.drag(
                from == null ? "Move path point" : "Add path point",
                pressed,
                from != null,
                pointer -> changing(marked, points -> {
                    Vec point = from != null && !pointer.hasLeft(pressed.at())
                            ? Snap.OFF.round(from)
                            : pointer.snap()
                                    .round(pointer.at().minus(marked.box().centre()));
                    if (from == null) {
                        points.set(index, point);
                    } else {
                        points.add(index, point);
                    }
                }));
    }

    private static Drag removing(Marked marked, Pointer pressed, int index) {
        return marked.drag(
                "Remove path point", pressed, true, pointer -> changing(marked, points -> points.remove(index)));
    }

    private static UnaryOperator<Props> changing(Marked marked, Consumer<List<Vec>> change) {
        List<Vec> points = new ArrayList<>(points(marked));
        change.accept(points);
        return own -> marked.with(own, PathProperties.SECTION, PathProperties.POINTS, points);
    }

    /** The marks that add a point, by the index that it would have. None lies on the object, where it would spoil a move. */
    private static Map<Integer, Vec> gaps(Marked marked, double zoom) {
        List<Vec> points = points(marked);
        Map<Integer, Vec> gaps = new TreeMap<>();
        Vec last = Vec.ZERO;
        Vec heading = new Vec(1, 0);
        for (int i = 0; i < points.size(); i++) {
            if (last.distanceTo(points.get(i)) * zoom > EXTENSION) {
                gaps.put(i, last.plus(points.get(i)).times(0.5));
                heading = points.get(i).minus(last);
            }
            last = points.get(i);
        }
        Box box = marked.box();
        gaps.put(
                points.size(),
                last.plus(heading.withLength(EXTENSION / zoom + (points.isEmpty() ? box.width() / 2 : 0))));
        gaps.values()
                .removeIf(gap ->
                        box.grown(EXTENSION / 3 / zoom).contains(box.centre().plus(gap)));
        return gaps;
    }

    private static List<Vec> points(Marked marked) {
        return PathProperties.POINTS.get(PathProperties.SECTION.in(marked.props()));
    }

    private static List<Marked> followers(OpenLevel level) {
        return Marked.in(level).stream()
                .filter(marked -> PathProperties.SECTION.isIn(marked.props()))
                .toList();
    }
}
