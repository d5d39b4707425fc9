package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static dev.ledge.runtime.Levels.level;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveEditTest {
    private static final Path SAMPLES = Path.of(System.getProperty("ledge.root"), "samples");
    private static final String COIN = "{id: 'coin', kind: 'coin', x: 160, y: 530}";
    private static final String SPIDER = "{id: 'spider', kind: 'enemy', x: 600, y: 528}";

    /** Does what an editor does: the edit in place, and then a new game if that was not enough. */
    private static Game edited(Game game, Level level) {
        return game.revise(level) ? game : heir(game, level);
    }

    private static Game heir(Game game, Level level) {
        Game heir = new Game(level);
        heir.takeOver(game);
        return heir;
    }

    private static List<String> sight(Game game) {
        return Stream.concat(
                        Stream.of(Ending.of(game).toString()),
                        game.entities().stream()
                                .map(entity -> entity + " " + entity.box() + " " + entity.velocityY() + " "
                                        + entity.clip() + " " + entity.look()))
                .toList();
    }

    @Test
    void movedGroundLetsThePlayerFallWithNoNewGame() {
        Game game = new Game(level("", GROUND, HERO));
        hold(game, 10);

        assertThat(game.revise(level("", GROUND.replace("560", "580"), HERO))).isTrue();
        hold(game, 30);

        assertThat(entity(game, "hero").y()).isEqualTo(540);
    }

    @Test
    void playerWhoseCheckpointIsDeletedWhileItLiesDeadComesBackWhereThatWas() {
        Game game = new Game(level("", GROUND, HERO, "{id: 'flag', kind: 'checkpoint', x: 100, y: 496}"));
        hold(game, 60, Key.RIGHT);
        entity(game, "hero").remove();

        Game heir = heir(game, level("", GROUND, HERO));
        hold(heir, 60);

        assertThat(heir.status()).isEqualTo(Status.PLAYING);
        assertThat(entity(heir, "hero").x()).isCloseTo(100, within(16.0));
    }

    @Test
    void raisedGroundLiftsWhatStandsOnIt() {
        Level raised = level("", GROUND.replace("560", "550"), HERO);
        Game game = new Game(level("", GROUND, HERO));
        Game heir = heir(game, raised);
        game.revise(raised);
        hold(game, 1);
        hold(heir, 1);

        assertThat(List.of(entity(game, "hero").y(), entity(heir, "hero").y())).containsOnly(510.0);
    }

    @Test
    void newJumpSpeedCountsFromTheNextJumpAndThePlayerStaysPut() {
        Game game = new Game(level("", GROUND, HERO));
        hold(game, 30, Key.RIGHT);
        double x = entity(game, "hero").x();

        game.revise(level("", GROUND, HERO.replace("}", ", behaviours: {platformer: {jumpSpeed: 600}}}")));
        hold(game, 30, Key.JUMP);

        assertThat(entity(game, "hero").x()).isEqualTo(x);
        assertThat(entity(game, "hero").y()).isCloseTo(520 - 150, within(0.01));
    }

    @Test
    void addedEnemyWalksAtOnceAndGoesOnInTheNewGame() {
        Level with = level("", GROUND, HERO, SPIDER);
        Game game = new Game(level("", GROUND, HERO));

        assertThat(game.revise(with)).isFalse();
        hold(game, 30);
        Game heir = heir(game, with);

        assertThat(entity(game, "spider").x()).isGreaterThan(630);
        assertThat(sight(heir)).isEqualTo(sight(game));
    }

    @Test
    void deletedKeyOpensTheExitAndUndoShutsItAgain() {
        Level locked = level("", GROUND, HERO, "{id: 'key', kind: 'key', x: 500, y: 300}");
        Game game = new Game(locked);

        game.revise(level("", GROUND, HERO));
        assertThat(game.keysLeft()).isZero();
        assertThat(game.entity("key")).isEmpty();
        game.revise(locked);

        assertThat(List.of(game.keysLeft(), heir(game, locked).keysLeft())).containsOnly(1);
    }

    @Test
    void takenCoinStaysTakenAndAMovedEnemyIsMovedByAsMuch() {
        Game game = new Game(level("", GROUND, HERO, COIN, SPIDER));
        hold(game, 30, Key.RIGHT);
        double x = entity(game, "spider").x();

        Game heir = heir(game, level("", SPIDER.replace("600", "500"), GROUND, HERO, COIN));

        assertThat(heir.score()).isEqualTo(50);
        assertThat(entity(heir, "coin").isAlive()).isFalse();
        assertThat(entity(heir, "spider").x()).isCloseTo(x - 100, within(1e-9));
    }

    @Test
    void editThatWasTakenBackDoesNotReachTheNewGame() {
        Level first = level("", GROUND, HERO);
        Game game = new Game(first);
        game.revise(level("", GROUND.replace("560", "590").replace("960", "300"), HERO));

        assertThat(entity(heir(game, first), "ground").box()).isEqualTo(new Box(0, 560, 960, 40));
    }

    @Test
    void editedKeysSteerALiftFromWhereItsTimelineStands() {
        String ride = "timelines: [{id: 'ride', fps: 60, autoplay: true, tracks: [{target: 'lift', property: 'x',"
                + " keys: [{frame: 0, value: 100}, {frame: 100, value: 200}]}]}]";
        String lift = "{id: 'lift', kind: 'platform', x: 100, y: 300}";
        Game game = new Game(level(ride, lift));
        hold(game, 49);

        Game next = edited(game, level(ride.replace("200", "500"), lift));
        hold(next, 1);

        assertThat(entity(next, "lift").x()).isEqualTo(300);
        assertThat(entity(edited(next, level("", lift)), "lift").x()).isEqualTo(100);
    }

    @Test
    void paintedTileStopsThePlayerAtOnceAndAnErasedOneLetsItFall() throws LedgeException {
        Level level = Ledge.load(SAMPLES.resolve("mossy-hollow"));
        Game game = new Game(level);
        hold(game, 60);
        Box standing = game.player().orElseThrow().box();
        Level hollow = level;
        for (TileLayer layer : level.tileLayers()) {
            TileGrid.Edit grid = layer.grid().edit();
            layer.grid()
                    .forEach(
                            layer.cellsIn(standing.grown(96)),
                            (column, row, cell) -> grid.set(column, row, Cells.EMPTY));
            hollow = hollow.withLayer(layer.withGrid(grid.done()));
        }
        Snapshot before = game.snapshot();

        game.revise(hollow);
        hold(game, 10);
        assertThat(game.player().orElseThrow().y()).isGreaterThan(standing.y() + 10);

        game.restore(before);
        game.revise(hollow);
        game.revise(level);
        hold(game, 10);
        assertThat(game.player().orElseThrow().box()).isEqualTo(standing);
    }

    @Test
    void editedKindReachesItsObjectsAndVariablesKeepTheirValues() {
        String top = "variables: {lives: 3}, kinds: {enemy: {behaviours: {patrol: {speed: 60}}}}";
        Game game = new Game(level(top, GROUND, SPIDER));
        game.variables().set("lives", 2);
        hold(game, 10);

        Game next = edited(game, level(top.replace("60", "120"), GROUND, SPIDER));
        hold(next, 10);

        assertThat(entity(next, "spider").x()).isCloseTo(630, within(1e-9));
        assertThat(next.variables().number("lives")).isEqualTo(2);
    }

    @Test
    void snapshotFromBeforeAnEditTakesItBackAndOneFromAfterBringsIt() {
        Level level = level("", GROUND, HERO, COIN);
        Game game = new Game(level);
        Snapshot before = game.snapshot();
        String hash = game.hash();
        game.revise(level("gravity: {x: 0, y: 300}, background: 'red'", GROUND.replace("560", "570"), HERO, SPIDER));
        Snapshot after = game.snapshot();
        hold(game, 20);

        Game other = new Game(level);
        other.restore(after);
        hold(other, 20);
        assertThat(other.hash()).isEqualTo(game.hash());
        assertThat(other.stage()).isEqualTo(game.stage());

        game.restore(before);
        assertThat(game.hash()).isEqualTo(hash);
        assertThat(game.stage()).isEqualTo(level);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"bramble-hills/replays/every-coin", "lantern-ridge/replays/to-the-summit", "toy-box/replays/win"
            })
    void sampleThatIsHandedOnAgainAndAgainPlaysAsIfItNeverWas(String name) throws LedgeException {
        Path file = SAMPLES.resolve(name + ".json");
        Level level = Ledge.load(file.getParent().getParent());
        Replay replay = Replay.read(file);
        Game plain = new Game(level);
        Game handed = new Game(level);

        while (plain.tick() < replay.length()) {
            plain.play(replay, 37);
            handed.play(replay, 37);
            handed = heir(handed, level);
            assertThat(sight(handed)).isEqualTo(sight(plain));
        }
    }
}
