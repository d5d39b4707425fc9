package dev.ledge.runtime.physics;

import java.util.List;

/** What happens to a body at one edge of the world, or of its own area. */
public enum Edge {
    /** It goes on. */
    PASS,
    /** It is stopped as by a wall, with its own bounce. */
    SOLID,
    /** It stops dead along that axis. */
    HALT,
    /** It turns back, keeping its {@linkplain Body#setEdgeBounce edge bounce} of its speed. */
    REBOUND,
    /** Once wholly outside, it comes in from the other side. */
    WRAP,
    /** Once wholly outside, it is disabled and listed in {@link World#lost}. */
    REMOVE;

    static final List<Edge> ALL = List.of(values());

    boolean isWall() {
        return this == SOLID || this == HALT || this == REBOUND;
    }
}
