package dev.ledge.editor.analysis.reach;

import static dev.ledge.editor.analysis.reach.Courses.GROUND;
import static dev.ledge.editor.analysis.reach.Courses.HERO;
import static dev.ledge.editor.analysis.reach.Courses.at;
import static dev.ledge.editor.analysis.reach.Courses.box;
import static dev.ledge.editor.analysis.reach.Courses.cell;
import static dev.ledge.editor.analysis.reach.Courses.coin;
import static dev.ledge.editor.analysis.reach.Courses.hero;
import static dev.ledge.editor.analysis.reach.Courses.level;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReachabilityTest {
    private static final String SHORE = box("shore", "platform", 0, 560, 200, 40, "");
    private static final String FAR_SHORE = box("far", "platform", 760, 560, 200, 40, "");

    static Stream<Arguments> feats() {
        return Stream.of(
                way("the top of a jump", "", GROUND, HERO, coin(300, 366)),
                way("a held jump", "", GROUND, hero("'jumpHold': 0.2"), coin(300, 262)),
                way("two air jumps", "", GROUND, hero("'airJumps': 2"), coin(300, 120)),
                way(
                        "wall jumps",
                        "",
                        GROUND,
                        hero("'wallJump': true"),
                        box("a", "wall", 300, 0, 32, 480, ""),
                        box("b", "wall", 430, 0, 32, 560, ""),
                        coin(370, 40)),
                way(
                        "the widest gap, in coyote time",
                        "",
                        SHORE,
                        HERO,
                        box("far", "platform", 450, 560, 500, 40, ""),
                        coin(900, 530)),
                way("a spring", "", GROUND, HERO, at("s", "spring", 400, 536, ""), coin(480, 160)),
                way(
                        "a stomp",
                        "",
                        GROUND,
                        HERO,
                        at("e", "enemy", 500, 528, "'behaviours': {'hostile': {'bounceSpeed': 800}}"),
                        coin(600, 220)),
                way("a ladder", "", GROUND, HERO, box("l", "ladder", 400, 100, 32, 460, ""), coin(520, 20)),
                way(
                        "planks from below",
                        "",
                        GROUND,
                        HERO,
                        at("a", "plank", 300, 440, ""),
                        at("b", "plank", 300, 320, ""),
                        coin(330, 140)),
                way("down through a plank", "", box("p", "plank", 0, 560, 960, 16, ""), HERO, coin(500, 590)),
                way("a slope", "", GROUND, HERO, box("s", "slope", 200, 260, 400, 300, ""), coin(600, 90)));
    }

    static Stream<Arguments> contraptions() {
        return Stream.of(
                way(
                        "a pushed crate",
                        "",
                        GROUND,
                        HERO,
                        at("c", "heavyCrate", 200, 520, ""),
                        box("w", "wall", 700, 395, 260, 165, ""),
                        coin(900, 360)),
                way(
                        "a lift",
                        "",
                        GROUND,
                        HERO,
                        at("l", "lift", 400, 540, "'behaviours': {'path': {'points': [{'x': 0, 'y': -400}]}}"),
                        coin(560, 20)),
                way(
                        "a ferry on a timeline",
                        track("'autoplay': true, 'loop': 'pingpong'", "f", "x", 200, 660),
                        SHORE,
                        FAR_SHORE,
                        HERO,
                        at("f", "plank", 200, 560, ""),
                        coin(900, 530)),
                way(
                        "a coin that comes down",
                        track("'autoplay': true", "goal", "y", 0, 400),
                        GROUND,
                        HERO,
                        coin(300, 0)),
                way(
                        "a platform in a group on a path",
                        "",
                        SHORE,
                        FAR_SHORE,
                        HERO,
                        at("g", "group", 200, 560, "'behaviours': {'path': {'points': [{'x': 460, 'y': 0}]}}"),
                        at("f", "plank", 200, 560, "'parent': 'g'"),
                        coin(900, 530)),
                way("a coin that falls", "", GROUND, HERO, at("goal", "looseCoin", 300, 0, "")),
                way(
                        "a gate that a switch opens",
                        track("'trigger': 'switch'", "gate", "y", 0, -200),
                        GROUND,
                        HERO,
                        box("gate", "wall", 500, 0, 32, 560, ""),
                        at("switch", "shape", 100, 400, ""),
                        coin(900, 530)));
    }

    static Stream<Arguments> oddities() {
        String lever =
                "'rules': {'pull': {'when': {'type': 'key', 'key': 'action', 'on': 'pressed'}, 'if': [{'type': 'touching'}], 'do': [{'type': 'remove', 'who': 'object:gate'}]}}";
        return Stream.of(
                way(
                        "a lever that a rule works",
                        "",
                        GROUND,
                        HERO,
                        box("gate", "wall", 500, -500, 32, 1060, ""),
                        at("lever", "shape", 300, 496, lever),
                        coin(900, 530)),
                way(
                        "a wall that crumbles",
                        "",
                        GROUND,
                        HERO,
                        box("gate", "wall", 500, -500, 32, 1060, "'behaviours': {'lifetime': {'seconds': 2}}"),
                        coin(900, 530)),
                way(
                        "spikes and a patrol",
                        "",
                        GROUND,
                        HERO,
                        box("s", "spikes", 200, 544, 120, 16, ""),
                        at("e", "enemy", 600, 528, "'behaviours': {'hostile': {'stompable': false}}"),
                        coin(930, 530)),
                way(
                        "a bomb's blast",
                        "",
                        GROUND,
                        HERO,
                        at("b", "bomb", 300, 536, "'behaviours': {'bomb': {'lift': 900}}"),
                        coin(300, 150)),
                way(
                        "a checkpoint's foot beyond a floor",
                        "",
                        box("g", "platform", 0, 560, 960, 16, ""),
                        box("cellar", "platform", 0, 700, 960, 16, ""),
                        HERO,
                        box("flag", "checkpoint", 300, 500, 32, 200, ""),
                        at("s", "spikes", 500, 544, ""),
                        coin(700, 660)),
                way(
                        "a gap no taller than the player",
                        "",
                        GROUND,
                        HERO,
                        box("w", "wall", 300, -400, 200, 920, ""),
                        coin(900, 530)));
    }

    @ParameterizedTest
    @MethodSource({"feats", "contraptions", "oddities"})
    void findsTheWayBy(Level level) {
        Outcome outcome = goal(new Reachability(level).check());

        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Verdict.REACHABLE);
        Courses.assertCollects(level, outcome);
    }

    static Stream<Arguments> proofs() {
        String high = "too high or too far";
        String sealed = "walled off";
        String stack = IntStream.range(0, 9)
                .mapToObj(i -> box("brick" + i, "wall", 500, 528 - 32 * i, 32, 32, ""))
                .collect(Collectors.joining(","));
        return Stream.of(
                proof("just above a jump", high, GROUND, HERO, coin(300, 350)),
                proof("above a double jump", high, GROUND, hero("'airJumps': 1"), coin(300, 200)),
                proof("above a spring's throw", high, GROUND, HERO, at("s", "spring", 400, 536, ""), coin(400, 100)),
                proof("above a stomp", high, GROUND, HERO, at("e", "enemy", 500, 528, ""), coin(300, 250)),
                proof("above a crate", high, GROUND, HERO, at("c", "crate", 500, 528, ""), coin(300, 200)),
                proof("above a lift", high, GROUND, HERO, at("l", "lift", 400, 500, ""), coin(400, 150)),
                proof(
                        "on a shelf that is itself too high",
                        high,
                        GROUND,
                        HERO,
                        at("p", "platform", 300, 380, ""),
                        coin(340, 340)),
                proof("across a wide gap", high, SHORE, FAR_SHORE, HERO, coin(900, 530)),
                proof("behind a wall of bricks", high, GROUND, HERO, stack, coin(900, 530)),
                proof("in a cell", sealed, GROUND, HERO, cell(400, 480), coin(420, 500)),
                proof(
                        "in a cell among bombs",
                        sealed,
                        GROUND,
                        HERO,
                        cell(400, 480),
                        coin(420, 500),
                        at("b", "bomb", 200, 536, ""),
                        at("s", "spawner", 700, 300, "")),
                proof(
                        "behind a gap that is too low",
                        high,
                        GROUND,
                        HERO,
                        box("w", "wall", 300, -400, 200, 930, ""),
                        coin(900, 530)),
                proof(
                        "under a rule that only talks",
                        high,
                        GROUND,
                        HERO,
                        at(
                                "goal",
                                "coin",
                                300,
                                100,
                                "'rules': {'r': {'when': {'type': 'start'}, 'do': [{'type': 'say'}]}}")),
                proof("with no body", "no body", GROUND, HERO, at("goal", "coin", 100, 530, "'body': false")),
                proof(
                        "locked by a key out of reach",
                        "stays locked, since key \"k\"",
                        GROUND,
                        HERO,
                        at("k", "key", 300, 100, ""),
                        at("goal", "exit", 500, 496, "")));
    }

    @ParameterizedTest
    @MethodSource("proofs")
    void provesThatThereIsNoWayToAGoal(Level level, String reason) {
        Outcome outcome = goal(new Reachability(level).budget(0).check());

        assertThat(outcome.verdict()).isEqualTo(Verdict.UNREACHABLE);
        assertThat(outcome.message()).contains(reason);
    }

    @Test
    void tilesAreClimbedAndSealARoomAsObjectsDo() {
        Level level = Courses.read("""
                {'format': 'ledge-level', 'width': 320, 'height': 352,
                 'tilesets': {'t': {'image': 'builtin:terrain.png', 'tileWidth': 8, 'tileHeight': 8,
                   'collision': 'solid', 'tiles': {'1': {'collision': 'ladder'}}}},
                 'layers': [{'id': 'rock', 'type': 'tiles', 'cellWidth': 32, 'cellHeight': 32, 'tilesets': ['t'],
                   'rows': ['', '', '. . . 1 0 0', '. . . 1', '. . . 1', '. . . 1', '. . . 1', '. . . 1 . . 0 0 0 0',
                     '. . . 1 . . 0 . . 0', '. . . 1 . . 0 . . 0', '0*10']},
                  {'id': 'main', 'objects': [%s, %s, %s]}]}
                """.formatted(
                at("hero", "player", 10, 280, ""), at("top", "coin", 160, 30, ""), at("sealed", "coin", 240, 280, "")));

        assertThat(new Reachability(level).budget(50_000).check().outcomes())
                .extracting(Outcome::verdict)
                .containsExactly(Verdict.REACHABLE, Verdict.UNREACHABLE);
    }

    @Test
    void exitIsReachedOnlyWithEveryKey() {
        Level level = level(
                "",
                GROUND,
                HERO,
                at("goal", "exit", 120, 496, ""),
                at("a", "key", 900, 420, ""),
                at("b", "key", 0, 400, ""),
                at("c", "key", 500, 380, ""));
        Outcome outcome = goal(new Reachability(level).budget(150_000).check());

        Game game = new Game(level);
        game.play(outcome.run().replay(), outcome.run().ticks());
        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.keysLeft()).isZero();
    }

    @Test
    void winningByOneExitSaysNothingOfAnother() {
        Level level = level(
                "",
                GROUND,
                HERO,
                at("near", "exit", 300, 496, ""),
                at("goal", "exit", 700, 496, ""),
                box("s", "spikes", 600, 300, 250, 260, ""));

        assertThat(new Reachability(level).budget(20_000).check().outcomes())
                .extracting(Outcome::verdict)
                .containsExactly(Verdict.REACHABLE, Verdict.UNKNOWN);
    }

    @Test
    void runThatARuleSendsBackToTheStartGetsNoFarther() {
        String trap = "'rules': {'r': {'when': {'type': 'zone'}, 'do': [{'type': 'goToLevel'}]}}";
        Level level = level("", GROUND, HERO, box("trap", "shape", 300, 0, 32, 560, trap), coin(500, 530));

        assertThat(goal(new Reachability(level).budget(10_000).check()).verdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void goalThatIsNeitherFoundNorRuledOutIsUnknownOnceTheBudgetIsSpent() {
        ReachReport report = new Reachability(behindSpikes()).budget(10_000).check();

        assertThat(goal(report).verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(report.ticks()).isBetween(10_000L, 12_000L);
    }

    @Test
    void shadingCoversWhereThePlayerGetsToAndNothingElse() {
        Coverage coverage =
                new Reachability(behindSpikes()).budget(40_000).check().coverage();

        assertThat(List.of(new Vec(10, 550), new Vec(300, 400), new Vec(480, 550)))
                .allMatch(coverage::covers);
        assertThat(List.of(new Vec(300, 370), new Vec(300, 570), new Vec(700, 550)))
                .noneMatch(coverage::covers);
    }

    @Test
    void sameLevelGetsTheSameReplays() {
        Level level = Courses.read(RandomLevel.text(3));
        Supplier<List<Value>> replays = () -> new Reachability(level)
                .budget(10_000).check().with(Verdict.REACHABLE).stream()
                        .map(outcome -> outcome.run().replay().toValue())
                        .toList();

        assertThat(replays.get()).isNotEmpty().isEqualTo(replays.get());
    }

    @Test
    void checkDoesNotApplyToAPlayerSeenFromAbove() {
        ReachReport report = new Reachability(level("", at("hero", "explorer", 40, 40, ""), coin(300, 300))).check();

        assertThat(report.state()).isEqualTo(ReachReport.State.NOT_APPLICABLE);
        assertThat(report.outcomes()).isEmpty();
    }

    @Test
    void cancellingStopsASearchThatWouldNeverEnd() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Reachability endless = new Reachability(behindSpikes())
                .budget(Long.MAX_VALUE)
                .cancelledWhen(cancelled::get)
                .reportingTo(news -> cancelled.set(true));

        assertThatThrownBy(endless::check).isInstanceOf(CancellationException.class);
    }

    static Stream<Path> sampleLevels() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("ledge.root"), "samples"))) {
            return files.filter(file -> file.getParent().endsWith("levels")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("sampleLevels")
    void everyGoalOfASampleIsReachable(Path file) throws LedgeException {
        ReachReport report = new Reachability(Ledge.load(file)).check();

        assertThat(report.outcomes())
                .filteredOn(outcome -> outcome.verdict() != Verdict.REACHABLE)
                .extracting(Outcome::message)
                .isEmpty();
        assertThat(report.outcomes().isEmpty()).isEqualTo(report.state() == ReachReport.State.NOT_APPLICABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "bramble-hills, 100, 20, too high",
        "bramble-hills, 64, 240, too far",
        "lantern-ridge, 100, 100, too high",
        "toy-box, 2130, 450, walled off"
    })
    void coinOutOfReachInASampleIsProvedSo(String sample, double x, double y, String reason) throws LedgeException {
        Level level = Ledge.load(Path.of(System.getProperty("ledge.root"), "samples", sample));
        ObjectLayer layer = level.objectLayers().get(0);
        LevelObject coin =
                new LevelObject("goal", "coin", Props.EMPTY.with("x", x).with("y", y));

        Level changed = level.withLayer(layer.withObjects(layer.objects().with(List.of(coin))));

        assertThat(goal(new Reachability(changed).budget(0).check()).message()).contains(reason);
    }

    private static Level behindSpikes() {
        return level("", GROUND, HERO, box("s", "spikes", 500, 0, 32, 560, ""), coin(900, 530));
    }

    private static Outcome goal(ReachReport report) {
        return report.outcomes().stream()
                .filter(outcome -> outcome.goal().id().equals("goal"))
                .findFirst()
                .orElseThrow();
    }

    private static Arguments way(String name, String keys, String... objects) {
        return argumentSet(name, level("'height': 720, " + keys, objects));
    }

    private static Arguments proof(String name, String reason, String... objects) {
        return argumentSet(name, level("", objects), reason);
    }

    private static String track(String settings, String target, String property, double from, double to) {
        return "'timelines': [{'id': 't', %s, 'tracks': [{'target': '%s', 'property': '%s', 'keys': [{'frame': 0, 'value': %s}, {'frame': 120, 'value': %s}]}]}], "
                .formatted(settings, target, property, from, to);
    }
}
