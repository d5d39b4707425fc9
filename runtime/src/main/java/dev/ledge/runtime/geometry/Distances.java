package dev.ledge.runtime.geometry;

import java.util.List;

/** Measures between shapes. A point counts as a box of no size, and a circle as its centre with a margin. */
final class Distances {
    /** In pixels. Without it, a point worked out to be on a slanted line would miss it. */
    static final double ROUNDING = 1e-9;

    private Distances() {}

    static double between(Shape a, Shape b) {
        if (a instanceof Circle circle) {
            return Math.max(0, between(circle.centre(), b) - circle.radius());
        }
        if (b instanceof Circle || (b instanceof Line && !(a instanceof Line))) {
            return between(b, a);
        }
        if (a instanceof Line line) {
            return b instanceof Line other ? ofLines(line, other) : toBox(line, b.bounds());
        }
        return ofBoxes(a.bounds(), b.bounds());
    }

    private static double ofBoxes(Box a, Box b) {
        double across = Math.max(0, Math.max(a.x() - b.right(), b.x() - a.right()));
        double down = Math.max(0, Math.max(a.y() - b.bottom(), b.y() - a.bottom()));
        // Drawing asks this of every sprite in view, and the root is slow.
        return across == 0 || down == 0 ? across + down : StrictMath.hypot(across, down);
    }

    private static double toBox(Line line, Box box) {
        List<Vec> corners = box.corners();
        double least = ofBoxes(line.from().bounds(), box);
        for (int i = 0; i < corners.size(); i++) {
            least = Math.min(least, ofLines(line, new Line(corners.get(i), corners.get((i + 1) % corners.size()))));
        }
        return least;
    }

    private static double ofLines(Line a, Line b) {
        return straddles(a, b) && straddles(b, a) ? 0 : Math.min(fromEnds(a, b), fromEnds(b, a));
    }

    private static double fromEnds(Line ends, Line line) {
        return Math.min(
                line.nearest(ends.from()).minus(ends.from()).length(),
                line.nearest(ends.to()).minus(ends.to()).length());
    }

    private static boolean straddles(Line ends, Line line) {
        return side(line, ends.from()) * side(line, ends.to()) < 0;
    }

    private static double side(Line line, Vec point) {
        Vec way = line.to().minus(line.from());
        Vec offset = point.minus(line.from());
        return way.x() * offset.y() - way.y() * offset.x();
    }
}
