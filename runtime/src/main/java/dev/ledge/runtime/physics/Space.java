package dev.ledge.runtime.physics;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.SpatialGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Knows which bodies are near which.
 *
 * <p>A moving body is filed in the grid under its reach: its box with a margin. While it stays within that, it keeps a
 * list of the bodies whose reach meets its own, and a step costs no search at all. The lists depend on history, but
 * each is in index order and is only ever filtered by exact tests, so no result does.
 */
final class Space {
    /** Bodies that overlap by less than this many pixels only touch. It absorbs rounding, and so closes seams. */
    static final double SLACK = 1e-6;

    /** The reach beyond a moving body's box, in pixels. */
    private static final double MARGIN = 16;

    /** The reach goes on for this many more moves like the last, up to {@link #FARTHEST_AHEAD} pixels. */
    private static final double MOVES_AHEAD = 48;

    private static final double FARTHEST_AHEAD = 128;

    private static final double LONGEST_KEPT = 512;
    private static final int FEW = 8;

    /** The most bodies that are put in order by swapping them. */
    private static final int MOST_SWAPPED = 32;

    private final SpatialGrid<Body> grid;

    /** Holds the bodies that stop nothing. They cannot meet each other, so a dense crowd of them need not be searched. */
    private final SpatialGrid<Body> wisps;

    private final List<Body> found = new ArrayList<>();
    private final BitSet indicesFound = new BitSet();
    private Body[] byIndex = {};

    /** Counts steps. It is never restored, since it only tells one step from another. */
    int step;

    /** Whether any two solids may meet, whatever their categories. */
    boolean anyPair;

    Space(Box bounds) {
        grid = new SpatialGrid<>(bounds.width(), bounds.height());
        wisps = new SpatialGrid<>(bounds.width(), bounds.height());
    }

    /**
     * Finds, in index order, the bodies whose reach meets a box. They are {@link #found} from the index returned to
     * {@link #top}, on one stack that the caller pops with {@link #release}, so that queries nest and allocate nothing.
     */
    int query(double left, double top, double right, double bottom) {
        return query(left, top, right, bottom, true);
    }

    private int query(double left, double top, double right, double bottom, boolean withWisps) {
        int from = found.size();
        grid.query(left - SLACK, top - SLACK, right + SLACK, bottom + SLACK, found);
        if (withWisps) {
            wisps.query(left - SLACK, top - SLACK, right + SLACK, bottom + SLACK, found);
        }
        if (found.size() - from > MOST_SWAPPED) {
            orderMany(from);
        } else {
            for (int i = from + 1; i < found.size(); i++) {
                for (int j = i; j > from && found.get(j).index < found.get(j - 1).index; j--) {
                    Collections.swap(found, j, j - 1);
                }
            }
        }
        return from;
    }

    /** Puts each body in the slot of its index, and reads the slots back. */
    private void orderMany(int from) {
        for (int i = from; i < found.size(); i++) {
            Body body = found.get(i);
            if (body.index >= byIndex.length) {
                byIndex = Arrays.copyOf(byIndex, 2 * body.index + 1);
            }
            byIndex[body.index] = body;
            indicesFound.set(body.index);
        }
        for (int i = from, index = -1; i < found.size(); i++) {
            index = indicesFound.nextSetBit(index + 1);
            found.set(i, byIndex[index]);
        }
        indicesFound.clear();
    }

    int query(Body body, double margin) {
        return query(
                body.horizontal.position - margin,
                body.vertical.position - margin,
                body.horizontal.end() + margin,
                body.vertical.end() + margin);
    }

    Body found(int index) {
        return found.get(index);
    }

    int top() {
        return found.size();
    }

    void push(Body body) {
        found.add(body);
    }

    void release(int from) {
        for (int i = found.size() - 1; i >= from; i--) {
            found.remove(i);
        }
    }

    /** Notes where a body was before this step, unless that has been done. */
    void begin(Body body) {
        if (body.stepBegun != step) {
            body.stepBegun = step;
            body.horizontal.previous = body.horizontal.position;
            body.vertical.previous = body.vertical.position;
            body.carried = 0;
        }
    }

    /** The bodies that this one could meet if it moved so far, and then so much farther in any direction. */
    Neighbours near(Body body, double dx, double dy, double beyond) {
        if (!reaches(body.horizontal, dx, beyond) || !reaches(body.vertical, dy, beyond)) {
            file(body, dx, dy, MARGIN + beyond);
        } else if (body.neighbours.stale) {
            meet(body, false);
        }
        return body.neighbours;
    }

    Neighbours near(Body body, Axis axis, double distance) {
        return near(body, axis == Axis.X ? distance : 0, axis == Axis.Y ? distance : 0, 0);
    }

    /** Moves a body in a step, waking what that may concern. */
    void place(Body body, Axis axis, double position) {
        Motion motion = body.along(axis);
        if (position != motion.position) {
            begin(body);
            near(body, axis, position - motion.position);
            motion.position = position;
            wakeAround(body);
        }
    }

    /** Files a body anew, after it has jumped or changed. */
    void refile(Body body) {
        wakeAround(body);
        file(body, 0, 0, body.type == BodyType.DYNAMIC || body.driven ? MARGIN : 0);
        wakeAround(body);
    }

    void remove(Body body) {
        wakeAround(body);
        gridOf(body).remove(requireNonNull(body.neighbours.entry));
        body.neighbours.entry = null;
        body.neighbours.clear();
    }

    void wakeAround(Body body) {
        body.rest = Rest.AWAKE;
        Neighbours near = body.neighbours;
        if (near.stale && near.entry != null) {
            meet(body, false);
        }
        for (int i = 0; near.anyDynamic && i < near.count; i++) {
            near.bodies[i].rest = Rest.AWAKE;
        }
    }

    /** Files a body for the first time, before there is anything to wake or to tell. */
    void enter(Body body, double dx, double dy, double margin) {
        Motion across = body.horizontal;
        Motion down = body.vertical;
        stretch(across, dx, margin, dx != 0 && body.neighbours.count <= FEW);
        stretch(down, dy, margin, false);
        SpatialGrid.Entry<Body> entry = body.neighbours.entry;
        double width = across.reachEnd - across.reachStart;
        double height = down.reachEnd - down.reachStart;
        if (entry != null && body.neighbours.filedAsWisp != (body.solidTo == 0)) {
            gridOf(body).remove(entry);
            entry = null;
        }
        if (entry == null) {
            body.neighbours.filedAsWisp = body.solidTo == 0;
            body.neighbours.entry = gridOf(body).add(body, across.reachStart, down.reachStart, width, height);
        } else {
            gridOf(body).move(entry, across.reachStart, down.reachStart, width, height);
        }
        body.neighbours.stale = true;
    }

    private SpatialGrid<Body> gridOf(Body body) {
        return body.neighbours.filedAsWisp ? wisps : grid;
    }

    private void file(Body body, double dx, double dy, double margin) {
        enter(body, dx, dy, margin);
        meet(body, true);
    }

    private void meet(Body body, boolean arrived) {
        Neighbours near = body.neighbours;
        near.clear();
        if (!body.canBeSolid()) {
            return;
        }
        int from = query(
                body.horizontal.reachStart,
                body.vertical.reachStart,
                body.horizontal.reachEnd,
                body.vertical.reachEnd,
                anyPair || body.solidTo != 0);
        for (int i = from; i < top(); i++) {
            Body other = found(i);
            if (other != body
                    && other.canBeSolid()
                    && (anyPair || (other.solidTo & body.category) != 0 || (body.solidTo & other.category) != 0)) {
                near.add(other);
                if (arrived) {
                    other.neighbours.stale = true;
                    other.rest = Rest.AWAKE;
                }
            }
        }
        release(from);
    }

    private static boolean reaches(Motion motion, double distance, double beyond) {
        double start = (distance < 0 ? motion.position + distance : motion.position) - beyond;
        double end = (distance > 0 ? motion.end() + distance : motion.end()) + beyond;
        return start >= motion.reachStart && end <= motion.reachEnd;
    }

    /**
     * The reach takes in the previous position too, so that what a fast body has crossed can be found. A body with few
     * neighbours also keeps its old reach while that stays short, so one that goes to and fro is soon never filed again.
     */
    private static void stretch(Motion motion, double distance, double margin, boolean sparse) {
        double ahead = distance + Math.copySign(Math.min(FARTHEST_AHEAD, Math.abs(distance) * MOVES_AHEAD), distance);
        double start = Math.min(motion.previous, motion.position + Math.min(0, ahead)) - margin;
        double end = Math.max(motion.previous, motion.position + Math.max(0, ahead)) + motion.size + margin;
        boolean keeps = sparse && Math.max(end, motion.reachEnd) - Math.min(start, motion.reachStart) <= LONGEST_KEPT;
        motion.reachStart = keeps ? Math.min(start, motion.reachStart) : start;
        motion.reachEnd = keeps ? Math.max(end, motion.reachEnd) : end;
    }
}
