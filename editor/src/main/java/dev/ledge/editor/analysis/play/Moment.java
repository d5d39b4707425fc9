package dev.ledge.editor.analysis.play;

import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.model.Level;
import java.util.List;

/** All that it takes to get back to one tick of a run. Immutable, so the work can be done on any thread. */
public final class Moment {
    private final int tick;
    private final Snapshot from;
    private final Campaign levelsThen;
    private final List<Edit> edits;
    private final Replay keys;

    /**
     * A version of the levels that a game took before it went on from a tick.
     *
     * @param remade whether a new game took over
     */
    record Edit(int tick, Campaign levels, boolean remade) {}

    /** Takes a snapshot from the tick or before it, the levels as they were then, and the edits that came after that, up to the tick. */
    Moment(int tick, Snapshot from, Campaign levelsThen, List<Edit> edits, Replay keys) {
        this.levelsThen = levelsThen;
        this.tick = tick;
        this.from = from;
        this.edits = List.copyOf(edits);
        this.keys = keys;
    }

    public int tick() {
        return tick;
    }

    /** The game as it was then, with the edits that lead from its level then to the version among these. */
    public Game on(Campaign levels, Spares spares) {
        Game game = spares.restored(from);
        Campaign version = levelsThen;
        for (Edit edit : edits) {
            game = playTo(edit.tick(), game, version);
            version = edit.levels();
            // The level that it was waiting for may have been read only now.
            game = playTo(edit.tick(), game, version);
            Level level = version.level(game.journey().path());
            if (edit.remade()) {
                game = spares.revised(game, level);
            } else {
                game.revise(level);
            }
        }
        game = playTo(tick, game, version);
        return spares.revised(game, levels.level(game.journey().path()));
    }

    private Game playTo(int until, Game game, Campaign levels) {
        Playthrough run = new Playthrough(levels, game);
        while (run.tick() < until) {
            run.step(keys.inputAt(run.tick()));
        }
        return run.game();
    }
}
