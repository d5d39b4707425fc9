package dev.ledge.editor.tools;

import dev.ledge.editor.document.Fences;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Rounds positions to a grid.
 *
 * @param step the grid's size in pixels
 */
public record Snap(double step) {
    /** Snapping switched off, which still keeps to whole pixels. */
    public static final Snap OFF = new Snap(1);

    /** How near the ground an object's foot must come to be stood on it, in pixels. */
    private static final double GROUND_REACH = 10;

    public double round(double position) {
        return Math.rint(position / step) * step;
    }

    Vec round(Vec point) {
        return new Vec(round(point.x()), round(point.y()));
    }

    /** Moves a span the least that puts either of its ends on the grid, and returns its new start. */
    double align(double start, double length) {
        double byStart = round(start);
        double byEnd = round(start + length) - length;
        return equals(OFF) || Math.abs(byStart - start) < Math.abs(byEnd - start) ? byStart : byEnd;
    }

    /** The top that stands a box on nearby ground, which need not lie on the grid; empty if there is none. */
    OptionalDouble onGround(OpenLevel level, Box box, Set<String> ignored) {
        if (equals(OFF)) {
            return OptionalDouble.empty();
        }
        Box feet = new Box(box.x(), box.bottom() - GROUND_REACH, box.width(), 2 * GROUND_REACH);
        return level.scene().objectLayers().stream()
                .flatMap(layer -> level.index().objectsIn(layer.id(), feet).stream())
                .filter(other -> !ignored.contains(other.id())
                        && other.box().overlaps(feet)
                        && other.box().y() >= feet.y())
                .filter(other -> Fences.isGround(level.catalog().resolve(other.object())))
                .mapToDouble(other -> other.box().y() - box.height())
                .min();
    }
}
