package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Props;
import java.util.function.DoubleUnaryOperator;

/**
 * What a game's own behaviour does for one entity. To keep replays and rewind working, it must read no clock, take its
 * random numbers from {@link Game#random}, and hand all that it changes to {@link #exchange}.
 */
public interface Conduct {
    /** Takes its settings, before the first tick and whenever they change. */
    default void configure(Props settings) {}

    /** Runs in each tick, before physics, while its entity is alive. */
    default void tick(Game game) {}

    /** Runs in each tick in which a player overlaps its entity or is against it, after physics. */
    default void touchedBy(Entity player, Game game) {}

    /** Passes each number that it changes in play through {@code state}, in a fixed order, and keeps what comes back. */
    default void exchange(DoubleUnaryOperator state) {}
}
