package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.game;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeelTest {
    private static String hero(String settings) {
        return HERO.replace("}", ", behaviours: {platformer: {" + settings + "}}}");
    }

    @Test
    void accelerationAndBrakingTakeTheirTime() {
        Game game = game(GROUND, hero("acceleration: 600, braking: 1200"));
        hold(game, 10, Key.RIGHT);
        assertThat(entity(game, "hero").velocityX()).isCloseTo(100, within(1e-9));
        hold(game, 4);
        assertThat(entity(game, "hero").velocityX()).isCloseTo(20, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1, 100", "0.5, 50", "0, 0"})
    void airControlIsAShareOfTheAcceleration(double control, double speed) {
        Game game = game(GROUND, hero("acceleration: 600, airControl: " + control));
        hold(game, 2, Key.JUMP);
        hold(game, 10, Key.JUMP, Key.RIGHT);
        assertThat(entity(game, "hero").velocityX()).isCloseTo(speed, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"128, 96", "127.5, 100", "4, 104", "4.5, 100"})
    void headIsMovedPastACornerOfUpToFourPixels(double blockX, double x) {
        Game game = game(GROUND, HERO, "{id: 'roof', kind: 'wall', x: " + blockX + ", y: 440, width: 100, height: 40}");
        hold(game, 15, Key.JUMP);
        assertThat(entity(game, "hero").x()).isEqualTo(x);
        assertThat(entity(game, "hero").y() < 480).isEqualTo(x != 100);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "2, 2"})
    void airJumpsAreCountedUntilLanding(int allowed, int made) {
        Game game = game(hero("airJumps: " + allowed));
        int jumps = 0;
        for (int press = 0; press < 4; press++) {
            hold(game, 4);
            hold(game, 1, Key.JUMP);
            jumps += entity(game, "hero").velocityY() < -500 ? 1 : 0;
        }
        assertThat(jumps).isEqualTo(made);
    }

    @Test
    void wallSlowsTheFallAndThrowsAJumpAway() {
        Game game =
                game(hero("wallJump: true").replace("520", "0"), "{id: 'w', kind: 'wall', x: 140, y: 0, height: 600}");
        hold(game, 40, Key.RIGHT);
        assertThat(entity(game, "hero").velocityY()).isCloseTo(120, within(1e-9));
        hold(game, 5, Key.RIGHT, Key.JUMP);
        assertThat(entity(game, "hero").velocityX()).isEqualTo(-260);
        assertThat(entity(game, "hero").velocityY()).isLessThan(-400);
    }

    @Test
    void downAndJumpDropsThroughOnePlankButJumpsOnFirmGround() {
        Game game = game(
                GROUND,
                HERO.replace("520", "360"),
                "{id: 'a', kind: 'plank', x: 80, y: 400}",
                "{id: 'b', kind: 'plank', x: 80, y: 432}");
        for (double feet : new double[] {432, 560}) {
            hold(game, 1);
            hold(game, 60, Key.DOWN, Key.JUMP);
            assertThat(entity(game, "hero").box().bottom()).isEqualTo(feet);
        }
        hold(game, 1);
        hold(game, 2, Key.DOWN, Key.JUMP);
        assertThat(entity(game, "hero").velocityY()).isNegative();
    }

    @Test
    void ladderIsClimbedStoodOnAndClimbedDown() {
        Game game = game(
                GROUND, HERO, "{id: 'a', kind: 'ladder', x: 110, y: 432}", "{id: 'b', kind: 'ladder', x: 110, y: 304}");
        Entity hero = entity(game, "hero");
        hold(game, 30, Key.UP, Key.JUMP);
        hold(game, 30);
        assertThat(hero.box().topLeft().distanceTo(new Vec(110, 450))).isLessThan(1e-6);
        hold(game, 150, Key.UP, Key.JUMP);
        assertThat(hero.box().bottom()).isEqualTo(304);
        hold(game, 60, Key.DOWN);
        assertThat(hero.box().bottom()).isCloseTo(444, within(3.0));
        hold(game, 60, Key.DOWN);
        assertThat(hero.box().bottom()).isEqualTo(560);
    }

    @Test
    void movingLadderCarriesItsClimber() {
        Game game = game(
                HERO.replace("520", "300"),
                "{id: 'a', kind: 'ladder', x: 100, y: 260, behaviours: {path: {points: [{x: 400, y: -200}]}}}");
        hold(game, 5, Key.UP);
        Vec grip = entity(game, "hero")
                .box()
                .topLeft()
                .minus(entity(game, "a").box().topLeft());
        hold(game, 120);
        assertThat(entity(game, "hero")
                        .box()
                        .topLeft()
                        .minus(entity(game, "a").box().topLeft())
                        .distanceTo(grip))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 600})
    void jumpThatKeepsTheFloorsSpeedLandsWhereItTookOff(int acceleration) {
        Game game = game(
                hero("keepsFloorSpeed: 1, acceleration: " + acceleration),
                "{id: 'lift', kind: 'plank', x: 68, y: 560, body: {type: 'kinematic', velocity: {x: 150}}}");
        hold(game, 10);
        hold(game, 90, Key.JUMP);
        assertThat(entity(game, "hero").x() - entity(game, "lift").x()).isCloseTo(32, within(3.0));
    }

    @Test
    void gentleAccelerationStillPushesAHeavyCrate() {
        Game game = game(GROUND, hero("acceleration: 600"), "{id: 'box', kind: 'heavyCrate', x: 132, y: 520}");
        hold(game, 60, Key.RIGHT);
        assertThat(entity(game, "box").x()).isGreaterThan(280);
    }

    @Test
    void jumpLeavesALadder() {
        Game game = game(GROUND, HERO, "{id: 'a', kind: 'ladder', x: 100, y: 160, height: 400}");
        hold(game, 30, Key.UP);
        hold(game, 3, Key.JUMP);
        assertThat(entity(game, "hero").velocityY()).isLessThan(-480);
    }

    @Test
    void topDownPlayerGoesAsFastDiagonallyAndCannotStomp() {
        Game game = game(
                "{id: 'hero', kind: 'explorer', x: 100, y: 100}",
                "{id: 'bug', kind: 'bat', x: 230, y: 400, behaviours: {path: false}}");
        hold(game, 60, Key.RIGHT, Key.DOWN);
        assertThat(entity(game, "hero").box().topLeft().distanceTo(new Vec(100, 100)))
                .isCloseTo(180, within(1e-6));
        hold(game, 60, Key.DOWN);
        assertThat(game.status()).isEqualTo(Status.LOST);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 120, 240})
    void jumpIsAsHighAndRunAsFastAtAnyTickRate(int rate) {
        Game game = new Game(Levels.level("physics: {tickRate: " + rate + "}", GROUND, HERO));
        double highest = 520;
        while (game.seconds() < 1) {
            hold(game, 1, Key.JUMP, Key.RIGHT);
            highest = Math.min(highest, entity(game, "hero").y());
        }
        assertThat(520 - highest).isCloseTo(560.0 * 560 / 2400, within(0.2));
        assertThat(entity(game, "hero").x()).isCloseTo(320, within(1e-6));
    }
}
