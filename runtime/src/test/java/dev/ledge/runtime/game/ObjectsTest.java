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
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectsTest {
    private static DoubleSummaryStatistics over(Game game, int ticks, DoubleSupplier value) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (int tick = 0; tick < ticks; tick++) {
            hold(game, 1);
            seen.accept(value.getAsDouble());
        }
        return seen;
    }

    @Test
    void sentryWalksOverSeamsAndSlopesAndTurnsAtLedges() {
        Game game = game(
                "{id: 'a', kind: 'platform', x: 100, y: 300}",
                "{id: 's', kind: 'slope', x: 228, y: 300, flipX: true}",
                "{id: 'b', kind: 'platform', x: 356, y: 364}",
                "{id: 'c', kind: 'platform', x: 484, y: 364}",
                "{id: 'bug', kind: 'sentry', x: 120, y: 268}");
        DoubleSummaryStatistics xs = over(game, 1200, entity(game, "bug")::x);
        assertThat(xs.getMin()).isCloseTo(100, within(2.0));
        assertThat(xs.getMax()).isCloseTo(572, within(2.0));
    }

    @Test
    void batFollowsItsPathThereAndBack() {
        Game game = game(
                "{id: 'bat', kind: 'bat', x: 100, y: 100, behaviours: {path: {points: [{x: 60, y: 0}, {x: 60, y: 60}], speed: 60, curved: false}}}");
        hold(game, 90);
        assertThat(entity(game, "bat").box().topLeft()).isEqualTo(new Vec(160, 130));
        hold(game, 120);
        assertThat(entity(game, "bat").box().topLeft()).isEqualTo(new Vec(130, 100));
        assertThat(entity(game, "bat").isFacingLeft()).isTrue();
    }

    @Test
    void liftWaitsForThePlayerAndThenCarriesThemToItsEnd() {
        Game game = game(
                HERO.replace("520", "0"),
                "{id: 'lift', kind: 'lift', x: 80, y: 400, behaviours: {path: {points: [{x: 200, y: -100}], loop: 'once', waitsForPlayer: true}}}");
        hold(game, 30);
        assertThat(entity(game, "lift").x()).isEqualTo(80);
        hold(game, 300);
        assertThat(entity(game, "hero").box().topLeft().distanceTo(new Vec(300, 260)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"'', LOST", "'range: 100', PLAYING", "'needsSight: true', PLAYING"})
    void ghostCatchesAPlayerThatItNotices(String settings, Status outcome) {
        Game game = game(
                GROUND,
                HERO,
                "{id: 'w', kind: 'wall', x: 180, y: 464}",
                "{id: 'boo', kind: 'ghost', x: 300, y: 524, behaviours: {chase: {" + settings + "}}}");
        hold(game, 240);
        assertThat(game.status()).isEqualTo(outcome);
    }

    @Test
    void walkingChaserLeavesItsPatrolAndWaitsAtTheLedge() {
        Game game = game(
                GROUND,
                HERO,
                "{id: 'p', kind: 'platform', x: 160, y: 450}",
                "{id: 'bug', kind: 'enemy', x: 220, y: 418, behaviours: {chase: {}}}");
        hold(game, 180);
        assertThat(entity(game, "bug").x()).isCloseTo(160, within(2.0));
        assertThat(entity(game, "bug").y()).isEqualTo(418);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sensor", "static"})
    void spikesKillFromAbove(String type) {
        Game game = game(
                GROUND,
                HERO.replace("520", "300"),
                "{id: 's', kind: 'spikes', x: 100, y: 544, body: {type: '" + type + "'}}");
        hold(game, 60);
        assertThat(game.status()).isEqualTo(Status.LOST);
    }

    @Test
    void fastFallTakesTheCoinThatItPassesBetweenTwoTicks() {
        Game game = game(
                GROUND,
                "{id: 'hero', kind: 'player', x: 100, y: 0, body: {velocity: {y: 9000}}}",
                "{id: 'c', kind: 'coin', x: 100, y: 80}");
        hold(game, 5);
        assertThat(game.score()).isEqualTo(50);
    }

    @Test
    void deathLeadsBackToTheLastCheckpoint() {
        Game game = game(
                GROUND,
                HERO,
                "{id: 'a', kind: 'checkpoint', x: 150, y: 496}",
                "{id: 'b', kind: 'checkpoint', x: 250, y: 496}",
                "{id: 's', kind: 'spikes', x: 400, y: 544}");
        hold(game, 80, Key.RIGHT);
        hold(game, 60);
        assertThat(game.status()).isEqualTo(Status.PLAYING);
        assertThat(game.deaths()).isEqualTo(1);
        assertThat(entity(game, "hero").box().topLeft()).isEqualTo(new Vec(250, 520));
        assertThat(List.of(entity(game, "a").clip(), entity(game, "b").clip())).containsExactly("idle", "active");
    }

    @ParameterizedTest
    @ValueSource(strings = {"player", "crate", "enemy"})
    void springThrowsAnyBodyAsHighAsItsSpeedSays(String kind) {
        Game game = game(
                GROUND,
                "{id: 'it', kind: '" + kind + "', x: 100, y: 520, height: 40}",
                "{id: 's', kind: 'spring', x: 100, y: 536}");
        assertThat(over(game, 60, entity(game, "it")::y).getMin()).isCloseTo(520 - 900.0 * 900 / 2400, within(0.5));
    }

    @Test
    void sidewaysSpringIsNotUndoneByTheControls() {
        Game game = game(
                GROUND,
                HERO,
                "{id: 's', kind: 'spring', x: 100, y: 536, behaviours: {spring: {launch: {x: 400, y: -600}}}}");
        hold(game, 120);
        assertThat(entity(game, "hero").x()).isGreaterThan(500);
        assertThat(entity(game, "hero").velocityX()).isZero();
    }

    @Test
    void heavyCrateIsPushedAndThenStops() {
        Game game = game(GROUND, HERO, "{id: 'box', kind: 'heavyCrate', x: 140, y: 520}");
        hold(game, 60, Key.RIGHT);
        hold(game, 30);
        assertThat(entity(game, "box").x()).isBetween(280.0, 380.0);
        assertThat(entity(game, "box").body().isAsleep()).isTrue();
    }

    @Test
    void looseCoinBouncesAndIsTakenWithoutStoppingThePlayer() {
        Game game = game(GROUND, HERO, "{id: 'c', kind: 'looseCoin', x: 200, y: 300}");
        assertThat(over(game, 300, entity(game, "c")::velocityY).getMin()).isLessThan(-400);
        hold(game, 60, Key.RIGHT);
        assertThat(game.score()).isEqualTo(50);
        assertThat(entity(game, "hero").x()).isCloseTo(320, within(1e-6));
    }

    @Test
    void spawnerKeepsItsPaceAndItsObjectsExpire() {
        Game game = game(
                "{id: 's', kind: 'spawner', x: 100, y: 100, behaviours: {spawner: {kind: 'looseCoin', interval: 0.5, lifetime: 1.2, total: 5}}}");
        hold(game, 62);
        assertThat(game.group("coin").members())
                .extracting(Entity::id)
                .containsExactly("looseCoin#1", "looseCoin#2", "looseCoin#3");
        hold(game, 100);
        assertThat(game.group("coin").members())
                .extracting(Entity::id)
                .containsExactlyInAnyOrder("looseCoin#4", "looseCoin#5");
        hold(game, 100);
        assertThat(game.group("coin").members()).isEmpty();
    }

    @Test
    void spawnerWaitsWhileTooManyAreAlive() {
        Game game = game(
                GROUND,
                "{id: 's', kind: 'spawner', x: 100, y: 100, behaviours: {spawner: {kind: 'crate', interval: 0, lifetime: 0, mostAlive: 3}}}");
        hold(game, 300);
        assertThat(game.group("crate").members()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fuse", "detonate", "blast", "chain"})
    void blastThrowsEveryBodySidewaysAndUpWhateverSetsItOff(String means) {
        Game game = game(
                GROUND,
                HERO.replace("100", "230"),
                "{id: 'box', kind: 'crate', x: 340, y: 528}",
                "{id: 'bug', kind: 'enemy', x: 390, y: 528, behaviours: {patrol: {speed: 0}, hostile: false}}",
                "{id: 'far', kind: 'crate', x: 20, y: 528}",
                "{id: 'bomb', kind: 'bomb', x: 300, y: 536, behaviours: {bomb: {fuse: 0.1, litBy: '"
                        + (means.equals("fuse") ? "start" : "blast") + "'}}}");
        hold(game, 5);
        switch (means) {
            case "detonate" -> game.detonate(entity(game, "bomb"));
            case "blast" -> {
                entity(game, "bomb").remove();
                game.blast(new Circle(new Vec(312, 548), 128), 520, 420);
            }
            case "chain" -> game.blast(new Circle(new Vec(312, 548), 1), 0, 0);
            default -> hold(game, 1);
        }
        hold(game, 22);
        assertThat(entity(game, "bomb").isAlive()).isFalse();
        assertThat(entity(game, "hero").x()).isLessThan(170);
        assertThat(entity(game, "box").x()).isGreaterThan(400);
        assertThat(entity(game, "bug").x()).isGreaterThan(440);
        assertThat(Stream.of("hero", "box", "bug")
                        .map(id -> entity(game, id).box().bottom()))
                .allMatch(feet -> feet < 550);
        assertThat(entity(game, "far").x()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"536, true", "400, false"})
    void impactBombGoesOffOnLandingButNotFromStanding(int y, boolean alive) {
        Game game = game(
                GROUND,
                "{id: 'b', kind: 'bomb', x: 100, y: " + y + ", behaviours: {bomb: {litBy: 'impact', fuse: 0}}}");
        hold(game, 60);
        assertThat(entity(game, "b").isAlive()).isEqualTo(alive);
    }

    @ParameterizedTest
    @CsvSource({"x, 100, 400", "y, 440, 140", "y, 140, 440"})
    void loopThatStartsAgainTakesItsRiderAndSparesBystanders(String axis, int from, int to) {
        Game game = new Game(Levels.level(
                "timelines: [{id: 't', fps: 60, loop: 'loop', autoplay: true, tracks: [{target: 'lift', property: '"
                        + axis + "', keys: [{frame: 0, value: " + from + "}, {frame: 60, value: " + to + "}]}]}]",
                "{id: 'lift', kind: 'platform', x: 100, y: 440, width: 64, height: 16}",
                "{id: 'rider', kind: 'crate', x: 110, y: " + ((axis.equals("y") ? from : 440) - 32) + "}"));
        hold(game, 59);
        Entity bystander = game.spawn("crate", 250, 430);
        bystander.body().setAllowGravity(false);
        hold(game, 5);
        assertThat(bystander.x()).isEqualTo(250);
        assertThat(entity(game, "rider")
                        .box()
                        .topLeft()
                        .distanceTo(entity(game, "lift").box().topLeft().plus(new Vec(10, -32))))
                .isLessThan(1e-6);
    }

    @Test
    void crusherKillsThePlayer() {
        Game game = game(
                GROUND,
                HERO,
                "{id: 'press', kind: 'lift', x: 80, y: 450, body: {crushes: true}, behaviours: {path: {points: [{x: 0, y: 90}]}}}");
        hold(game, 90);
        assertThat(game.status()).isEqualTo(Status.LOST);
        assertThat(entity(game, "hero").y()).isEqualTo(520);
    }

    @Test
    void edgesSidesAndSpinAreReadFromTheLevel() {
        Game game = game(
                GROUND,
                "{id: 'a', kind: 'crate', x: 100, y: 400, body: {sides: {bottom: false}, edges: {bottom: 'remove'}}}",
                "{id: 'b', kind: 'coin', x: 300, y: 100, body: {velocity: {x: 120}, spin: {velocity: 90}, edges: {right: 'halt', areaSize: {x: 100}, areaOffset: {x: -10}}}}");
        hold(game, 60);
        assertThat(entity(game, "a").isAlive()).isFalse();
        assertThat(entity(game, "b").box().right()).isEqualTo(390);
        assertThat(entity(game, "b").rotation(0.5)).isCloseTo(89.25, within(1e-6));
    }

    @Test
    void olderLevelKeepsItsOwnKindAndItsOwnUseOfNewKeys() {
        Game game = new Game(Levels.level(
                "camera: 'main', physics: 2, collisions: [1], groups: 'x', kinds: {ball: {fill: 'red'}}",
                "{id: 'b', kind: 'ball', x: 0, y: 0, tags: 'round'}"));
        hold(game, 30);
        assertThat(entity(game, "b").box()).isEqualTo(new Box(0, 0, 32, 32));
        assertThat(entity(game, "b").look().sprite()).isNull();
    }
}
