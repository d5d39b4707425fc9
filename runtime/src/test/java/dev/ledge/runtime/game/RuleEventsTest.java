package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static dev.ledge.runtime.game.RuleGames.count;
import static dev.ledge.runtime.game.RuleGames.game;
import static dev.ledge.runtime.game.RuleGames.level;
import static dev.ledge.runtime.game.RuleGames.rule;
import static dev.ledge.runtime.game.RuleGames.ruleIf;
import static dev.ledge.runtime.game.RuleGames.tally;
import static dev.ledge.runtime.game.RuleGames.thing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleEventsTest {
    @Test
    void startRunsOnceTickEveryTickAndTimersOnTime() {
        Game game = game(String.join(
                ",",
                rule("s", "'start'", count("a")),
                rule("t", "'tick'", count("b")),
                rule("r", "'timer', seconds: 0.5", count("c")),
                rule("o", "'timer', seconds: 0.25, repeat: 'once'", count("c"))));

        hold(game, 90);

        assertThat(tally(game)).containsExactly(1, 90, 4);
    }

    @Test
    void timerWithARandomTimeKeepsToItsRangeAndRunsOnceIfToldTo() {
        String timer = "'timer', seconds: '{random(1, 2)}'";
        Game game = game(rule("r", timer, count("a")) + "," + rule("o", timer + ", repeat: 'once'", count("b")));
        List<Integer> gaps = new ArrayList<>();

        for (int last = 0; game.tick() < 1200; hold(game, 1)) {
            if (game.variables().number("a") > gaps.size()) {
                gaps.add(game.tick() - last);
                last = game.tick();
                game.restore(game.snapshot());
            }
        }

        assertThat(gaps).hasSizeGreaterThan(9).allMatch(gap -> gap >= 60 && gap <= 120);
        assertThat(Set.copyOf(gaps)).hasSizeGreaterThan(3);
        assertThat(game.variables().number("b")).isEqualTo(1);
    }

    @Test
    void keyIsPressedOnceHeldThroughoutAndReleasedOnce() {
        Game game = game(String.join(
                ",",
                rule("p", "'key', key: 'fire'", count("a")),
                rule("h", "'key', key: 'fire', on: 'held'", count("b")),
                rule("r", "'key', key: 'fire', on: 'released'", count("c"))));

        hold(game, 5, Key.FIRE);
        hold(game, 5);

        assertThat(tally(game)).containsExactly(1, 5, 1);
    }

    @Test
    void pointerIsHeardOverAnObjectAndNotBesideIt() {
        Game game = game(
                "",
                thing(
                        "button",
                        rule("o", "'pointer', on: 'over'", count("a")),
                        rule("p", "'pointer'", count("b")),
                        rule("u", "'pointer', on: 'out'", count("c"))));

        for (double x : new double[] {50, 110, 110, 50}) {
            game.step(Input.NONE.withPointer(new Vec(x, 110), false));
            game.step(Input.NONE.withPointer(new Vec(x, 110), true));
        }

        assertThat(tally(game)).containsExactly(1, 2, 1);
    }

    @Test
    void coinHearsOfItsContactAndItsRemovalInTheTickThatItIsCollected() {
        String coin = "{id: 'coin', kind: 'coin', x: 200, y: 530, rules: {%s, %s}}"
                .formatted(
                        rule("c", "'contact'", "'setVariable', variable: 'a', value: '{other.width}'"),
                        rule("r", "'removed'", count("b")));
        Game game = game("", GROUND, HERO, coin);

        while (entity(game, "coin").isAlive()) {
            hold(game, 1, Key.RIGHT);
        }

        assertThat(tally(game)).containsExactly((int) entity(game, "hero").width(), 1, 0);
    }

    @Test
    void contactWithTheGroundEndsInAJumpAndBeginsOnLanding() {
        String hero = HERO.replace(
                "}",
                ", rules: {%s, %s}}"
                        .formatted(
                                rule("b", "'contact', with: 'group:platform'", count("a")),
                                rule("e", "'contact', with: 'object:ground', on: 'ends'", count("b"))));
        Game game = game("", GROUND, hero);

        hold(game, 5);
        hold(game, 90, Key.JUMP);

        assertThat(tally(game)).containsExactly(2, 1, 0);
    }

    @Test
    void zoneWithNoBodyHearsThePlayerEnterAndLeave() {
        Game game = game(
                rule("l", "'zone', on: 'leaves', zone: 'object:z'", count("b")),
                GROUND,
                HERO,
                thing("z", rule("e", "'zone'", count("a"))).replace("x: 100, y: 100", "x: 200, y: 530"));

        hold(game, 25, Key.RIGHT);
        assertThat(tally(game)).containsExactly(1, 0, 0);
        hold(game, 30, Key.RIGHT);
        assertThat(tally(game)).containsExactly(1, 1, 0);
    }

    @Test
    void changeOfAVariableIsHeardInTheSameTickWithItsOldValue() {
        Game game = game(rule("set", "'start'", "'setVariable', variable: 'a', value: 7") + ","
                + rule(
                        "hear",
                        "'variable', variable: 'a'",
                        count("b"),
                        "'setVariable', variable: 'c', value: '{data - 1}'"));

        hold(game, 1);
        assertThat(tally(game)).containsExactly(7, 1, -1);
        game.variables().set("a", 9);
        hold(game, 3);
        assertThat(tally(game)).containsExactly(9, 2, 6);
    }

    @Test
    void cloneStartsAsACloneAndKnowsItsOriginal() {
        Game game = game(
                "",
                thing(
                        "t",
                        rule("s", "'start'", count("a"), "'move', x: 30", "'clone'"),
                        rule(
                                "c",
                                "'cloneStart'",
                                "'setVariable', variable: 'b', value: '{other.x + self.x}'",
                                "'move', y: 5")));

        hold(game, 3);

        assertThat(tally(game)).containsExactly(1, 260, 0);
        assertThat(game.entities()).extracting(Entity::y).containsExactly(100.0, 105.0);
    }

    @Test
    void timelineEventStartsARule() {
        Game game = new Game(level(
                "timelines: [{id: 't', fps: 60, frames: 20, autoplay: true, tracks: [{type: 'event', keys: [{frame: 10, value: 'boom'}]}]}], ",
                rule("e", "'timelineEvent', event: 'boom'", "'setVariable', variable: 'a', value: '{tick}'")));

        hold(game, 15);

        assertThat(tally(game)).containsExactly(10, 0, 0);
    }

    @Test
    void deathAndLossAreEachHeardOnce() {
        Game game = game(
                rule("d", "'outcome', outcome: 'a player dies'", count("a")) + ","
                        + rule("l", "'outcome', outcome: 'the level is lost'", count("b")) + ","
                        + rule("w", "'outcome'", count("c")),
                HERO);

        hold(game, 120);

        assertThat(tally(game)).containsExactly(1, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'variable', variable: 'b', is: '<', value: 1 | true",
                "'variable', variable: 'b', is: '!=', value: '{c}' | false",
                "'property', property: 'kind', who: 'player', value: 'PLAYER' | true",
                "'property', property: 'body.mass', who: 'group:player', is: '>', value: 1 | false",
                "'compare', left: '{2 * 3}', value: 6 | true",
                "'chance', percent: 100 | true",
                "'chance', percent: 0 | false",
                "'distance', pixels: 431 | true",
                "'distance', pixels: 429 | false",
                "'touching', who: 'player', with: 'group:platform' | true",
                "'touching' | false",
                "'touching', is: 'does not touch', with: 'pointer' | true",
                "'key', key: 'down' | true",
                "'key', key: 'down', is: 'is not held' | false"
            })
    void conditionHoldsOrNot(String condition, boolean holds) {
        Game game = game("", GROUND, HERO, thing("t", ruleIf("r", "'start'", condition, count("a"))));

        hold(game, 1, Key.DOWN);

        assertThat(tally(game).get(0)).isEqualTo(holds ? 1 : 0);
    }

    @Test
    void objectInheritsItsKindsRulesAndCanTakeOneAway() {
        Game game = new Game(level(
                "kinds: {k: {extends: 'shape', rules: {%s, %s}}}, "
                        .formatted(rule("x", "'start'", count("a")), rule("y", "'start'", count("b"))),
                "",
                "{id: '1', kind: 'k'}",
                "{id: '2', kind: 'k', rules: {x: false, %s}}".formatted(rule("z", "'start'", count("c"))),
                "{id: '3', kind: 'k', rules: {y: {enabled: false}}}"));

        hold(game, 2);

        assertThat(tally(game)).containsExactly(2, 2, 1);
    }

    @Test
    void lettersAndDigitsAreKeysAndEachNewOneCountsAsAny() {
        Game game = game(String.join(
                ", ",
                rule("q", "'key', key: 'q'", count("a")),
                rule("n", "'key', key: 'digit9', on: 'released'", count("b")),
                rule("any", "'key', key: 'any'", count("c"))));

        hold(game, 3, Key.Q);
        hold(game, 3, Key.Q, Key.DIGIT9);
        Snapshot bothHeld = game.snapshot();
        hold(game, 3);
        game.restore(bothHeld);
        hold(game, 3, Key.Q);

        assertThat(tally(game)).containsExactly(1, 1, 2);
    }

    @Test
    void rulesKnowWhetherAnObjectIsOnTheScreenOrAtAnEdge() {
        Game game = game(
                "",
                thing(
                        "t",
                        ruleIf("on", "'tick'", "'place'", count("a")),
                        ruleIf("edge", "'tick'", "'place', is: 'touches an edge of the level'", count("b")),
                        ruleIf("off", "'tick'", "'place', is: 'is off the screen'", count("c")),
                        rule("go", "'tick'", "'move', x: -50")));

        hold(game, 4);

        assertThat(tally(game)).as("at x = 100, 50, 0 and -50").containsExactly(3, 2, 1);
    }
}
