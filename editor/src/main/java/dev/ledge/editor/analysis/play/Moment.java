package dev.ledge.editor.analysis.play;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.model.Level;
import java.util.List;

/** All that it takes to get back to one tick of a run. Immutable, so the work can be done on any thread. */
public final class Moment {
    private final int tick;
    private final Snapshot from;
    private final List<Edit> edits;
    private final Replay keys;

    /**
     * A version of the level that a game took before it went on from a tick.
     *
     * @param remade whether a new game took over
     */
    record Edit(int tick, Level level, boolean remade) {}

    /** Takes a snapshot from the tick or before it, and the edits that came after that, up to the tick. */
    Moment(int tick, Snapshot from, List<Edit> edits, Replay keys) {
        this.tick = tick;
        this.from = from;
        this.edits = List.copyOf(edits);
        this.keys = keys;
    }

    public int tick() {
        return tick;
    }

    /** The game as it was then, with the edits that lead from its level then to this version. */
    public Game on(Level level, Spares spares) {
        Game game = spares.restored(from);
        for (Edit edit : edits) {
            playTo(edit.tick(), game);
            if (edit.remade()) {
                game = spares.revised(game, edit.level());
            } else {
                game.revise(edit.level());
            }
        }
        playTo(tick, game);
        return spares.revised(game, level);
    }

    private void playTo(int until, Game game) {
        while (game.tick() < until) {
            game.step(keys.keysAt(game.tick()));
        }
    }
}
