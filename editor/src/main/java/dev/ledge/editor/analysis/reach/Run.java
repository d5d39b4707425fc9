package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A replay, and how many ticks of it matter. It lets go of every key at its end. */
public record Run(Replay replay, int ticks) {
    /** The first so many ticks of a row of {@linkplain Buttons key masks}. */
    static Run of(byte[] masks, int ticks) {
        Map<Integer, Set<Key>> changes = new HashMap<>();
        for (int tick = 0; tick < ticks; tick++) {
            if (tick == 0 || masks[tick] != masks[tick - 1]) {
                changes.put(tick, Buttons.keys(masks[tick]));
            }
        }
        changes.put(ticks, Set.of());
        return new Run(new Replay(changes), ticks);
    }
}
