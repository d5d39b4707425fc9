package dev.ledge.runtime.game;

import java.util.List;
import java.util.Locale;

/** What an entity is doing. Its sprite's clip of the same name is played, or the first clip if there is none. */
enum Pose {
    IDLE,
    RUN,
    JUMP,
    FALL,
    HURT,
    CLOSED,
    OPEN,
    CLIMB,
    ACTIVE,
    HOVER;

    static final List<Pose> ALL = List.of(values());

    final String clip = name().toLowerCase(Locale.ROOT);
}
