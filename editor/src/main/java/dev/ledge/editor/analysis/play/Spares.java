package dev.ledge.editor.analysis.play;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Snapshot;
import dev.ledge.runtime.model.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps the last few games that were put aside, since restoring one is much quicker than making one. Thread-safe. */
public final class Spares {
    private static final int MOST = 3;

    private final List<Game> idle = new ArrayList<>();
    private final Map<Game, Snapshot> starts = new WeakHashMap<>();

    /** A game of the level at its start. It may take as long as making one does. */
    public Game fresh(Level level) {
        Game game = take(level);
        if (game != null) {
            game.restore(startOf(game));
            return game;
        }
        game = new Game(level);
        // The first search by id makes an index of the whole level, which the JavaFX thread should not wait for.
        game.entity("");
        noteStart(game, game.snapshot());
        return game;
    }

    /** A game in the state of a snapshot. */
    public Game restored(Snapshot snapshot) {
        Game game = fresh(snapshot.level());
        game.restore(snapshot);
        return game;
    }

    /** The game with every edit of another version of its level: itself, or else one that has taken over from it. */
    public Game revised(Game game, Level level) {
        if (game.revise(level)) {
            return game;
        }
        Game heir = fresh(level);
        heir.takeOver(game);
        putAside(game);
        return heir;
    }

    /** Takes a game that nothing uses any more. Only those that came from here are kept. */
    public synchronized void putAside(Game game) {
        if (!starts.containsKey(game)) {
            return;
        }
        idle.add(0, game);
        idle.subList(Math.min(MOST, idle.size()), idle.size()).clear();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing levels would read them, and a miss only costs time.
    private synchronized @Nullable Game take(Level level) {
        for (int i = 0; i < idle.size(); i++) {
            if (idle.get(i).level() == level) {
                return idle.remove(i);
            }
        }
        return null;
    }

    private synchronized Snapshot startOf(Game game) {
        return requireNonNull(starts.get(game));
    }

    private synchronized void noteStart(Game game, Snapshot start) {
        starts.put(game, start);
    }
}
