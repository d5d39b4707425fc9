package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Value;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraAndClockTest {
    private static Game wide(String camera) {
        return new Game(Levels.level(
                "width: 5000, camera: {" + camera + "}", GROUND.replace("960", "5000"), HERO.replace("100", "1984")));
    }

    @Test
    void cameraStandsStillWithinItsDeadZone() {
        Game game = wide("ease: 1, deadZone: {x: 200}");
        hold(game, 27, Key.RIGHT);
        assertThat(game.camera(1).centre().x()).isEqualTo(2000);
        hold(game, 33, Key.RIGHT);
        assertThat(game.camera(1).centre().x()).isCloseTo(2120, within(1e-6));
    }

    @Test
    void cameraLooksTheWayThatThePlayerLastWent() {
        Game game = wide("lookAhead: {x: 150}");
        hold(game, 60, Key.LEFT);
        hold(game, 400);
        assertThat(game.camera(1).centre().x()).isCloseTo(2000 - 220 - 150, within(0.1));
    }

    @Test
    void cameraKeepsWithinItsBoundsAtAnyZoom() {
        Game game = wide("zoom: 2, boundsCorner: {x: 1000}, boundsSize: {x: 1100, y: 500}");
        hold(game, 60, Key.RIGHT);
        assertThat(game.camera(1)).isEqualTo(new Box(1620, 200, 480, 300));
    }

    @Test
    void focusTakesTheCameraFromThePlayer() {
        Game game = wide("focus: {x: 3000}");
        game.setLevelProperty("camera.focusWeight", Value.of(0.5));
        hold(game, 1);
        assertThat(game.camera(1).centre().x()).isEqualTo(2500);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.033, 0.09, 2})
    void lengthOfTheFramesChangesNoResult(double frameSeconds) {
        Game paced = wide("");
        while (paced.tick() < 120) {
            paced.clock().advance(frameSeconds, () -> Set.of(Key.RIGHT, Key.JUMP));
        }
        Game stepped = wide("");
        hold(stepped, paced.tick(), Key.RIGHT, Key.JUMP);
        assertThat(paced.hash()).isEqualTo(stepped.hash());
    }

    @Test
    void timeScalesMultiplyAndPauseStopsTheClock() {
        Game game = new Game(Levels.level("physics: {timeScale: 2, tickRate: 100}"));
        game.clock().setTimeScale(0.25);
        assertThat(game.clock().advance(0.0625, Set::of)).isEqualTo(3);
        assertThat(game.clock().blend()).isEqualTo(0.125);
        game.clock().setPaused(true);
        assertThat(game.clock().advance(0.0625, Set::of)).isZero();
    }

    @Test
    void fastDisplayDrawsBetweenTicks() {
        Game game = wide("");
        game.clock().advance(1.25 / 60, () -> Set.of(Key.RIGHT));
        assertThat(entity(game, "hero").box(game.clock().blend()).x()).isCloseTo(1984 + 220.0 / 240, within(1e-6));
    }
}
