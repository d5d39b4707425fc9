package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    private static final String LIFT = "{id: 'lift', kind: 'platform', x: 100, y: 400}";

    @ParameterizedTest
    @CsvSource({
        "once, 0, 100",
        "once, 30, 125",
        "once, 60, 200",
        "once, 150, 300",
        "loop, 150, 125",
        "pingpong, 120, 300",
        "pingpong, 150, 275",
        "pingpong, 240, 100"
    })
    void timelineStandsAtItsTicksOverSixty(String loop, int ticks, double x) {
        Game game = new Game(Levels.level(ride("autoplay: true, loop: '" + loop + "'", "x"), LIFT));

        hold(game, ticks);

        assertThat(entity(game, "lift").x()).isCloseTo(x, within(1e-9));
    }

    @Test
    void timelineThatDoesNotAutoplayMovesNothing() {
        Game game = new Game(Levels.level(ride("autoplay: false", "x"), LIFT));

        hold(game, 60);

        assertThat(entity(game, "lift").x()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"x, 120, 360", "y, 120, 60"})
    void animatedPlatformCarriesThePlayer(String property, int x, int y) {
        Game game = new Game(Levels.level(
                ride("autoplay: true, loop: 'pingpong'", property),
                LIFT,
                "{id: 'hero', kind: 'player', x: " + x + ", y: " + y + "}"));
        Entity lift = entity(game, "lift");
        Entity hero = entity(game, "hero");

        for (int tick = 0; tick < 500; tick++) {
            hold(game, 1);
            assertThat(hero.box()
                            .topLeft()
                            .minus(lift.box().topLeft())
                            .minus(new Vec(20, -40))
                            .length())
                    .isLessThan(1e-5);
        }
    }

    private static String ride(String settings, String property) {
        return "timelines: [{id: 'ride', fps: 30, frames: 60, " + settings + ", tracks: [{target: 'lift', property: '"
                + property + "', keys: [{frame: 60, value: 300, easing: 'quadInOut'}, {frame: 0, value: 100}]}]}]";
    }
}
