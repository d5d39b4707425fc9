package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Behaviours;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexedSpriteProblemsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sprites: {s: {colors: ['red'], pixels: ['00', '01']}}  | true  | sprite "s" has in row 2 "1" as pixel 2, which is colour 1
            sprites: {s: {colors: ['red'], pixels: ['0#']}}        | true  | has in row 1 "#" as pixel 2, which must be one of
            sprites: {s: {colors: ['red'], pixels: ['00', '0']}}   | false | has 1 pixels in row 2 but 2 in its first
            sprites: {s: {colors: ['rde'], pixels: ['0']}}         | true  | has colour "rde", which must be a colour
            sprites: {s: {colors: ['@skye'], pixels: ['0']}}, palettes: {p: {colors: {sky: 'red'}}} | false | Did you mean "@sky"?
            palettes: {night: {swap: {from: 'dya'}}, day: {}}      | true  | swaps from palette "dya", which is not defined. Did you mean "day"?
            """)
    void faultIsLocatedAndTheLevelStillOpens(String definitions, boolean error, String message) throws LedgeException {
        LevelFile file = Levels.read(Levels.text(definitions, Levels.GROUND));

        assertThat(file.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.toString()).contains("level.json:1:", message);
            assertThat(problem.isError()).isEqualTo(error);
        });
        assertThat(file.level().object("ground")).isNotNull();
    }

    @Test
    void keysThatAnotherToolUsedBeforeLedgeDidStillOpen() throws LedgeException {
        LevelFile file = Levels.read(Levels.text(
                "sprites: {s: {image: 'builtin:coin.png', origin: 'feet', filter: 'blur', colors: 16, margin: '2px'}}",
                "{id: 'a', kind: 'coin', scale: {x: 2}, rotation: 'left', tint: 3}"));

        assertThat(file.problems()).noneMatch(Problem::isError);
    }

    @Test
    void eachRowIsSavedOnALineOfItsOwn() {
        String saved = new SavedForm(Behaviours.SCHEMA)
                .text(
                        Levels.level("sprites: {s: {colors: ['red'], pixels: ['0.', '.0']}}"),
                        Path.of("").toAbsolutePath());

        assertThat(saved.lines().map(String::strip)).containsSequence("\"0.\",", "\".0\"");
    }
}
