package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Snapshot;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Plays a game straight through, and prints its faults to standard error. */
final class PlainDirector implements Director {
    private final Playthrough playthrough;
    private final Snapshot start;
    private final Map<Integer, Input> changes = new HashMap<>();
    private Input last = Input.NONE;

    PlainDirector(Playthrough playthrough) {
        this.playthrough = playthrough;
        start = playthrough.snapshot();
        playthrough.onFault(fault -> System.err.println("ledge: " + fault));
    }

    @Override
    public Game game() {
        return playthrough.game();
    }

    /** The program may change the game at any time, so it is always drawn. */
    @Override
    public boolean advance(double seconds, Supplier<Input> input) {
        Game game = game();
        game.clock().pace(seconds, () -> {
            step(input.get());
            return game.equals(game());
        });
        return true;
    }

    @Override
    public void step(Input input) {
        if (!input.equals(last)) {
            changes.put(playthrough.tick(), input);
            last = input;
        }
        playthrough.step(input);
    }

    @Override
    public void restart() {
        playthrough.restore(start);
        changes.clear();
        last = Input.NONE;
    }

    @Override
    public Replay replay() {
        return Replay.of(changes);
    }
}
