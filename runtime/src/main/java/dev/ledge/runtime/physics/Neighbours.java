package dev.ledge.runtime.physics;

import dev.ledge.runtime.geometry.SpatialGrid;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The solid bodies that one body could meet without leaving its reach, in the order of their indices. */
final class Neighbours {
    private static final Body[] NONE = {};

    Body[] bodies = NONE;
    int count;

    /** Whether a body may have come within reach since the list was made. */
    boolean stale = true;

    boolean anyDynamic;
    boolean anyShaped;

    SpatialGrid.@Nullable Entry<Body> entry;

    /** Which of the two grids the entry is in. */
    boolean filedAsWisp;

    void clear() {
        count = 0;
        stale = false;
        anyDynamic = false;
        anyShaped = false;
    }

    void add(Body body) {
        if (count == bodies.length) {
            bodies = Arrays.copyOf(bodies, Math.max(4, 2 * count));
        }
        bodies[count++] = body;
        anyDynamic |= body.type == BodyType.DYNAMIC;
        anyShaped |= body.shape != BodyShape.BOX;
    }
}
