package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.animation.Poser;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.physics.BodyType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class NestingTest {
    private static final String GROUP = "{id: 'g', kind: 'group', x: 100, y: 400, width: 128, height: 32}";
    private static final String GROUP_ON_PATH =
            "{id: 'g', kind: 'group', x: 100, y: 400, behaviours: {path: {points: [{x: 120, y: 0}], speed: 60, loop: 'once'}}}";
    private static final String DECK = "{id: 'deck', kind: 'platform', x: 100, y: 400, parent: 'g'}";

    private static String track(String target, String property, double from, double to) {
        return "{target: '" + target + "', property: '" + property + "', keys: [{frame: 0, value: " + from
                + "}, {frame: 60, value: " + to + "}]}";
    }

    private static String timeline(String loop, String... tracks) {
        return "timelines: [{id: 't', fps: 60, frames: 60, autoplay: true, loop: '" + loop + "', tracks: ["
                + String.join(", ", tracks) + "]}]";
    }

    @Test
    void groupOnAPathTakesItsChildrenAndTheirRidersAlong() {
        Game game = Levels.game(
                GROUP_ON_PATH,
                DECK,
                "{id: 'coin', kind: 'coin', x: 200, y: 300, parent: 'g'}",
                "{id: 'hero', kind: 'player', x: 110, y: 360}",
                "{id: 'crate', kind: 'crate', x: 170, y: 368, parent: 'g'}");
        hold(game, 150);

        assertThat(entity(game, "deck").x()).isEqualTo(220);
        assertThat(entity(game, "coin").x()).isEqualTo(320);
        assertThat(entity(game, "hero").x()).isCloseTo(230, within(1e-6));
        assertThat(entity(game, "crate").x())
                .as("a loose child rides, and is not moved twice")
                .isCloseTo(290, within(1e-6));
    }

    @Test
    void childrenKeepTheirPlacesInEveryTickOfALoopThatJumpsBack() {
        Game game = new Game(Levels.level(timeline("loop", track("g", "x", 150, 450)), DECK, GROUP));
        for (int tick = 0; tick < 200; tick++) {
            assertThat(entity(game, "deck").x()).isCloseTo(entity(game, "g").x(), within(1e-9));
            hold(game, 1);
        }
    }

    @Test
    void movesOfNestedGroupsAndOfTheChildItselfAddUpInPlayAsInTheEditor() {
        Level level = Levels.level(
                timeline(
                        "once",
                        track("g", "x", 100, 160),
                        track("inner", "x", 100, 130),
                        track("inner", "y", 400, 340),
                        track("deck", "x", 100, 112)),
                "{id: 'deck', kind: 'platform', x: 100, y: 400, parent: 'inner'}",
                "{id: 'inner', kind: 'group', x: 100, y: 400, parent: 'g'}",
                GROUP);
        Game game = new Game(level);
        hold(game, 30);
        Level posed = new Poser(Behaviours.SCHEMA).pose(level, Poser.after(0.5));

        assertThat(entity(game, "deck").box().topLeft().distanceTo(new Vec(151, 370)))
                .isLessThan(1e-9);
        assertThat(game.catalog().box(posed.object("deck")).topLeft()).isEqualTo(new Vec(151, 370));
    }

    @Test
    void childFollowsItsOwnPathWithinAMovingGroup() {
        Game game = Levels.game(
                GROUP_ON_PATH,
                "{id: 'lift', kind: 'lift', x: 100, y: 400, parent: 'g', behaviours: {path: {points: [{x: 0, y: -60}], speed: 60, loop: 'once', eased: false, pause: 0}}}");
        hold(game, 150);

        assertThat(entity(game, "lift").box().topLeft().distanceTo(new Vec(220, 340)))
                .isLessThan(1e-9);
    }

    @Test
    void programMovesAGroup() {
        Game game = Levels.game(GROUP, DECK);
        entity(game, "g").moveTo(104, 390);
        hold(game, 3);

        assertThat(entity(game, "deck").box().topLeft()).isEqualTo(new Vec(104, 390));
    }

    @Test
    void snapshotFromBeforeAGroupMovedPlaysOnTheSame() {
        Game game = Levels.game(GROUP_ON_PATH, DECK, "{id: 'hero', kind: 'player', x: 110, y: 360}");
        Snapshot start = game.snapshot();
        hold(game, 50);
        String hash = game.hash();
        game.restore(start);
        assertThat(entity(game, "deck").x()).isEqualTo(100);
        hold(game, 50);

        assertThat(game.hash()).isEqualTo(hash);
    }

    @Test
    void parentThatIsNoGroupOrIsInARingHasNoEffect() {
        Game game = Levels.game(
                "{id: 'lift', kind: 'lift', x: 0, y: 0}",
                "{id: 'old', kind: 'coin', x: 50, y: 50, parent: 'lift'}",
                "{id: 'odd', kind: 'coin', x: 50, y: 50, parent: 7}",
                "{id: 'a', kind: 'group', x: 0, y: 0, parent: 'b'}",
                "{id: 'b', kind: 'group', x: 0, y: 0, parent: 'a'}",
                "{id: 'c', kind: 'coin', x: 9, y: 0, parent: 'a'}");
        entity(game, "a").moveTo(5, 0);
        hold(game, 60);

        assertThat(List.of("old", "odd", "b", "c"))
                .map(id -> entity(game, id).x())
                .containsExactly(50.0, 50.0, 0.0, 14.0);
    }

    @Test
    void cameraSightIsWhatTheCameraStartsWith() {
        for (String camera : List.of(
                "{}",
                "{zoom: 2}",
                "{zoom: 0.2}",
                "{boundsCorner: {x: 900, y: 100}, boundsSize: {x: 1200, y: 0}}",
                "{focus: {x: 2000, y: 0}, focusWeight: 0.5}")) {
            Level level = Levels.level(
                    "width: 3000, height: 1500, camera: " + camera, "{id: 'hero', kind: 'player', x: 1000, y: 1300}");

            assertThat(CameraSight.at(level, new Vec(1016, 1320))).as(camera).isEqualTo(new Game(level).camera(1));
        }
    }

    @Test
    void releasedLevelWithAGroupShapesAndGuidesOpensWholeAndIsWonByRidingItsRaft() throws IOException {
        Path path =
                Path.of(System.getProperty("ledge.root"), "runtime/src/test/resources/released/1/objects/level.json");
        LevelFile file = new Loader(Behaviours.SCHEMA).load(path);
        Game game = new Game(file.scene());
        hold(game, 200);

        assertThat(file.problems()).isEmpty();
        assertThat(path)
                .content(StandardCharsets.UTF_8)
                .isEqualTo(new SavedForm(Behaviours.SCHEMA).text(file.level(), path.getParent()));
        assertThat(game.status()).isEqualTo(Status.WON);
    }

    @Test
    void groupThatStandsStillChangesNothingInPlay() {
        String hero = "{id: 'hero', kind: 'player', x: 110, y: 360}";
        Game game = Levels.game(GROUP, DECK, hero);
        hold(game, 20, Key.RIGHT);

        assertThat(entity(game, "deck").body().type()).isEqualTo(BodyType.STATIC);
        assertThat(entity(game, "hero").y()).isEqualTo(360);
    }
}
