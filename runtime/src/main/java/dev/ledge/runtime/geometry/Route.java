package dev.ledge.runtime.geometry;

import dev.ledge.runtime.annotation.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A way through points, measured so that it can be travelled at a steady speed. */
@Internal
public final class Route {
    /** The straight pieces that stand for each stretch of a curve. */
    private static final int PIECES = 24;

    private final List<Vec> points;
    private final double[] distances;

    /**
     * Makes the way through at least one point.
     *
     * @param closed whether it returns from the last point to the first
     * @param curved whether it rounds the corners, still passing through each point
     */
    public Route(List<Vec> stops, boolean closed, boolean curved) {
        if (stops.isEmpty()) {
            throw new IllegalArgumentException("A route needs at least one point");
        }
        List<Vec> all = new ArrayList<>();
        int stretches = closed ? stops.size() : stops.size() - 1;
        for (int i = 0; i < stretches; i++) {
            all.add(stops.get(i));
            for (int piece = 1; curved && piece < PIECES; piece++) {
                all.add(onCurve(stops, closed, i, (double) piece / PIECES));
            }
        }
        all.add(stop(stops, closed, stretches));
        points = List.copyOf(all);
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] =
                    distances[i - 1] + points.get(i).minus(points.get(i - 1)).length();
        }
    }

    /** The corners of the straight pieces that it is made of. */
    public List<Vec> points() {
        return points;
    }

    public double length() {
        return distances[distances.length - 1];
    }

    /** The x of the point this far along. It is apart from {@link #y} so that a tick need make no object. */
    public double x(double distance) {
        return along(distance, Vec::x);
    }

    public double y(double distance) {
        return along(distance, Vec::y);
    }

    private double along(double distance, ToDoubleFunction<Vec> part) {
        int found = Arrays.binarySearch(distances, distance);
        int next = found < 0 ? -found - 1 : found;
        if (found >= 0 || next == 0 || next == distances.length) {
            return part.applyAsDouble(points.get(Math.min(next, distances.length - 1)));
        }
        double from = part.applyAsDouble(points.get(next - 1));
        double share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
        return from + (part.applyAsDouble(points.get(next)) - from) * share;
    }

    /** A Catmull-Rom spline: at each stop it heads as the line between the stop's neighbours does. */
    private static Vec onCurve(List<Vec> stops, boolean closed, int stretch, double t) {
        double rest = 1 - t;
        Vec from = stop(stops, closed, stretch);
        Vec to = stop(stops, closed, stretch + 1);
        Vec leaving = to.minus(stop(stops, closed, stretch - 1)).times(0.5);
        Vec arriving = stop(stops, closed, stretch + 2).minus(from).times(0.5);
        return from.plus(to.minus(from).times(t * t * (3 - 2 * t)))
                .plus(leaving.times(t * rest * rest))
                .minus(arriving.times(t * t * rest));
    }

    private static Vec stop(List<Vec> stops, boolean closed, int index) {
        return stops.get(closed ? Math.floorMod(index, stops.size()) : Math.max(0, Math.min(stops.size() - 1, index)));
    }
}
