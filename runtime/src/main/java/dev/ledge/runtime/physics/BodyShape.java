package dev.ledge.runtime.physics;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.stream.Stream;

/** The outline of a body within its box. It never turns, whatever the body's {@link Spin}. */
public enum BodyShape {
    BOX(0, 0),
    /** A circle, or a capsule if the box is not square. */
    CIRCLE(0, 0),
    /** A floor that rises to the right. */
    SLOPE_UP(-1, -1),
    /** A floor that falls to the right. */
    SLOPE_DOWN(1, -1),
    /** {@link #SLOPE_UP} turned over, to hang from a ceiling. */
    HANGING_RIGHT(-1, 1),
    /** {@link #SLOPE_DOWN} turned over. */
    HANGING_LEFT(1, 1);

    static final List<BodyShape> ALL = List.of(values());

    /** Which corner of the box is cut off: -1 for left, 1 for right, 0 if none is. */
    final int cutX;

    /** As {@link #cutX}: -1 for the top, 1 for the bottom. */
    final int cutY;

    BodyShape(int cutX, int cutY) {
        this.cutX = cutX;
        this.cutY = cutY;
    }

    public boolean isSlope() {
        return cutX != 0;
    }

    /** The corners of this shape in a box; for a circle, those of the box. */
    @Internal
    public List<Vec> corners(Box box) {
        Vec cut = new Vec(cutX < 0 ? box.x() : box.right(), cutY < 0 ? box.y() : box.bottom());
        return Stream.of(
                        box.topLeft(),
                        new Vec(box.right(), box.y()),
                        new Vec(box.right(), box.bottom()),
                        new Vec(box.x(), box.bottom()))
                .filter(corner -> !isSlope() || !corner.equals(cut))
                .toList();
    }
}
