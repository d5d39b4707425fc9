package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Snapshot;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Plays one game straight through. */
final class PlainDirector implements Director {
    private final Game game;
    private final Snapshot start;
    private final Map<Integer, Set<Key>> keyChanges = new HashMap<>();
    private Set<Key> lastKeys = Set.of();

    PlainDirector(Game game) {
        this.game = game;
        start = game.snapshot();
    }

    @Override
    public Game game() {
        return game;
    }

    /** The program may change the game at any time, so it is always drawn. */
    @Override
    public boolean advance(double seconds, Supplier<Set<Key>> keys) {
        game.clock().advance(seconds, () -> noted(keys.get()));
        return true;
    }

    @Override
    public void step(Set<Key> keys) {
        game.step(noted(keys));
    }

    @Override
    public void restart() {
        game.restore(start);
        keyChanges.clear();
        lastKeys = Set.of();
    }

    @Override
    public Replay replay() {
        return new Replay(keyChanges);
    }

    private Set<Key> noted(Set<Key> keys) {
        if (!keys.equals(lastKeys)) {
            keyChanges.put(game.tick(), keys);
            lastKeys = keys;
        }
        return keys;
    }
}
