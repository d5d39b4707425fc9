package dev.ledge.runtime.render;

import static dev.ledge.runtime.render.Pictures.art;
import static dev.ledge.runtime.render.Pictures.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelOverlapTest {
    /** An L, whose top right quarter is clear. */
    private static final String CORNER = art("", "0.", "00");
    /** Covers the top right quarter of a 20 by 20 object at 0, 0. */
    private static final String PROBE = "{id: 'b', kind: 'shape', x: 10, y: 0, width: 10, height: 10}";

    @Test
    void boxesThatOverlapOnlyInClearPixelsDoNotCount() {
        Game game = new Game(Levels.level(CORNER, object("a", 20, 20, ""), PROBE));

        assertThat(new PixelOverlap(game).overlaps(Levels.entity(game, "a"), Levels.entity(game, "b")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flipX: true                 | 100
            flipY: true                 | 100
            rotation: 90                | 100
            rotation: -90, scale: 0.4   | 16
            flipX: true, visible: false | 0
            x: 5                        | 50
            """)
    void shareCoveredFollowsTheLook(String settings, double percent) {
        Game game = new Game(Levels.level(CORNER, object("a", 20, 20, settings), PROBE));

        assertThat(new PixelOverlap(game).percentCovered(Levels.entity(game, "b"), Levels.entity(game, "a")))
                .isEqualTo(percent);
    }

    @Test
    void firstPointIsTheHighestAndThenTheLeftmostUntilItIsBittenAway() {
        Game game = new Game(Levels.level(CORNER, object("a", 20, 20, "x: 2, y: 7"), PROBE));
        PixelOverlap overlap = new PixelOverlap(game);
        Entity a = Levels.entity(game, "a");
        Entity b = Levels.entity(game, "b");

        assertThat(overlap.firstPoint(a, b)).contains(new Vec(10, 7));
        assertThat(overlap.percentCovered(a, b)).isEqualTo(2);
        a.bite(new Circle(new Vec(9, 1), 4));
        assertThat(overlap.firstPoint(a, b)).isEmpty();
    }

    @Test
    void answerIsWhatTheRendererDrawsForASpinningBittenSprite() {
        Game game = new Game(Levels.level(
                CORNER,
                object(
                        "a",
                        40,
                        24,
                        "x: 30, y: 30, scale: 1.5, flipX: true, body: {type: 'kinematic', spin: {velocity: 200}}"),
                "{id: 'b', kind: 'shape', x: 0, y: 0, width: 100, height: 100, fill: '#0000ff'}"));
        Entity a = Levels.entity(game, "a");
        a.bite(new Circle(new Vec(30, 18), 5));
        Levels.hold(game, 10);
        double percent = new PixelOverlap(game).percentCovered(Levels.entity(game, "b"), a);

        Levels.entity(game, "b").set("visible", Value.of(false));
        String drawn = Pictures.spell(Pictures.draw(game, 100, 100), 1);

        assertThat(a.rotation(1)).isGreaterThan(30);
        assertThat(percent)
                .isCloseTo(drawn.chars().filter(letter -> letter == 'r').count() / 100.0, within(0.05));
        assertThat(new PixelOverlap(game).firstPoint(a, a))
                .contains(new Vec(drawn.indexOf('r') % 101, Math.floorDiv(drawn.indexOf('r'), 101)));
    }
}
