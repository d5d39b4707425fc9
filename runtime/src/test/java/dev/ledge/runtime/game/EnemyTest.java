package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.game;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnemyTest {
    private static final String ENEMY = "{id: 'bug', kind: 'enemy', x: 500, y: 528}";

    @Test
    void patrolStartsToTheRight() {
        Game game = game(GROUND, ENEMY);

        hold(game, 60);

        assertThat(entity(game, "bug").x()).isCloseTo(600, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall", "invisibleWall"})
    void enemyTurnsAtEachEndOfItsPen(String kind) {
        Game game = game(
                GROUND,
                ENEMY,
                "{id: 'l', kind: '" + kind + "', x: 400, y: 518, width: 16, height: 42}",
                "{id: 'r', kind: '" + kind + "', x: 640, y: 518, width: 16, height: 42}");
        Entity bug = entity(game, "bug");
        DoubleSummaryStatistics positions = new DoubleSummaryStatistics();

        for (int tick = 0; tick < 240; tick++) {
            hold(game, 1);
            positions.accept(bug.x());
        }

        assertThat(positions.getMin()).isEqualTo(416);
        assertThat(positions.getMax()).isEqualTo(600);
        assertThat(bug.velocityX()).isEqualTo(100);
    }

    @Test
    void enemiesPassThroughEachOther() {
        Game game = game(
                GROUND,
                ENEMY,
                "{id: 'other', kind: 'enemy', x: 600, y: 528, behaviours: {patrol: {direction: 'left'}}}");

        hold(game, 60);

        assertThat(entity(game, "other").x()).isCloseTo(500, within(1e-6));
    }

    @Test
    void invisibleWallStopsNoCrate() {
        Game game = game(
                GROUND,
                "{id: 'f', kind: 'invisibleWall', x: 200, y: 518}",
                "{id: 'box', kind: 'crate', x: 100, y: 528, body: {velocity: {x: 200}}}");

        hold(game, 60);

        assertThat(entity(game, "box").x()).isCloseTo(300, within(1e-6));
    }

    @Test
    void touchFromTheSideLoses() {
        Game game = game(GROUND, HERO, ENEMY.replace("500", "20"));

        hold(game, 60);

        assertThat(game.status()).isEqualTo(Status.LOST);
        assertThat(entity(game, "bug").isAlive()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {480, 300, -1500})
    void stompFromAnyHeightDefeatsItAndThrowsThePlayerUp(int height) {
        Game game = game(
                GROUND,
                HERO.replace("520", "" + height),
                "{id: 'bug', kind: 'enemy', x: 100, y: 528, behaviours: {patrol: false}}");

        while (entity(game, "bug").isAlive() && game.tick() < 300) {
            hold(game, 1);
        }

        assertThat(game.status()).isEqualTo(Status.PLAYING);
        assertThat(entity(game, "hero").velocityY()).isEqualTo(-380);
        assertThat(game.entities()).extracting(Entity::id).containsExactly("ground", "hero");
    }

    @Test
    void landingOnTwoAtOnceDefeatsBoth() {
        String still = "{id: 'a', kind: 'enemy', x: 80, y: 528, behaviours: {patrol: false}}";
        Game game = game(
                GROUND,
                HERO.replace("520", "400"),
                still,
                still.replace("'a'", "'b'").replace("80", "110"));

        hold(game, 60);

        assertThat(game.status()).isEqualTo(Status.PLAYING);
        assertThat(game.entities()).extracting(Entity::id).containsExactly("ground", "hero");
    }

    @Test
    void enemyThatCannotBeStompedHurtsFromAbove() {
        Game game = game(
                GROUND,
                HERO.replace("520", "400"),
                "{id: 'bug', kind: 'enemy', x: 100, y: 528, behaviours: {patrol: false, hostile: {stompable: false}}}");

        hold(game, 60);

        assertThat(game.status()).isEqualTo(Status.LOST);
    }
}
