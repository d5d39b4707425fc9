package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.game.RuleGames.count;
import static dev.ledge.runtime.game.RuleGames.rule;
import static dev.ledge.runtime.game.RuleGames.ruleIf;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.ledge.runtime.Levels;
import dev.ledge.runtime.model.Level;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyTickTest {
    private static final int TICKS = 2000;
    private static final String PALETTES =
            "palettes: {day: {colors: {sky: 'blue'}}, night: {colors: {sky: 'black'}}}, fadeTo: 'night', ";

    @Test
    void steadyTickAllocatesNothing() {
        assertSteady(
                Levels.game(
                        GROUND, "{id: 'e', kind: 'enemy', x: 400, y: 528, behaviours: {patrol: {turnAtLedges: true}}}"),
                Key.RIGHT,
                Key.JUMP);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: 'box', property: 'x', keys: [{frame: 0, value: 0}, {frame: 20, value: 9}]",
                "target: 'box', property: 'opacity', keys: [{frame: 0, value: 1}, {frame: 20, value: 0}]",
                "target: 'box', property: 'rotation', keys: [{frame: 0, value: 0}, {frame: 20, value: 90}]",
                "target: 'box', property: 'stretch.x', keys: [{frame: 0, value: 1}, {frame: 20, value: 2}]",
                "target: 'box', property: 'frame', keys: [{frame: 0, value: 0}, {frame: 20, value: 3}]",
                "target: 'box', property: 'tint', keys: [{frame: 0, value: 'red'}, {frame: 20, value: '@sky'}]",
                "scope: 'layer', target: 'main', property: 'opacity', keys: [{frame: 0, value: 1}, {frame: 20, value: 0}]",
                "scope: 'level', property: 'fade', keys: [{frame: 0, value: 0}, {frame: 20, value: 1}]",
                "scope: 'level', property: 'camera.zoom', keys: [{frame: 0, value: 2}, {frame: 20, value: 2}]",
                "type: 'event', keys: [{frame: 90000, value: 'late'}]"
            })
    void timelineAllocatesNothing(String track) {
        assertSteady(new Game(animated(track)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'start'",
                "'removed'",
                "'timer', seconds: 9000",
                "'timer', seconds: '{random(8000, 9000)}'",
                "'key', key: 'fire'",
                "'pointer'",
                "'contact', with: 'group:coin'",
                "'contact', with: 'object:ground'",
                "'zone', zone: 'object:far'",
                "'message', message: 'm'",
                "'variable', variable: 'score'"
            })
    void ruleThatWaitsForItsEventAllocatesNothing(String when) {
        assertSteady(ruled(rule("r", when, count("a"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'wait', seconds: 9000",
                "'waitUntil', left: '{a}', is: '>', value: 5",
                "'broadcast', message: 'm', then: 'and wait for them'"
            })
    void ruleThatWaitsHalfwayAllocatesNothing(String action) {
        assertSteady(ruled(
                rule("r", "'tick'", action) + ", " + rule("slow", "'message', message: 'm'", "'wait', seconds: 9000")));
    }

    @Test
    void ruleWhoseConditionFailsAllocatesNothing() {
        assertSteady(ruled(ruleIf("r", "'tick'", "'variable', variable: 'a', is: '>', value: 5", count("b"))));
    }

    /** Two timelines take turns at the same properties, and both pass through the values that the level states. */
    @Test
    void lookingAtAGameBetweenTicksChangesNothing() {
        String tracks =
                "tracks: [{target: 'box', property: 'opacity', keys: [{frame: 0, value: 1}, {frame: 3, value: %1$s}]},"
                        + " {target: 'box', property: 'fill', keys: [{frame: 0, value: '@sky'}, {frame: 3, value: 'red'}]},"
                        + " {scope: 'level', property: 'fade', keys: [{frame: 0, value: 0}, {frame: 3, value: %1$s}]}]";
        Level level = Levels.level(
                PALETTES + "timelines: [{id: 'long', loop: 'pingpong', autoplay: true, " + tracks.formatted(0.5)
                        + "}, {id: 'brief', autoplay: true, " + tracks.formatted(0.2) + "}]",
                "{id: 'box', kind: 'shape', opacity: 1}");
        Game watched = new Game(level);
        for (int ticks = 1; ticks <= 30; ticks++) {
            Levels.hold(watched, 1);
            Game unwatched = new Game(level);
            Levels.hold(unwatched, ticks);

            assertThat(Levels.entity(unwatched, "box").look())
                    .isEqualTo(Levels.entity(watched, "box").look());
            assertThat(unwatched.hash()).isEqualTo(watched.hash());
        }
    }

    private static Level animated(String track) {
        return Levels.level(
                PALETTES + "variables: {a: 0}, rules: {" + rule("r", "'variable', variable: 'a'")
                        + "}, timelines: [{id: 't', loop: 'pingpong', autoplay: true, tracks: [{" + track + "}]}]",
                GROUND,
                HERO,
                "{id: 'box', kind: 'decoration'}");
    }

    private static Game ruled(String rules) {
        return RuleGames.game(
                "", GROUND, HERO.replace("}", ", rules: {" + rules + "}}"), "{id: 'far', kind: 'shape', x: 800}");
    }

    private static void assertSteady(Game game, Key... held) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Set<Key> keys = Set.of(held);
        Levels.hold(game, TICKS, held);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < TICKS; i++) {
            game.step(keys);
        }

        // The smallest object in each tick would come to 16 bytes a tick.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8 * TICKS);
        assertThat(game.rules().faults()).isEmpty();
    }
}
