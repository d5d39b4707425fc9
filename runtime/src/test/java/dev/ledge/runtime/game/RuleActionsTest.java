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
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Clause;
import dev.ledge.runtime.model.rules.Rule;
import dev.ledge.runtime.model.rules.Vocabulary;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleActionsTest {
    @Test
    void everyActionOfTheVocabularyIsPlayed() {
        assertThat(Vocabulary.of(Rule.Part.DO)).extracting(Clause::type).allMatch(Actions::has);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'move', x: 5, y: -7 | {self.x} {self.y} | 105 93",
                "'turn', degrees: 90; 'moveForward', distance: 30 | {self.x} {self.y} | 100 130",
                "'turn', degrees: 270 | {self.rotation} | -90",
                "'moveTo', to: 'object:ground' | {self.centreX} {self.centreY} | 480 580",
                "'setProperty', property: 'centreX', value: '{player.centreX}'; 'pointTowards', to: 'player' | {self.rotation} | 90",
                "'follow', to: 'pointer' | {self.centreX} {self.centreY} | 410 110",
                "'follow', to: 'pointer', speed: 600 | {self.x} | 110",
                "'thrust', speed: 40; 'impulse', x: 0, y: 30 | {self.vx} {self.vy} {self.speed} | 40 30 50",
                "'changeProperty', property: 'opacity', by: -3 | {self.opacity} | 0",
                "'setProperty', property: 'fill', value: 'red' | {self.fill} | red",
                "'setProperty', who: 'player', property: 'behaviours.platformer.runSpeed', value: '{10 * 9}' | {player.behaviours.platformer.runSpeed} | 90",
                "'changeProperty', property: 'health', by: -1.4 | {self.health} | 2",
                "'hide' | {self.visible} | false",
                "'thrust', speed: 40; 'setProperty', property: 'direction', value: 90 | {round(self.vy)} {self.direction} {self.rotation} | 40 90 0",
                "'onlyIf', left: '{self.health}', value: 3; 'move', x: 1; 'onlyIf', left: '{self.x}', value: 100; 'move', y: 1 | {self.x} {self.y} | 101 100",
                "'hide'; 'show'; 'flip'; 'flip', way: 'upside down'; 'flip' | {self.visible} {self.flipX} {self.flipY} | true false true",
                "'playClip', clip: 'run', who: 'player' | {player.clip} | run",
                "'changeVariable', by: 50 | {score} | 50",
                "'spawn', kind: 'coin', count: 3; 'remove', who: 'new' | {count('coin')} | 2"
            })
    void actionLeavesItsMark(String actions, String question, String answer) {
        Game game = game(
                "",
                GROUND,
                HERO,
                thing("t", rule("r", "'start'", actions.split(";", -1)))
                        .replace("rules:", "custom: {health: {type: 'integer', value: 3}}, rules:"));

        game.step(Input.NONE.withPointer(new Vec(410, 110), false));

        assertThat(game.rules().faults()).isEmpty();
        assertThat(game.rules().fill(question, entity(game, "t"))).isEqualTo(answer);
    }

    @Test
    void levelLayerPaletteAndTimelineObey() {
        Game game = new Game(level(
                "palettes: {day: {colors: {sky: 'white'}}, night: {colors: {sky: 'black'}}},"
                        + " timelines: [{id: 't', fps: 60, frames: 10, tracks: [{target: 'ground', property: 'x', keys: [{frame: 0, value: 0}, {frame: 10, value: 50}]}]}], ",
                rule(
                        "r",
                        "'start'",
                        "'setLevelProperty', value: 300",
                        "'setLayerProperty', layer: 'main', value: 0.5",
                        "'switchPalette', palette: 'night'",
                        "'timeline', command: 'play to its end', timeline: 't'",
                        "'setVariable', variable: 'a', value: '{tick}'",
                        "'win'"),
                GROUND));

        hold(game, 20);

        assertThat(game.world().gravity().y()).isEqualTo(300);
        assertThat(Layer.OPACITY.get(game.stage().layers().get(0).props())).isEqualTo(0.5);
        assertThat(game.catalog().palette()).isEqualTo("night");
        assertThat(entity(game, "ground").x()).isEqualTo(50);
        assertThat(tally(game).get(0)).isEqualTo(11);
        assertThat(game.status()).isEqualTo(Status.WON);
    }

    @Test
    void glidingPlatformCarriesThePlayerAndTheRuleWaitsForIt() {
        Game game = game(
                "",
                HERO,
                GROUND.replace(
                        "}", ", rules: {%s}}".formatted(rule("g", "'start'", "'glide', x: 120, y: 560", count("a")))));

        hold(game, 32);
        assertThat(entity(game, "hero").x()).isCloseTo(160, within(1e-6));
        assertThat(tally(game).get(0)).isZero();
        hold(game, 40);
        assertThat(entity(game, "ground").x()).isEqualTo(120);
        assertThat(tally(game).get(0)).isOne();
    }

    @Test
    void waitingRuleDoesNotStartAgainWhichMakesACooldown() {
        Game game = game(
                "",
                thing(
                        "gun",
                        rule(
                                "fire",
                                "'key', key: 'fire', on: 'held'",
                                "'turn', degrees: 90",
                                "'spawn', kind: 'coin', ahead: 50, speed: 60",
                                "'wait', seconds: 0.5")));

        hold(game, 29, Key.FIRE);
        Entity shot = game.group("coin").members().get(0);
        assertThat(shot.box().centre().x()).isCloseTo(110, within(1e-6));
        assertThat(shot.box().centre().y()).isCloseTo(188, within(1e-6));
        hold(game, 31, Key.FIRE);
        assertThat(game.group("coin").members()).hasSize(2);
    }

    @Test
    void senderWaitsForItsReceiversAndTheyGetItsData() {
        Game game = game(
                rule(
                        "send",
                        "'start'",
                        "'broadcast', message: 'go', data: 30, then: 'and wait for them'",
                        "'setVariable', variable: 'a', value: '{tick}'"),
                thing("quick", rule("r", "'message', message: 'go'", count("b"))),
                thing("slow", rule("r", "'message', message: 'go'", "'wait', seconds: '{data / 60}'", count("b"))));
        List<Value> heard = new ArrayList<>();
        game.rules().onMessage("go", heard::add);

        hold(game, 60);

        assertThat(tally(game)).containsExactly(32, 2, 0);
        assertThat(heard).containsExactly(Value.of(30));
    }

    @Test
    void programsMessageReachesRulesAndWaitUntilAndAgainGoByVariables() {
        Game game = game(ruleIf(
                        "loop",
                        "'message', message: 'go'",
                        "'variable', variable: 'a', is: '<', value: 5",
                        count("a"),
                        "'again'",
                        count("b"))
                + "," + rule("watch", "'start'", "'waitUntil', left: '{b}', value: 1", count("c")));
        hold(game, 5);

        game.rules().broadcast("go", Value.of(0));
        hold(game, 2);

        assertThat(tally(game)).containsExactly(5, 1, 1);
    }

    @Test
    void questionStandsUntilItIsAnsweredAndTheAnswerIsSaid() {
        Game game = game(
                "",
                thing(
                        "t",
                        rule(
                                "r",
                                "'start'",
                                "'ask', question: 'Name?', variable: 'a'",
                                "'say', text: 'Hello {a}, at {now.time}', seconds: 0.5")));
        hold(game, 10);
        assertThat(game.effects().question()).contains("Name?");

        game.step(Input.NONE.withAnswer("{score}").withClock(LocalDateTime.of(2030, 1, 2, 3, 4, 5)));

        assertThat(game.effects().question()).isEmpty();
        assertThat(game.effects().bubbles())
                .extracting(Effects.Bubble::text)
                .containsExactly("Hello {score}, at 03:04:05");
        hold(game, 30);
        assertThat(game.effects().bubbles()).isEmpty();
    }

    @Test
    void penDrawsEveryCornerUntilItIsLiftedAndIsCleared() {
        Game game = game(
                "",
                thing(
                        "t",
                        rule(
                                "r",
                                "'start'",
                                "'penDown', color: 'red'",
                                "'move', x: 10",
                                "'move', y: 10",
                                "'penUp'",
                                "'move', x: 10",
                                "'stamp'",
                                "'wait'",
                                "'clearPen'")));
        hold(game, 1);
        List<Pen.Mark> marks = new ArrayList<>();
        game.effects().pen().forEachMark(marks::add);

        assertThat(marks)
                .hasSize(3)
                .startsWith(
                        new Pen.Stroke(new Vec(110, 110), new Vec(120, 110), new Rgba(0xffff0000), 2),
                        new Pen.Stroke(new Vec(120, 110), new Vec(120, 120), new Rgba(0xffff0000), 2));
        assertThat(((Pen.Stamp) marks.get(2)).box()).isEqualTo(new Box(120, 110, 20, 20));
        hold(game, 60);
        game.effects().pen().forEachMark(marks::add);
        assertThat(marks).hasSize(3);
    }

    @Test
    void shakingMovesTheCameraAndDiesAway() {
        Game game = game(rule("r", "'start'", "'shake', strength: 10"));
        Box calm = game.camera(1);

        hold(game, 1);
        assertThat(game.camera(1).topLeft().minus(calm.topLeft()).length()).isCloseTo(10, within(1e-6));
        hold(game, 20);
        assertThat(game.camera(1)).isEqualTo(calm);
    }

    @Test
    void goingToALevelWorksOutItsArguments() {
        Game game = game(rule("r", "'start'", "'goToLevel', arguments: {door: '{a + 2}'}"));

        hold(game, 1);

        assertThat(game.rules().departure()).contains(new Rules.Departure("", Props.EMPTY.with("door", 2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'start' | 'again' | more than 200000 actions in one tick",
                "'message', message: 'm' | 'broadcast', message: 'm' | set each other off 1000 times",
                "'message', message: 'm' | 'broadcast', message: 'm'; 'broadcast', message: 'm' | in one tick",
                "'variable', variable: 'a' | 'changeVariable', variable: 'a' | set each other off 1000 times",
                "'tick' | 'clone' | no more than 10000 spawned objects",
                "'start' | 'setProperty', property: 'shape', value: '{a}' | must be one of"
            })
    void runawayOrImpossibleRuleIsStoppedByNameAndOthersGoOn(String when, String actions, String reason) {
        Game game = game(
                rule("kick", "'start'", "'broadcast', message: 'm'", count("a")) + ","
                        + rule("clock", "'tick'", count("c")),
                thing("t", rule("wild", when, actions.split(";", -1))));

        hold(game, 20);

        assertThat(game.rules().faults())
                .singleElement()
                .asString()
                .startsWith("Rule \"wild\" of object")
                .contains("was stopped", reason);
        assertThat(tally(game).get(2)).isEqualTo(20);
    }

    @net.jqwik.api.Property(tries = 15, seed = "4")
    void rewindingAndHandingOnToAnotherGameChangeNothing(@ForAll long seed) {
        Level level = level(
                "kinds: {spark: {extends: 'coin', rules: {%s, %s, %s}}}, "
                        .formatted(
                                rule(
                                        "s",
                                        "'start'",
                                        "'penDown'",
                                        "'glide', x: '{random(0, 300)}', y: 530, seconds: '{random(0.1, 0.6)}'",
                                        "'say', seconds: 0.2",
                                        "'reorder'",
                                        "'remove'"),
                                rule("c", "'contact'", "'broadcast', message: 'hit', then: 'and wait for them'"),
                                rule("r", "'removed'", count("a"))),
                String.join(
                        ",",
                        rule(
                                "k",
                                "'key', on: 'held'",
                                "'spawn', kind: 'spark', at: 'player', ahead: 80",
                                "'wait', seconds: 0.1",
                                "'turn', who: 'new'"),
                        rule("m", "'message', message: 'hit'", "'shake'", "'wait', seconds: 0.2", count("b")),
                        rule("p", "'pointer'", count("c"))),
                GROUND,
                HERO);
        Random random = new Random(seed);
        List<Input> inputs = Stream.generate(() -> Input.NONE
                        .withKeys(Set.of(Key.ALL.get(random.nextInt(5))))
                        .withPointer(new Vec(5, 5), random.nextBoolean()))
                .limit(240)
                .toList();
        int split = random.nextInt(30, 200);
        Game game = new Game(level);
        inputs.subList(0, split).forEach(game::step);
        Snapshot middle = game.snapshot();
        Game heir = new Game(level);
        heir.takeOver(game);
        Game fresh = new Game(level);
        inputs.subList(split, 240).forEach(game::step);
        String hash = game.hash();
        List<Integer> tally = tally(game);

        game.restore(middle);
        fresh.restore(middle);
        inputs.subList(split, 240).forEach(input -> List.of(game, fresh, heir).forEach(each -> each.step(input)));

        assertThat(List.of(game.hash(), fresh.hash())).containsOnly(hash);
        assertThat(tally(heir)).isEqualTo(tally);
        assertThat(tally.get(0)).isPositive();
    }

    @Test
    void glideToEndsWhereItsGoalWasWhenItSetOff() {
        Game game = game(
                "",
                GROUND,
                HERO,
                thing("t", rule("r", "'start'", "'glideTo', to: 'player', seconds: 0.5", count("a"))));
        game.step(Set.of());
        Vec goal = entity(game, "hero").box().centre();

        hold(game, 30, Key.RIGHT);

        assertThat(entity(game, "t").box().centre())
                .isEqualTo(goal)
                .isNotEqualTo(entity(game, "hero").box().centre());
        assertThat(tally(game)).containsExactly(1, 0, 0);
    }

    @Test
    void scatteredObjectsEachGetTheirOwnPlaceInsideTheLevel() {
        Game game = game(rule(
                "r",
                "'start'",
                "'spawn', kind: 'coin', count: 50",
                "'scatter', who: 'group:coin', within: 'in the level'"));

        game.step(Set.of());

        Box level = game.level().bounds();
        assertThat(game.group("coin").members())
                .extracting(Entity::box)
                .hasSize(50)
                .doesNotHaveDuplicates()
                .allMatch(box -> level.union(box).equals(level));
    }
}
