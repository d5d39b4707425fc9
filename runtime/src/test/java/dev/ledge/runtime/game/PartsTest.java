package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.GROUND;
import static dev.ledge.runtime.Levels.HERO;
import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static dev.ledge.runtime.Levels.level;
import static dev.ledge.runtime.Levels.read;
import static dev.ledge.runtime.Levels.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.render.ImagePainter;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest {
    private static final String KINDS = """
            kinds: {
              shelf: {width: 100, height: 50, custom: {prize: {type: 'object', value: 'gem'}}, parts: [
                {id: 'board', kind: 'platform', x: 0, y: 30, width: 100, height: 20},
                {id: 'gem', kind: 'coin', x: 10, y: 0, width: 20, height: 20, custom: {on: {type: 'object', value: 'board'}}}]},
              rack: {width: 100, height: 150, parts: [{id: 'top', kind: 'shelf', x: 0, y: 0}, {id: 'low', kind: 'shelf', x: 0, y: 100}]},
              wide: {extends: 'shelf', width: 200}}""";

    @Test
    void eachObjectPlaysItsOwnParts() {
        Game game = new Game(level(
                KINDS,
                GROUND,
                HERO,
                "{id: 'a', kind: 'shelf', x: 200, y: 530}",
                "{id: 'b', kind: 'shelf', x: 600, y: 100}"));
        hold(game, 60, Key.RIGHT);

        assertThat(game.score()).isEqualTo(50);
        assertThat(game.entities())
                .extracting(Entity::id)
                .containsExactly("ground", "hero", "a", "a/board", "b", "b/board", "b/gem");
    }

    @Test
    void referencesAmongPartsLeadToTheSameObjectsParts() {
        Game game = new Game(level(KINDS, "{id: 'r', kind: 'rack', x: 10, y: 20}"));

        assertThat(entity(game, "r/low/gem").custom().text("on")).isEqualTo("r/low/board");
        assertThat(entity(game, "r/top").custom().text("prize")).isEqualTo("r/top/gem");
        assertThat(entity(game, "r/low/board").box()).isEqualTo(new Box(10, 150, 100, 20));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "kind: 'shelf'|10|0|20|20",
                "kind: 'wide'|20|0|40|20",
                "kind: 'shelf', height: 100|10|0|20|40",
                "kind: 'shelf', flipX: true|70|0|20|20",
                "kind: 'shelf', rotation: 180|70|30|20|20",
                "kind: 'shelf', scale: 2|-30|-25|40|40",
                "kind: 'shelf', quarterTurns: 1, width: 50, height: 100|30|10|20|20",
                "kind: 'shelf', overrides: {gem: {x: 50}}|50|0|20|20"
            })
    void partsFollowTheBoxOfTheWhole(String whole, double x, double y, double width, double height) {
        Game game = new Game(level(KINDS, "{id: 'a', x: 0, y: 0, " + whole + "}"));

        assertThat(entity(game, "a/gem").box()).isEqualTo(new Box(x, y, width, height));
    }

    @Test
    void partsGoAlongWithAWholeThatFollowsAPath() {
        Game game = new Game(level(KINDS, "{id: 'a', kind: 'shelf', x: 0, y: 0, behaviours: {path: {speed: 60}}}"));
        hold(game, 60);

        assertThat(entity(game, "a").x()).isCloseTo(60, within(1.5));
        assertThat(entity(game, "a/gem").x()).isCloseTo(entity(game, "a").x() + 10, within(1e-6));
    }

    @Test
    void spawnedPartsComeAndGoWithTheirWhole() {
        Game game = new Game(level(
                KINDS, "{id: 's', kind: 'spawner', behaviours: {spawner: {kind: 'shelf', total: 1, lifetime: 1}}}"));
        hold(game, 5);
        Snapshot early = game.snapshot();
        hold(game, 70);
        assertThat(game.entities()).extracting(Entity::id).containsExactly("s");

        game.restore(early);
        assertThat(game.entities())
                .extracting(Entity::id)
                .containsExactly("s", "shelf#1", "shelf#1/board", "shelf#1/gem");
    }

    @Test
    void timelineCanAnimateOneObjectsPart() {
        Game game = new Game(level(
                KINDS + ", timelines: [{id: 't', autoplay: true, tracks: [{target: 'a/board', property: 'y',"
                        + " keys: [{frame: 0, value: 30}, {frame: 30, value: 90}]}]}]",
                "{id: 'a', kind: 'shelf'}",
                "{id: 'b', kind: 'shelf'}"));
        hold(game, 60);

        assertThat(List.of(entity(game, "a/board").y(), entity(game, "b/board").y()))
                .containsExactly(90.0, 30.0);
    }

    @Test
    void levelIsDrawnAsItsGameStarts() {
        Level level = level(
                KINDS,
                "{id: 'r', kind: 'rack', x: 10, y: 20, flipX: true, opacity: 0.5, overrides: {low: {overrides: {gem: {x: -40, tint: 'red'}}}}}");
        View view = new View(Vec.ZERO, 1, new Vec(200, 200));
        ImagePainter still = new ImagePainter(200, 200);
        ImagePainter played = new ImagePainter(200, 200);
        new Renderer(still, Assets.blocking()).drawLevel(new LevelIndex(level), view);
        new Renderer(played, Assets.blocking()).drawGame(new Game(level), view);

        assertThat(still.image().getRGB(140, 130)).isNotZero();
        assertThat(still.image().getRGB(0, 0, 200, 200, null, 0, 200))
                .isEqualTo(played.image().getRGB(0, 0, 200, 200, null, 0, 200));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a: {parts: [{id: 'p', kind: 'b'}]}, b: {parts: [{id: 'q', kind: 'a'}]}|kind \"a\" is a part of itself, in a cycle: a > b > a.",
                "a: {parts: [{id: 'p', kind: 'b'}]}, b: {extends: 'a'}|kind \"b\" is a part of itself, in a cycle: b > b.",
                "a: {parts: [{id: 'p', kind: 'con'}, {id: 'q', kind: 'key'}]}|part \"p\" of kind \"a\" has kind \"con\", which is not defined. Did you mean \"coin\"?",
                "a: {parts: [{id: 'p', kind: 'coin', width: -1}]}|part \"p\" of kind \"a\" has \"width\": -1",
                "a: {parts: [{id: 'p', kind: 'coin'}, {id: 'p', kind: 'key'}]}|has a duplicate id",
                "a: {parts: [{id: 'taken', kind: 'coin'}]}|object \"o\" has a part \"o/taken\", and an object has that id too."
            })
    void faultyPartsAreAnErrorThatStillLetsTheLevelBeShown(String kinds, String message) throws LedgeException {
        LevelFile file = read(text("kinds: {" + kinds + "}", "{id: 'o', kind: 'a'}", "{id: 'o/taken', kind: 'coin'}"));

        assertThat(file.problems())
                .anyMatch(problem -> problem.isError()
                        && problem.line() > 0
                        && problem.message().contains(message));
        assertThat(new LevelIndex(file.scene()).objectsIn("main", new Box(0, 0, 9, 9)))
                .hasSize(2);
    }

    @Test
    void changeToAKindReachesThoseThatExtendItOrHaveItAsAPart() {
        Catalog after = BuiltIns.catalog(level(KINDS.replace("kinds: {", "kinds: {coin: {width: 9}, ")));

        assertThat(after.kindsChangedSince(BuiltIns.catalog(level(KINDS))))
                .containsExactlyInAnyOrder("coin", "looseCoin", "shelf", "rack", "wide");
    }

    @Test
    void storedLevelWithPartsAndCustomPropertiesOpensWhole() throws IOException {
        Path path = Path.of(System.getProperty("ledge.root"), "runtime/src/test/resources/released/1/kinds/level.json");
        LevelFile file = new Loader(Behaviours.SCHEMA).load(path);
        Game game = new Game(file.scene());

        assertThat(file.problems()).isEmpty();
        assertThat(new SavedForm(Behaviours.SCHEMA).text(file.level(), path.getParent()))
                .isEqualTo(Files.readString(path));
        assertThat(entity(game, entity(game, "c").custom().texts("guards").get(0))
                        .props()
                        .text("tint", ""))
                .isEqualTo("#ff8080");
    }

    @Test
    void partsThatDoubleAtEachDepthAreRefusedAndNotBuilt() throws LedgeException {
        String kinds = IntStream.range(0, 60)
                .mapToObj(i -> "k" + i + ": {parts: [{id: 'a', kind: 'k" + (i + 1) + "'}, {id: 'b', kind: 'k" + (i + 1)
                        + "'}]}, ")
                .collect(Collectors.joining());
        LevelFile file = read(text("kinds: {" + kinds + "k60: {}}", "{id: 'o', kind: 'k0'}"));

        assertThat(file.problems()).singleElement().asString().contains("more than 10000 parts");
        assertThat(new Game(file.scene()).entities()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7",
                "'text'",
                "null",
                "[1, {id: 2}]",
                "{a: 1, b: {type: 'sword'}}",
                "[{name: 'hp', type: 'int'}]"
            })
    void olderFilesMayUseTheNewKeysForAnythingElse(String value) {
        String keys = "parts: " + value + ", custom: " + value + ", overrides: " + value;
        Game game = new Game(
                level("kinds: {old: {extends: 'coin', " + keys + "}}", "{id: 'o', kind: 'old', " + keys + "}"));

        assertThat(game.entities())
                .singleElement()
                .satisfies(entity -> assertThat(entity.custom().all()).isEmpty());
    }
}
