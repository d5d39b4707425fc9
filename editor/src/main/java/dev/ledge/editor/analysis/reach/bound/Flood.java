package dev.ledge.editor.analysis.reach.bound;

import dev.ledge.runtime.geometry.Box;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Every cell that a player might get to, and more. It spreads from the start through the cells that are not wholly
 * wall, but stays under a skyline; each pad that it comes to raises the skyline by that pad's {@link Arc}.
 */
final class Flood {
    private final Lattice grid;
    private final BitSet walled = new BitSet();
    private final BitSet reached = new BitSet();

    /** The cells that have been come up to, whether or not the skyline has let them in yet. */
    private final BitSet offered = new BitSet();

    private final Deque<Integer> open = new ArrayDeque<>();
    private final List<Integer> tooHigh = new ArrayList<>();

    /** By column, the least y that the player might have there. */
    private final double[] skyline;

    private final Map<Arc, Launches> launches = new LinkedHashMap<>();
    private final List<Landscape.Portal> untaken;

    /** Where flights of one arc can start, and from how high they have started in each column so far. */
    private final class Launches {
        final BitSet cells = new BitSet();
        final double[] highest = new double[grid.columns];
        final BitSet risen = new BitSet();

        Launches() {
            Arrays.fill(highest, Double.POSITIVE_INFINITY);
        }

        void from(int cell) {
            int column = cell % grid.columns;
            double y = grid.top(cell / grid.columns);
            if (y < highest[column]) {
                highest[column] = y;
                risen.set(column);
            }
        }
    }

    /** Floods a landscape. If {@code flying}, nothing but walls holds the player back. */
    Flood(Landscape landscape, Lattice grid, boolean flying) {
        this.grid = grid;
        skyline = new double[grid.columns];
        Arrays.fill(skyline, flying ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        landscape.walls.forEach(wall -> grid.within(wall).forEach(walled::set));
        for (Landscape.Pad pad : flying ? List.<Landscape.Pad>of() : landscape.pads) {
            grid.touching(pad.area()).forEach(launchesOf(pad.arc()).cells::set);
        }
        untaken = new ArrayList<>(landscape.portals);
        enter(landscape.start);
        do {
            raiseSkyline();
            spread();
        } while (hasNewLaunches() || takePortals());
    }

    /** Whether the player might be at some point of a box. */
    boolean touches(Box places) {
        return grid.touching(places).anyMatch(reached::get);
    }

    private void enter(Landscape.Pad pad) {
        Launches launched = launchesOf(pad.arc());
        grid.touching(pad.area()).filter(cell -> !walled.get(cell)).forEach(cell -> {
            launched.from(cell);
            offer(cell);
        });
    }

    private void spread() {
        open.addAll(tooHigh);
        tooHigh.clear();
        Launches[] all = launches.values().toArray(Launches[]::new);
        while (!open.isEmpty()) {
            int cell = open.pop();
            int column = cell % grid.columns;
            int row = cell / grid.columns;
            if (grid.bottom(row) < skyline[column]) {
                tooHigh.add(cell);
                continue;
            }
            reached.set(cell);
            for (Launches launched : all) {
                if (launched.cells.get(cell)) {
                    launched.from(cell);
                }
            }
            offer(column > 0 ? cell - 1 : cell);
            offer(column < grid.columns - 1 ? cell + 1 : cell);
            offer(row > 0 ? cell - grid.columns : cell);
            offer(row < grid.rows - 1 ? cell + grid.columns : cell);
        }
    }

    private void offer(int cell) {
        if (!offered.get(cell) && !walled.get(cell)) {
            offered.set(cell);
            open.push(cell);
        }
    }

    private void raiseSkyline() {
        double lowest = grid.top(grid.rows - 1);
        launches.forEach((arc, launched) -> {
            launched.risen.stream().forEach(from -> {
                for (int step = -1; step <= 1; step += 2) {
                    double y = Double.NEGATIVE_INFINITY;
                    for (int column = from; column >= 0 && column < grid.columns && y <= lowest; column += step) {
                        y = launched.highest[from] - arc.heightAt(Math.max(0, Math.abs(column - from) - 1) * grid.cell);
                        skyline[column] = Math.min(skyline[column], y);
                    }
                }
            });
            launched.risen.clear();
        });
    }

    private boolean hasNewLaunches() {
        return launches.values().stream().anyMatch(launched -> !launched.risen.isEmpty());
    }

    private boolean takePortals() {
        List<Landscape.Portal> found =
                untaken.stream().filter(portal -> touches(portal.entrance())).toList();
        untaken.removeAll(Set.copyOf(found));
        found.forEach(portal -> enter(portal.exit()));
        return !found.isEmpty();
    }

    private Launches launchesOf(Arc arc) {
        return launches.computeIfAbsent(arc, unused -> new Launches());
    }
}
