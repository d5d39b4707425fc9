package dev.ledge.samples.meadow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MeadowTest {
    @Test
    void runningRightCollectsACoin() throws LedgeException {
        Game game = Meadow.newGame();

        hold(game, 60, Key.RIGHT);

        assertTrue(game.score() > 0);
    }

    @Test
    void sameKeysGiveTheSameGame() throws LedgeException {
        Game first = Meadow.newGame();
        Game second = Meadow.newGame();

        hold(first, 300, Key.RIGHT, Key.JUMP);
        hold(second, 300, Key.RIGHT, Key.JUMP);

        assertEquals(first.hash(), second.hash());
    }

    @Test
    void coinGrantsAJumpInTheAir() throws LedgeException {
        Game game = Meadow.newGame();
        hold(game, 30);
        double before = heightOfTwoJumps(game);

        hold(game, 60, Key.RIGHT);

        assertTrue(heightOfTwoJumps(game) > 1.5 * before);
    }

    /** Presses jump again at the top of a jump, and gives the height in pixels a little later. */
    private static double heightOfTwoJumps(Game game) {
        Entity player = game.player().orElseThrow();
        double ground = player.box().y();
        hold(game, 20, Key.JUMP);
        hold(game, 1);
        hold(game, 12, Key.JUMP);
        double height = ground - player.box().y();
        hold(game, 90);
        return height;
    }

    private static void hold(Game game, int ticks, Key... keys) {
        for (int tick = 0; tick < ticks; tick++) {
            game.step(Set.of(keys));
        }
    }
}
