package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.game;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Box;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayerTest {
    private static final String JUMPER =
            "{id: 'hero', kind: 'player', x: 100, y: 520, behaviours: {platformer: {jumpSpeed: 500}}}";

    @Test
    void runsAtItsRunSpeedAndFacesThatWay() {
        Game game = game(GROUND, HERO);
        Entity hero = entity(game, "hero");

        hold(game, 60, Key.RIGHT);
        assertThat(hero.x()).isCloseTo(320, within(1e-6));
        assertThat(hero.clip()).isEqualTo("run");
        hold(game, 30, Key.LEFT);
        hold(game, 5);

        assertThat(hero.x()).isCloseTo(210, within(1e-6));
        assertThat(hero.isFacingLeft()).isTrue();
        assertThat(hero.clip()).isEqualTo("idle");
    }

    @Test
    void fullJumpRisesAsTheFormulaSays() {
        assertThat(rise(game(GROUND, JUMPER), 60)).isCloseTo(500.0 * 500 / (2 * 1200), within(0.1));
    }

    @Test
    void lettingGoCutsAJumpShort() {
        assertThat(rise(game(GROUND, JUMPER), 3)).isBetween(25.0, 50.0);
    }

    @Test
    void jumpHoldKeepsTheLaunchSpeed() {
        Game game = game(GROUND, JUMPER.replace("500", "500, jumpHold: 0.2"));

        assertThat(rise(game, 60)).isCloseTo(500 * 0.2 + 500.0 * 500 / (2 * 1200), within(0.1));
    }

    @Test
    void holdingJumpJumpsOnceAndPressingInTheAirDoesNothing() {
        Game game = game(GROUND, JUMPER);

        hold(game, 25, Key.JUMP);
        hold(game, 1);
        hold(game, 2, Key.JUMP);
        assertThat(entity(game, "hero").velocityY()).isPositive();
        hold(game, 40, Key.JUMP);

        assertThat(entity(game, "hero").y()).isEqualTo(520);
    }

    @ParameterizedTest
    @CsvSource({"4, true", "9, false"})
    void canStillJumpJustAfterLeavingAnEdge(int ticksLate, boolean jumps) {
        Game game = game("{id: 'ledge', kind: 'platform', x: 0, y: 560, width: 101}", HERO);

        hold(game, ticksLate, Key.RIGHT);
        hold(game, 1, Key.JUMP);

        assertThat(entity(game, "hero").velocityY() < 0).isEqualTo(jumps);
    }

    @Test
    void pressJustBeforeLandingCounts() {
        Game game = game(GROUND, "{id: 'hero', kind: 'player', x: 100, y: 519}");

        hold(game, 6, Key.JUMP);

        assertThat(entity(game, "hero").velocityY()).isNegative();
    }

    @Test
    void wallsAndTheSidesOfTheLevelStopItButInvisibleWallsDoNot() {
        Game game = game(
                GROUND,
                HERO,
                "{id: 'f', kind: 'invisibleWall', x: 200, y: 518}",
                "{id: 'w', kind: 'wall', x: 300, y: 464}");

        hold(game, 120, Key.RIGHT);
        assertThat(entity(game, "hero").x()).isEqualTo(268);
        hold(game, 120, Key.LEFT);

        assertThat(entity(game, "hero").x()).isZero();
    }

    @Test
    void fallingOutOfTheWorldLoses() {
        Game game = game(HERO);

        hold(game, 21);
        assertThat(game.status()).isEqualTo(Status.PLAYING);
        hold(game, 1);

        assertThat(game.status()).isEqualTo(Status.LOST);
    }

    @Test
    void cameraFollowsAndStaysWithinTheLevel() {
        Game game = new Game(Levels.level("width: 3000", GROUND.replace("960", "3000"), HERO));
        assertThat(game.camera(1)).isEqualTo(new Box(0, 0, 960, 600));

        hold(game, 360, Key.RIGHT);
        hold(game, 120);
        assertThat(game.camera(1).centre().x())
                .isCloseTo(entity(game, "hero").box().centre().x(), within(0.01));
        hold(game, 600, Key.RIGHT);

        assertThat(game.camera(1).right()).isCloseTo(3000, within(0.01));
    }

    private static double rise(Game game, int ticksHeld) {
        double highest = 520;
        for (int tick = 0; tick < 60; tick++) {
            game.step(tick < ticksHeld ? Set.of(Key.JUMP) : Set.of());
            highest = Math.min(highest, entity(game, "hero").y());
        }
        return 520 - highest;
    }
}
