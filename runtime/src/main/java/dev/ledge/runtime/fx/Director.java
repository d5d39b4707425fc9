package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Input;
import dev.ledge.runtime.game.Replay;
import java.util.function.Supplier;

/** Decides which game a {@link GameView} shows and how it moves on, for programs that record, rewind or swap games. */
public interface Director {
    /** The game to show now. It may be another after any call. */
    Game game();

    /**
     * Plays what falls due in so many real seconds, asking for the input of each tick.
     *
     * @return whether the picture may have changed since the last call
     */
    boolean advance(double seconds, Supplier<Input> input);

    /** Plays one tick, whether the clock is paused or not. */
    void step(Input input);

    void restart();

    /** The input that has been played since the start. */
    Replay replay();
}
