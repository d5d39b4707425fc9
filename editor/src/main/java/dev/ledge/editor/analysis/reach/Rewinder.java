package dev.ledge.editor.analysis.reach;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Snapshot;
import java.util.LinkedHashMap;
import java.util.Map;

/** Takes a game to any moment, from the snapshot of its nearest forerunner. It keeps only so many snapshots. */
final class Rewinder {
    /** Fewer ticks than this are quicker played again than saved. */
    private static final int WORTH_SAVING = 24;

    private final Game game;
    private final Snapshot start;
    private final int mostKept;
    private final Map<Moment, Snapshot> kept = new LinkedHashMap<>(16, 0.75f, true);

    Rewinder(Game unplayed, int mostKept) {
        game = unplayed;
        start = game.snapshot();
        this.mostKept = mostKept;
    }

    /** Returns how many ticks it had to play. */
    int goTo(Moment moment) {
        Moment saved = moment;
        while (saved.earlier != null && !kept.containsKey(saved)) {
            saved = saved.earlier;
        }
        game.restore(kept.getOrDefault(saved, start));
        byte[] masks = moment.masksSince(saved.tick);
        for (byte mask : masks) {
            game.step(Buttons.keys(mask));
        }
        if (masks.length >= WORTH_SAVING) {
            kept.put(moment, game.snapshot());
            if (kept.size() > mostKept) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return masks.length;
    }
}
