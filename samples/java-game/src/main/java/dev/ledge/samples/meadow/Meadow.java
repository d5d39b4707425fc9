package dev.ledge.samples.meadow;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Game;

/** The game itself, which needs no window. */
final class Meadow {
    private Meadow() {}

    /** The exported scene, and a rule that it lacks: with a coin, the player can jump again in the air. */
    static Game newGame() throws LedgeException {
        Game game = new Game(Ledge.load(Meadow.class.getResource("scene/scene.json")));
        game.onOverlap("player", "coin", (player, coin) -> player.set("behaviours.platformer.airJumps", 1));
        return game;
    }
}
