package dev.ledge.editor.interop.phaser;

import static dev.ledge.editor.interop.Fixtures.TUTORIAL_LEVEL;
import static dev.ledge.editor.interop.Fixtures.png;
import static dev.ledge.editor.interop.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaserImportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "platform1, 0, 546, 966, 84",
        "platform2, 600, 300, 84, 42",
        "platform2-left, 584, 258, 16, 42",
        "platform2-right, 684, 258, 16, 42",
        "decoration1, 10, 504, 42, 42",
        "coin2, 139.1, 514, 22, 22",
        "hero, 12, 504, 36, 42",
        "spider1, 619, 268, 42, 32",
        "door, 379, 480, 42, 66",
        "key, 235, 517, 30, 16"
    })
    void positionsBecomeBoxesOfTheTutorialsSizes(String id, double x, double y, double width, double height)
            throws IOException {
        assertThat(box(read(TUTORIAL_LEVEL).result(), id)).isEqualTo(new Box(x, y, width, height));
    }

    @ParameterizedTest
    @ValueSource(strings = {"images", "data/images", "data"})
    void imagesNearTheLevelAreUsedAndSizeItsPlatforms(String place) throws IOException {
        Path grass = png(folder.resolve(place + "/grass_2x1.png"), 90, 30, 0x00ff00);
        Path hero = png(folder.resolve(place + "/hero.png"), 36 * 7, 42, 0x0000ff);

        Converted<Level> imported = read(TUTORIAL_LEVEL);

        Level level = imported.result();
        assertThat(box(level, "platform2")).isEqualTo(new Box(600, 300, 90, 30));
        assertThat(level.definitions().sprites().get("grass:2x1").image().path())
                .isEqualTo(grass);
        assertThat(level.definitions().sprites().get("hero").image().path()).isEqualTo(hero);
        assertThat(imported.notes())
                .singleElement()
                .asString()
                .contains("spider.png")
                .doesNotContain("hero.png", "grass_2x1.png");
    }

    @Test
    void builtInArtStandsInForAbsentAndDamagedImages() throws IOException {
        write(folder.resolve("images/ground.png"), "no picture");

        Converted<Level> imported = read(TUTORIAL_LEVEL);

        assertThat(imported.result().definitions().sprites().values())
                .isNotEmpty()
                .allMatch(sprite -> sprite.image().isBuiltIn());
        assertThat(imported.notes()).singleElement().asString().contains("could not be read", "ground.png", "hero.png");
    }

    @Test
    void statedSizeWinsOverTheImages() throws IOException {
        Level level = read("{'platforms': [{'image': 'grass:4x1', 'x': 1, 'y': 2, 'width': 50}]}")
                .result();

        assertThat(box(level, "platform1")).isEqualTo(new Box(1, 2, 50, 42));
    }

    @Test
    void runningRightTakesTheCoinsAndTheKeyAndWins() throws IOException {
        Game game = new Game(read(TUTORIAL_LEVEL).result());

        game.play(new Replay(Map.of(0, Set.of(Key.RIGHT))), 120);

        assertThat(game.status()).isEqualTo(Status.WON);
        assertThat(game.score()).isEqualTo(100);
    }

    @Test
    void heldJumpKeepsItsSpeedForAFifthOfASecond() throws IOException {
        Game game = new Game(read(TUTORIAL_LEVEL).result());

        game.play(new Replay(Map.of(5, Set.of(Key.JUMP))), 5 + 12 + 20);

        assertThat(504 - game.entity("hero").orElseThrow().y())
                .isCloseTo(400 * 0.2 + 400.0 * 400 / (2 * 1200), within(7.0));
    }

    @Test
    void spiderStaysOnItsPlatform() throws IOException {
        Game game = new Game(read(TUTORIAL_LEVEL).result());

        for (int tick = 0; tick < 300; tick++) {
            game.step(Set.of());
            assertThat(game.entity("spider1").orElseThrow().x()).isBetween(600.0, 642.0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'coins': [{'x': 1}]}                         | 1:12: coin 1 has no "y".
            {'coins': [7]}                                | 1:12: the level has 7 in "coins", where an object in { } must be.
            {'coins': {}}                                 | 1:11: the level has "coins": {}, which must be a list
            {'hero': [1, 2]}                              | 1:10: the level has "hero": [1, 2], which must be
            {'platforms': [{'image': 4, 'x': 0, 'y': 0}]} | 1:26: platform 1 has "image": 4, which must be text
            {'tiles': []}                                 | 1:1: the file is not a level that Ledge can import.
            """)
    void badLevelGivesThePlaceAndCause(String text, String report) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(LedgeException.class)
                .hasMessageContaining("cave.json:" + report);
    }

    @Test
    void keysInAnotherCaseAndNumbersInQuotesReadAsCleanOnes() throws IOException {
        assertThat(
                        read(
                                "{\"HERO\": {\"X\": \"21\", \"Y\": 5}, \"Platforms\": [{\"Image\": \"a\", \"x\": 1, \"y\": 2}]}"))
                .isEqualTo(read(
                        "{\"hero\": {\"x\": 21, \"y\": 5}, \"platforms\": [{\"image\": \"a\", \"x\": 1, \"y\": 2}]}"));
    }

    @Test
    void mutatedLevelGivesALocatedErrorOrAValidLevel() throws IOException {
        Random dice = new Random(8);
        List<String> odd = List.of("null", "[]", "{}", "[1]", "true", "1e300", "-1e9", "0", "\"\"", "\"..\"", "{");
        List<MatchResult> values = Pattern.compile("(?<=: )[^,{}\\[\\]]+")
                .matcher(TUTORIAL_LEVEL)
                .results()
                .toList();
        int valid = 0;
        for (int round = 0; round < 150; round++) {
            MatchResult value = values.get(dice.nextInt(values.size()));
            String text = TUTORIAL_LEVEL.substring(0, value.start())
                    + odd.get(dice.nextInt(odd.size()))
                    + TUTORIAL_LEVEL.substring(value.end());
            Level level;
            try {
                level = read(text).result();
            } catch (LedgeException refused) {
                assertThat(refused.problems()).as(text).allMatch(problem -> problem.line() > 0);
                continue;
            }
            JsonFile saved =
                    JsonFile.parse(folder.resolve("saved.json"), new SavedForm(Behaviours.SCHEMA).text(level, folder));
            assertThat(new Loader(Behaviours.SCHEMA).level(saved, null).problems())
                    .as(text)
                    .noneMatch(Problem::isError);
            valid++;
        }
        assertThat(valid).isGreaterThan(10);
    }

    private Converted<Level> read(String text) throws IOException {
        return PhaserImport.read(JsonFile.read(write(folder.resolve("data/cave.json"), text)));
    }

    private static Box box(Level level, String id) {
        return BuiltIns.catalog(level).box(level.object(id));
    }
}
