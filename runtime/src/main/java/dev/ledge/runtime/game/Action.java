package dev.ledge.runtime.game;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * What a rule does for one type of statement. To keep replays and rewind working, it must read no clock, take its
 * random numbers from {@link Game#random}, and remember things only through {@link Run#keep}.
 */
@FunctionalInterface
public interface Action {
    /**
     * Does it, or goes on with it.
     *
     * @return whether it is done; if not, the rule waits, and this is called again in the next tick
     * @throws IllegalArgumentException if it cannot be done, which stops the rule and is reported under its name
     */
    boolean perform(Run run);

    /** An action that never waits. */
    static Action atOnce(Consumer<Run> deed) {
        return run -> {
            deed.accept(run);
            return true;
        };
    }

    /** An action that never waits, and is done to each object of its field {@code who}. */
    static Action toEach(BiConsumer<Run, Entity> deed) {
        return atOnce(run -> run.objects("who").forEach(entity -> deed.accept(run, entity)));
    }
}
