package dev.ledge.runtime.geometry;

import dev.ledge.runtime.annotation.Internal;
import java.util.List;

/**
 * A rectangle that may be turned.
 *
 * @param degrees clockwise around its centre
 */
@Internal
public record Footprint(Vec centre, Vec size, double degrees) {
    public static Footprint of(Box box) {
        return new Footprint(box.centre(), new Vec(box.width(), box.height()), 0);
    }

    /** A vector turned clockwise; exactly so for right angles. */
    public static Vec turn(Vec vector, double degrees) {
        Vec unit = degrees == 0 ? new Vec(1, 0) : Vec.polar(degrees, 1);
        double cosine = degrees % 90 == 0 ? Math.rint(unit.x()) : unit.x();
        double sine = degrees % 90 == 0 ? Math.rint(unit.y()) : unit.y();
        return new Vec(vector.x() * cosine - vector.y() * sine, vector.x() * sine + vector.y() * cosine);
    }

    public Footprint turned(Vec pivot, double more) {
        return more == 0 ? this : new Footprint(pivot.plus(turn(centre.minus(pivot), more)), size, degrees + more);
    }

    /** Whether its sides are level and plumb. */
    public boolean isSquareOn() {
        return degrees % 90 == 0;
    }

    /** The box that it would be if it were not turned. */
    public Box upright() {
        return new Box(centre.x() - size.x() / 2, centre.y() - size.y() / 2, size.x(), size.y());
    }

    /** Where a point of its {@link #upright} box has been turned to. */
    public Vec toLevel(Vec point) {
        return centre.plus(turn(point.minus(centre), degrees));
    }

    /** The point of its {@link #upright} box that has been turned to this one. */
    public Vec toUpright(Vec point) {
        return centre.plus(turn(point.minus(centre), -degrees));
    }

    /** Clockwise from its own top left. */
    public List<Vec> corners() {
        return upright().corners().stream().map(this::toLevel).toList();
    }

    /** The upright box around it. */
    public Box bounds() {
        return degrees == 0
                ? upright()
                : corners().stream().map(Vec::bounds).reduce(Box::union).orElseThrow();
    }

    /** Whether it overlaps or touches a box. */
    public boolean touches(Box box) {
        return bounds().touches(box)
                && (degrees == 0 || of(box).turned(centre, -degrees).bounds().touches(upright()));
    }
}
