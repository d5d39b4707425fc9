package dev.ledge.runtime.physics;

/**
 * Tests two shapes by shrinking the first to a point and growing the second by as much. Whatever the pair, the grown
 * shape is a rectangle with at most one corner cut off and all corners rounded alike, so one test serves for all.
 *
 * <p>Inside this class the origin is the hull's centre, and the axes are mirrored to put any cut at the top left.
 */
final class Hull {
    /** A path must go this far in, in pixels, to count as a hit. Less only grazes, as at a seam. */
    private static final double GRAZE = Space.SLACK / 10;

    /** Lengths under this, in pixels, are rounding. */
    static final double NOTHING = 1e-9;

    private static final int MOST_EDGES = 5;

    // Edge i runs clockwise from corner i to the next, and faces outwards.
    private final double[] cornerX = new double[MOST_EDGES];
    private final double[] cornerY = new double[MOST_EDGES];
    private final double[] outX = new double[MOST_EDGES];
    private final double[] outY = new double[MOST_EDGES];
    private int edges;
    private double radius;
    private double pointX;
    private double pointY;
    private int mirrorX;
    private int mirrorY;

    /** The unit normal of the last hit, pointing at the first body. */
    double normalX;

    double normalY;

    /** Whether the last hit was on a corner, and so should give way to one on a face at the same moment. */
    boolean onCorner;

    /** Sets up the test of a body, moved by an offset, against another. Of two slopes, the first counts as a box. */
    Hull of(Body body, double offsetX, double offsetY, Body other) {
        radius = radius(body) + radius(other);
        double halfWidth = (body.horizontal.size + other.horizontal.size) / 2 - radius;
        double halfHeight = (body.vertical.size + other.vertical.size) / 2 - radius;
        Body slope = other.shape.isSlope() ? other : body;
        int turn = slope == other ? -1 : 1;
        mirrorX = slope.shape.isSlope() ? turn * slope.shape.cutX : 1;
        mirrorY = slope.shape.isSlope() ? turn * slope.shape.cutY : 1;
        pointX = (body.horizontal.centre() + offsetX - other.horizontal.centre()) * mirrorX;
        pointY = (body.vertical.centre() + offsetY - other.vertical.centre()) * mirrorY;
        edges = 0;
        edge(halfWidth, -halfHeight, 1, 0);
        edge(halfWidth, halfHeight, 0, 1);
        edge(-halfWidth, halfHeight, -1, 0);
        if (slope.shape.isSlope()) {
            double run = slope.horizontal.size;
            double rise = slope.vertical.size;
            double length = Math.sqrt(run * run + rise * rise);
            edge(-halfWidth, rise - halfHeight, -rise / length, -run / length);
            edge(run - halfWidth, -halfHeight, 0, -1);
        } else {
            edge(-halfWidth, -halfHeight, 0, -1);
        }
        return this;
    }

    /** How far the two are into each other, in pixels. It is negative if they are apart. */
    double depth() {
        double outside = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < edges; i++) {
            outside = Math.max(outside, beyond(i, pointX, pointY));
        }
        if (outside <= 0 || radius == 0) {
            return radius - outside;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < edges; i++) {
            double along = along(i, pointX, pointY);
            double past = along - Math.max(0, Math.min(length(i), along));
            double off = beyond(i, pointX, pointY);
            least = Math.min(least, past * past + off * off);
        }
        return radius - Math.sqrt(least);
    }

    /** The share of a move after which the first body hits; infinite if it does not, or if it starts inside. */
    double cast(double moveX, double moveY) {
        double depth = depth();
        if (depth > Space.SLACK) {
            return Double.POSITIVE_INFINITY;
        }
        double dx = moveX * mirrorX;
        double dy = moveY * mirrorY;
        double inset = Math.max(GRAZE, depth + NOTHING);
        double share = radius == 0 ? castAtFaces(dx, dy, inset) : castAtRounded(dx, dy, radius - inset);
        if (share > 1) {
            return Double.POSITIVE_INFINITY;
        }
        // Back from the inset outline to the true one.
        share -= inset / -(dx * normalX + dy * normalY);
        share = share * (Math.abs(dx) + Math.abs(dy)) < NOTHING ? 0 : share;
        if (radius == 0) {
            chooseFace(pointX + dx * share, pointY + dy * share, dx, dy);
        }
        normalX *= mirrorX;
        normalY *= mirrorY;
        return share;
    }

    private double castAtFaces(double dx, double dy, double inset) {
        double enter = -1;
        double leave = Double.POSITIVE_INFINITY;
        for (int i = 0; i < edges; i++) {
            double outside = beyond(i, pointX, pointY) + inset;
            double closing = -(dx * outX[i] + dy * outY[i]);
            if (closing <= 0 && outside > 0) {
                return Double.POSITIVE_INFINITY;
            }
            if (closing < 0) {
                leave = Math.min(leave, outside / closing);
            } else if (closing > 0 && outside / closing > enter) {
                enter = outside / closing;
                normalX = outX[i];
                normalY = outY[i];
            }
        }
        return enter >= 0 && enter < leave ? enter : Double.POSITIVE_INFINITY;
    }

    /** At a corner the flatter face counts, so that the foot of a slope is a way up and not a wall. */
    private void chooseFace(double x, double y, double dx, double dy) {
        int faces = 0;
        for (int i = 0; i < edges; i++) {
            if (Math.abs(beyond(i, x, y)) <= Space.SLACK) {
                faces++;
                if (dx * outX[i] + dy * outY[i] < 0 && Math.abs(outY[i]) > Math.abs(normalY)) {
                    normalX = outX[i];
                    normalY = outY[i];
                }
            }
        }
        onCorner = faces > 1;
    }

    private double castAtRounded(double dx, double dy, double reach) {
        double first = Double.POSITIVE_INFINITY;
        for (int i = 0; i < edges; i++) {
            double closing = -(dx * outX[i] + dy * outY[i]);
            double share = (beyond(i, pointX, pointY) - reach) / closing;
            double along = along(i, pointX + dx * share, pointY + dy * share);
            if (closing > 0 && share >= 0 && share < first && along >= 0 && along <= length(i)) {
                first = share;
                normalX = outX[i];
                normalY = outY[i];
                onCorner = false;
            }
        }
        double square = dx * dx + dy * dy;
        for (int i = 0; i < edges; i++) {
            double x = pointX - cornerX[i];
            double y = pointY - cornerY[i];
            double closing = -(x * dx + y * dy);
            double miss = x * dy - y * dx;
            double chord = reach * reach * square - miss * miss;
            double share = closing > 0 && chord > 0
                    ? Math.max(0, (closing - Math.sqrt(chord)) / square)
                    : Double.POSITIVE_INFINITY;
            if (share < first) {
                first = share;
                normalX = (x + dx * share) / reach;
                normalY = (y + dy * share) / reach;
                onCorner = true;
            }
        }
        return first;
    }

    private double beyond(int edge, double x, double y) {
        return (x - cornerX[edge]) * outX[edge] + (y - cornerY[edge]) * outY[edge];
    }

    private double along(int edge, double x, double y) {
        return (y - cornerY[edge]) * outX[edge] - (x - cornerX[edge]) * outY[edge];
    }

    private double length(int edge) {
        int next = (edge + 1) % edges;
        return along(edge, cornerX[next], cornerY[next]);
    }

    private void edge(double x, double y, double facingX, double facingY) {
        cornerX[edges] = x;
        cornerY[edges] = y;
        outX[edges] = facingX;
        outY[edges] = facingY;
        edges++;
    }

    private static double radius(Body body) {
        return body.shape == BodyShape.CIRCLE ? Math.min(body.horizontal.size, body.vertical.size) / 2 : 0;
    }
}
