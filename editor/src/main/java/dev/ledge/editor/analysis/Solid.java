package dev.ledge.editor.analysis;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import org.jspecify.annotations.Nullable;

/**
 * Something that stands still, or moves only as it is told, and that bodies cannot pass.
 *
 * @param slope whether it is the triangle in the lower right half of its box, before any flip
 * @param fence whether it stops only enemies
 */
record Solid(Box box, boolean slope, boolean flipX, boolean flipY, boolean oneWay, boolean fence, boolean moves) {
    /** What an object with these resolved properties is; null if it is in nobody's way, or can be pushed. */
    static @Nullable Solid of(Props resolved, Catalog catalog) {
        Props body = BodyProperties.SECTION.in(resolved);
        String type = BodyProperties.TYPE.get(body);
        String stops = BodyProperties.STOPS.get(body);
        if (!BodyProperties.SECTION.isIn(resolved)
                || !(type.equals("static") || type.equals("kinematic"))
                || stops.equals("nothing")) {
            return null;
        }
        return new Solid(
                Solids.bodyBox(resolved, catalog),
                BodyProperties.SHAPE.get(body).equals("slope"),
                ObjectProperties.FLIP_X.get(resolved),
                ObjectProperties.FLIP_Y.get(resolved),
                BodyProperties.ONE_WAY.get(body),
                stops.equals("enemies"),
                type.equals("kinematic"));
    }

    Solid moved(Vec by) {
        return new Solid(box.moved(by), slope, flipX, flipY, oneWay, fence, moves);
    }

    /** Whether its top is not level. */
    boolean rises() {
        return slope && !flipY;
    }

    /** The y of its highest point between two xs. */
    double topBetween(double left, double right) {
        return rises() ? box.bottom() - thicknessBetween(left, right) : box.y();
    }

    /** Whether it shares some area with a box. */
    boolean overlaps(Box other) {
        double bottom = slope && flipY ? box.y() + thicknessBetween(other.x(), other.right()) : box.bottom();
        return box.overlaps(other) && topBetween(other.x(), other.right()) < other.bottom() && other.y() < bottom;
    }

    private double thicknessBetween(double left, double right) {
        return box.height() * Math.max(0, Math.min(1, (flipX ? box.right() - left : right - box.x()) / box.width()));
    }
}
