package dev.ledge.runtime.game;

import dev.ledge.runtime.model.Props;
import java.util.List;

/**
 * One pass over all that changes in a game. Each part hands over its values in a fixed order and keeps what it gets
 * back, so a single method per part serves to save, restore and hash it, and the three cannot drift apart.
 */
interface State {
    double number(double value);

    /** Properties are immutable, so a snapshot shares them. */
    Props props(Props value);

    default boolean flag(boolean value) {
        return number(value ? 1 : 0) != 0;
    }

    default int count(int value) {
        return (int) number(value);
    }

    default <E extends Enum<E>> E choice(E value, List<E> all) {
        return all.get(count(all.indexOf(value)));
    }
}
