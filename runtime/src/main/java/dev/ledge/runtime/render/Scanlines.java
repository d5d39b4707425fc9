package dev.ledge.runtime.render;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;

/** Fills polygons a row of pixels at a time, for a painter that has no better way. */
final class Scanlines {
    private record Crossing(double x, int direction) {}

    private Scanlines() {}

    static void fill(List<List<Vec>> polygons, Consumer<Box> row) {
        DoubleSummaryStatistics heights =
                polygons.stream().flatMap(List::stream).mapToDouble(Vec::y).summaryStatistics();
        for (double y = Math.floor(heights.getMin()); y < heights.getMax(); y++) {
            int winding = 0;
            double start = 0;
            for (Crossing crossing : crossings(polygons, y + 0.5)) {
                start = winding == 0 ? Math.rint(crossing.x()) : start;
                winding += crossing.direction();
                if (winding == 0) {
                    row.accept(new Box(start, y, Math.rint(crossing.x()) - start, 1));
                }
            }
        }
    }

    private static List<Crossing> crossings(List<List<Vec>> polygons, double y) {
        List<Crossing> found = new ArrayList<>();
        for (List<Vec> polygon : polygons) {
            for (int i = 0; i < polygon.size(); i++) {
                Vec from = polygon.get(i);
                Vec to = polygon.get((i + 1) % polygon.size());
                if ((from.y() <= y) != (to.y() <= y)) {
                    found.add(new Crossing(
                            from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y()),
                            to.y() > y ? 1 : -1));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Crossing::x));
        return found;
    }
}
