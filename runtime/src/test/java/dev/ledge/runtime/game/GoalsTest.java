package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.game;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ledge.runtime.Levels;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GoalsTest {
    private static final String COIN = "{id: 'coin', kind: 'coin', x: 200, y: 530}";
    private static final String DOOR = "{id: 'door', kind: 'exit', x: 300, y: 496}";

    @Test
    void coinScoresFiftyOnce() {
        Game game = game(GROUND, HERO, COIN);

        hold(game, 60, Key.RIGHT);
        hold(game, 60, Key.LEFT);

        assertThat(game.score()).isEqualTo(50);
        assertThat(entity(game, "coin").isAlive()).isFalse();
    }

    @Test
    void exitIsOpenInALevelWithNoKey() {
        Game game = game(GROUND, HERO, DOOR);

        hold(game, 60, Key.RIGHT);

        assertThat(game.status()).isEqualTo(Status.WON);
    }

    @Test
    void exitStaysLockedUntilEveryKeyIsTaken() {
        Game game = game(
                GROUND,
                HERO,
                DOOR,
                "{id: 'k1', kind: 'key', x: 200, y: 530}",
                "{id: 'k2', kind: 'key', x: 500, y: 530}");

        hold(game, 80, Key.RIGHT);
        assertThat(game.status()).isEqualTo(Status.PLAYING);
        assertThat(entity(game, "door").clip()).isEqualTo("closed");
        hold(game, 40, Key.RIGHT);
        assertThat(entity(game, "door").clip()).isEqualTo("open");
        hold(game, 80, Key.LEFT);

        assertThat(game.status()).isEqualTo(Status.WON);
    }

    @Test
    void nothingUndoesAWin() {
        Game game = game(GROUND, HERO, DOOR, "{id: 'bug', kind: 'enemy', x: 0, y: 528}");

        hold(game, 600, Key.RIGHT);

        assertThat(game.status()).isEqualTo(Status.WON);
    }

    @Test
    void listenerHearsOnceOfEachOverlapAfterItIsScored() {
        Game game = new Game(Levels.level(
                "kinds: {gem: {extends: 'coin'}}",
                GROUND,
                HERO,
                COIN,
                "{id: 'gem', kind: 'gem', x: 300, y: 530, behaviours: {collectible: false}}"));
        List<String> heard = new ArrayList<>();
        game.onOverlap(
                "player", "coin", (player, coin) -> heard.add(player.id() + " " + coin.id() + " " + game.score()));

        hold(game, 120, Key.RIGHT);

        assertThat(heard).containsExactly("hero coin 50", "hero gem 50");
    }

    @Test
    void listeningForAnUnknownKindIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> game(HERO).onOverlap("player", "coins", (a, b) -> {}))
                .withMessageContaining("Did you mean \"coin\"?");
    }

    @Test
    void programReadsTheKeysAndEndsTheLevelOnce() {
        Game game = Levels.game(Levels.GROUND, Levels.HERO);
        Levels.hold(game, 1, Key.FIRE);

        game.lose();
        game.win();

        assertThat(Key.CONTROLS).filteredOn(game::isHeld).containsExactly(Key.FIRE);
        assertThat(game.status()).isEqualTo(Status.LOST);
    }
}
