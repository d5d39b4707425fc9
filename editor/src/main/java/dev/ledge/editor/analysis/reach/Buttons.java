package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.game.Key;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The keys held in a tick as the bits of one byte, so that thousands of runs can be kept. */
final class Buttons {
    static final int UP = bit(Key.UP);
    static final int DOWN = bit(Key.DOWN);
    static final int JUMP = bit(Key.JUMP);

    static final int FIRE = bit(Key.FIRE);
    static final int ACTION = bit(Key.ACTION);

    private static final List<Set<Key>> SETS = IntStream.range(0, 1 << Key.CONTROLS.size())
            .<Set<Key>>mapToObj(mask -> Key.CONTROLS.stream()
                    .filter(key -> (mask & bit(key)) != 0)
                    .collect(Collectors.toCollection(() -> EnumSet.noneOf(Key.class))))
            .toList();

    private Buttons() {}

    static Set<Key> keys(int mask) {
        return SETS.get(mask);
    }

    /** Left for a negative direction, right for a positive one, and neither for zero. */
    static int towards(int direction) {
        return direction == 0 ? 0 : bit(direction < 0 ? Key.LEFT : Key.RIGHT);
    }

    @SuppressWarnings("EnumOrdinal") // Masks are never stored.
    private static int bit(Key key) {
        return 1 << key.ordinal();
    }
}
