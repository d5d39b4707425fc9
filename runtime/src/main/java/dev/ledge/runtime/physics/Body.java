package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.SpatialGrid;

/** A box in a {@link World}. */
public final class Body {
    final int index;
    final BodyType type;
    final Motion horizontal;
    final Motion vertical;
    final SpatialGrid.Entry<Body> entry;
    boolean enabled = true;
    boolean oneWay;
    boolean allowGravity = true;
    double mass = 1;
    int category = 1;
    int solidTo = -1;
    /** Set once a platform has carried it sideways in this step, so that a second one does not add to that. */
    boolean carried;

    Body(int index, BodyType type, Box box, SpatialGrid<Body> grid) {
        this.index = index;
        this.type = type;
        horizontal = new Motion(box.x(), box.width());
        vertical = new Motion(box.y(), box.height());
        entry = grid.add(this, box.x(), box.y(), box.width(), box.height());
    }

    /** Counts the bodies added to the world before this one. */
    public int index() {
        return index;
    }

    public BodyType type() {
        return type;
    }

    public Motion horizontal() {
        return horizontal;
    }

    public Motion vertical() {
        return vertical;
    }

    public boolean isEnabled() {
        return enabled;
    }

    /** Sets whether the body moves, collides and overlaps at all. */
    public void setEnabled(boolean on) {
        enabled = on;
    }

    /** Sets whether it stops only what comes down on it from above. */
    public void setOneWay(boolean on) {
        oneWay = on;
    }

    public void setAllowGravity(boolean on) {
        allowGravity = on;
    }

    public void setMass(double newMass) {
        if (!Double.isFinite(newMass) || newMass <= 0) {
            throw new IllegalArgumentException("A body's mass must be finite and positive, not " + newMass);
        }
        mass = newMass;
    }

    /**
     * Sets who stops whom: this body stops another if its {@code solidToBits} and the other's {@code categoryBits}
     * share a bit.
     */
    public void setCollisions(int categoryBits, int solidToBits) {
        category = categoryBits;
        solidTo = solidToBits;
    }

    /** Whether the two overlapped before the last step. */
    public boolean overlappedBefore(Body other) {
        return overlappedBefore(horizontal, other.horizontal) && overlappedBefore(vertical, other.vertical);
    }

    Motion along(Axis axis) {
        return axis == Axis.X ? horizontal : vertical;
    }

    Motion across(Axis axis) {
        return axis == Axis.X ? vertical : horizontal;
    }

    /** Whether this body is in the way of one that comes at it along the axis, in the direction of the sign. */
    boolean stops(Body mover, Axis axis, double direction) {
        boolean solid = type == BodyType.STATIC || type == BodyType.KINEMATIC || type == BodyType.DYNAMIC;
        return solid
                && enabled
                && mover != this
                && (solidTo & mover.category) != 0
                && (!oneWay || (axis == Axis.Y && direction > 0));
    }

    private static boolean overlappedBefore(Motion a, Motion b) {
        return a.previous + a.size > b.previous + Space.SLACK && b.previous + b.size > a.previous + Space.SLACK;
    }
}
