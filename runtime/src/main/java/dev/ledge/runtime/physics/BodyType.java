package dev.ledge.runtime.physics;

import java.util.List;

/** How a body takes part in physics. */
public enum BodyType {
    /** Takes no part: it is only a position. */
    NONE,
    /** Solid, and never moves. */
    STATIC,
    /** Solid, and moves as it is told, carrying and pushing dynamic bodies. */
    KINEMATIC,
    /** Moved by forces, and stopped by solids. */
    DYNAMIC,
    /** Stops nothing, but is found by overlap tests. It moves as it is told. */
    SENSOR;

    static final List<BodyType> ALL = List.of(values());
}
