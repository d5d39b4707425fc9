package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.SpatialGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the bodies are, and what is in the way of a move.
 *
 * <p>Queries push their results on one stack, which the caller pops with {@link #release}, so that they can nest and
 * allocate nothing. Results are in the order the bodies were added, whatever the history of the grid.
 */
final class Space {
    /** Boxes that overlap by less than this many pixels only touch. It absorbs rounding, and so closes seams. */
    static final double SLACK = 1e-6;

    private static final Comparator<Body> BY_INDEX = Comparator.comparingInt(Body::index);
    private static final int SHORT_LIST = 16;

    final SpatialGrid<Body> grid;
    private final Box bounds;
    private final List<Body> found = new ArrayList<>();
    private @Nullable Body obstacle;

    Space(Box bounds) {
        this.bounds = bounds;
        this.grid = new SpatialGrid<>(bounds.width(), bounds.height());
    }

    /** Finds the bodies that overlap or touch a box. They are {@link #found} from the index returned to {@link #top}. */
    int query(double left, double top, double right, double bottom) {
        int from = found.size();
        grid.query(left - SLACK, top - SLACK, right + SLACK, bottom + SLACK, found);
        if (found.size() - from > SHORT_LIST) {
            found.subList(from, found.size()).sort(BY_INDEX);
            return from;
        }
        for (int i = from + 1; i < found.size(); i++) {
            for (int j = i; j > from && found.get(j).index < found.get(j - 1).index; j--) {
                Collections.swap(found, j, j - 1);
            }
        }
        return from;
    }

    /** Finds the bodies that this one meets on its way, or touches now. */
    int query(Body body, Axis axis, double distance) {
        double dx = axis == Axis.X ? distance : 0;
        double dy = axis == Axis.Y ? distance : 0;
        return query(
                body.horizontal.position + Math.min(0, dx),
                body.vertical.position + Math.min(0, dy),
                body.horizontal.end() + Math.max(0, dx),
                body.vertical.end() + Math.max(0, dy));
    }

    Body found(int index) {
        return found.get(index);
    }

    int top() {
        return found.size();
    }

    void release(int from) {
        for (int i = found.size() - 1; i >= from; i--) {
            found.remove(i);
        }
    }

    /** Moves the body as far as it can go, up to {@code distance}. Says whether something stopped it. */
    boolean slide(Body body, Axis axis, double distance) {
        obstacle = null;
        if (distance == 0) {
            return false;
        }
        Motion motion = body.along(axis);
        double goal = motion.position + distance;
        double stop = motion.heldByWorld ? withinWorld(motion, axis, goal) : goal;
        int from = query(body, axis, distance);
        for (int i = from; i < top(); i++) {
            Body other = found(i);
            if (other.stops(body, axis, distance) && isAhead(body, other, axis, distance)) {
                double flush = distance > 0
                        ? other.along(axis).position - motion.size
                        : other.along(axis).end();
                if (distance > 0 ? flush < stop : flush > stop) {
                    stop = flush;
                    obstacle = other;
                }
            }
        }
        release(from);
        place(body, axis, stop);
        return stop != goal;
    }

    /** What stopped the last {@link #slide}; null if nothing did, or the world's edge. */
    @Nullable
    Body obstacle() {
        return obstacle;
    }

    void place(Body body, Axis axis, double position) {
        Motion motion = body.along(axis);
        if (motion.position != position) {
            motion.position = position;
            refile(body);
        }
    }

    void refile(Body body) {
        grid.move(
                body.entry, body.horizontal.position, body.vertical.position, body.horizontal.size, body.vertical.size);
    }

    double withinWorld(Motion motion, Axis axis, double position) {
        double start = axis == Axis.X ? bounds.x() : bounds.y();
        double end = axis == Axis.X ? bounds.right() : bounds.bottom();
        return Math.max(start, Math.min(end - motion.size, position));
    }

    /** Whether {@code other} lies in the body's lane, wholly on the side that it is heading for. */
    static boolean isAhead(Body body, Body other, Axis axis, double direction) {
        return overlap(body.across(axis), other.across(axis)) && gap(body, other, axis, direction) >= -SLACK;
    }

    /** The room between the body's leading edge and the near edge of {@code other}. */
    static double gap(Body body, Body other, Axis axis, double direction) {
        Motion mine = body.along(axis);
        Motion theirs = other.along(axis);
        return direction > 0 ? theirs.position - mine.end() : mine.position - theirs.end();
    }

    static boolean overlap(Body a, Body b) {
        return overlap(a.horizontal, b.horizontal) && overlap(a.vertical, b.vertical);
    }

    private static boolean overlap(Motion a, Motion b) {
        return a.end() > b.position + SLACK && b.end() > a.position + SLACK;
    }
}
