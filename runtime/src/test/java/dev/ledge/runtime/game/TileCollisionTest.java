package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Line;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.TileLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileCollisionTest {
    /** Stands on row 4, whose top is at 128. */
    private static final String HERO = "{id: 'hero', kind: 'player', x: 0, y: 88}";

    @Test
    void playerRunsAcrossChunksWithoutAStumbleAndStopsAtAWall() {
        Game game = game("", "", "", ".*70 0", "0*80");
        hold(game, 30, Key.RIGHT);
        double speed = hero(game).velocityX();

        while (hero(game).x() < 2200 && game.tick() < 900) {
            hold(game, 1, Key.RIGHT);
            assertThat(List.of(hero(game).velocityX(), hero(game).y())).containsExactly(speed, 88.0);
        }
        hold(game, 30, Key.RIGHT);

        assertThat(hero(game).body().box().right()).isEqualTo(70 * 32);
    }

    @ParameterizedTest
    @ValueSource(strings = {". . . 2 0 0 2x|. . 2 0*4 2x", ".*4 6 7 0 7x 6x|. . 6 7 0*5 7x 6x"})
    void playerWalksUpAndDownSlopesWithoutLeavingTheGround(String rows) {
        Game game = game("", "", rows.split("\\|", -1)[0], rows.split("\\|", -1)[1], "0*30");
        double highest = 88;

        for (int tick = 0; tick < 160; tick++) {
            hold(game, 1, Key.RIGHT);
            highest = Math.min(highest, hero(game).y());
            assertThat(hero(game).body().vertical().touchingEnd())
                    .as("on the ground at " + hero(game).x())
                    .isTrue();
        }

        assertThat(highest).isCloseTo(24, within(1e-6));
        assertThat(hero(game).x()).isGreaterThan(400);
        assertThat(hero(game).y()).isCloseTo(88, within(1e-6));
    }

    @Test
    void oneWayTileIsJumpedThroughAndStoodOn() {
        Game game = game("", "", "1 1", "", "0 0");

        hold(game, 90, Key.JUMP);

        assertThat(hero(game).y()).isEqualTo(24);
    }

    @Test
    void lowSpikesKillButHangingOnesAreWalkedUnder() {
        Game over = game("", "", "", ". . 3", "0*9");
        Game under = game("", "", ". . 3y", "", "0*9");

        hold(over, 40, Key.RIGHT);
        hold(under, 40, Key.RIGHT);

        assertThat(List.of(over.status(), under.status())).containsExactly(Status.LOST, Status.PLAYING);
    }

    @Test
    void ladderIsOnePieceAcrossChunksAndIsClimbedToItsTop() {
        List<String> rows = new ArrayList<>(Collections.nCopies(6, "4"));
        rows.add("0");
        Level level = Levels.tiled("origin: {y: -2},", rows, HERO);
        Game game = new Game(level);

        hold(game, 120, Key.UP);

        assertThat(TileBodies.of(level.tileLayers().get(0), level.definitions()))
                .hasSize(2);
        assertThat(hero(game).body().box().bottom()).isCloseTo(-64, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"collides: false,", "parallax: {x: 0.5},"})
    void sceneryStopsNothing(String layer) {
        Game game = new Game(Levels.tiled(layer, List.of("", "", "", "", "0 0"), HERO));

        hold(game, 30);

        assertThat(hero(game).y()).isGreaterThan(150);
    }

    @Test
    void tilesAreFoundByRaysAndListenersButAreNoObjects() {
        Game game = game("", "", "", "", "", "0 0");
        List<String> met = new ArrayList<>();
        game.onCollision("player", "platform", (player, ground) -> met.add(ground.kind()));

        hold(game, 30);

        assertThat(met).containsExactly(TileBodies.KIND);
        assertThat(game.entities()).extracting(Entity::id).containsExactly("hero");
        assertThat(game.all()
                        .firstHit(new Line(new Vec(50, 0), new Vec(50, 500)))
                        .orElseThrow()
                        .distance())
                .isCloseTo(160, within(1e-6));
    }

    @Property(tries = 30, seed = "2")
    void boxesCoverEachSolidCellOnceAndNoOther(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> rows = Stream.generate(
                        () -> Stream.generate(() -> random.nextInt(5) == 0 ? "5" : random.nextBoolean() ? "0" : "9xd")
                                .limit(40)
                                .collect(Collectors.joining(" ")))
                .limit(40)
                .toList();
        Level level = Levels.tiled("offset: {x: 5, y: -3}, cellHeight: 16,", rows);
        TileLayer layer = level.tileLayers().get(0);
        List<Box> boxes = TileBodies.of(layer, level.definitions()).stream()
                .map(object -> ObjectProperties.box(object.props()))
                .toList();

        layer.grid()
                .forEach((column, row, cell) -> assertThat(boxes.stream()
                                .filter(layer.boxOf(new CellArea(column, row, 1, 1))::overlaps)
                                .count())
                        .isEqualTo(Cells.tile(cell) == 5 ? 0 : 1));
        assertThat(boxes).hasSizeLessThan(500);
    }

    private static Game game(String... rows) {
        Level level = Levels.tiled("", List.of(rows), HERO);
        return new Game(level.withProps(Level.WIDTH.set(level.props(), 3000.0)));
    }

    private static Entity hero(Game game) {
        return entity(game, "hero");
    }
}
