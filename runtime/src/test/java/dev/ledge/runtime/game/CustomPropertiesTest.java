package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.level;
import static dev.ledge.runtime.Levels.read;
import static dev.ledge.runtime.Levels.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Severity;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CustomValues;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomPropertiesTest {
    private static final String KINDS = """
            palettes: {day: {colors: {sky: '#87ceeb'}}}, kinds: {chest: {extends: 'crate', custom: {
              weight: {type: 'number', value: 1.5}, coins: {type: 'integer', min: 1, max: 9}, locked: {type: 'boolean'},
              note: {type: 'text'}, glow: {type: 'color', value: '@sky'}, wood: {type: 'enum', choices: ['oak', 'ash']},
              lid: {type: 'point', value: {x: 4, y: -8}}, story: {type: 'file'}, key: {type: 'object'},
              loot: {type: 'list', of: 'text'}, route: {type: 'list', of: 'point'}}}}""";

    @Test
    void objectReadsItsOwnValuesOverItsKinds() {
        CustomValues custom = chest(
                "coins: {value: 7}, locked: {value: true}, wood: {value: 'ash'}, key: {value: 'c'},"
                        + " story: {value: 'text/a.txt'}, loot: {value: ['map', 'rope']}, route: {value: [{x: 1, y: 2}]}, own: {type: 'text', value: 'mine'}");

        assertThat(custom.number("weight")).isEqualTo(1.5);
        assertThat(custom.integer("coins")).isEqualTo(7);
        assertThat(custom.flag("locked")).isTrue();
        assertThat(custom.color("glow")).isEqualTo(Rgba.parse("#87ceeb"));
        assertThat(custom.point("lid")).isEqualTo(new Vec(4, -8));
        assertThat(Stream.of("wood", "key", "story", "own").map(custom::text))
                .containsExactly("ash", "c", "text/a.txt", "mine");
        assertThat(custom.texts("loot")).containsExactly("map", "rope");
        assertThat(custom.points("route")).containsExactly(new Vec(1, 2));
    }

    @Test
    void valueThatNobodyStatesIsThePlainestThatIsAllowed() {
        CustomValues custom = chest("");

        assertThat(custom.integer("coins")).isEqualTo(1);
        assertThat(custom.text("wood")).isEqualTo("oak");
        assertThat(custom.texts("loot")).isEmpty();
    }

    @Test
    void wrongNameOrTypeIsExplained() {
        assertThatThrownBy(() -> chest("").number("wieght"))
                .hasMessage("chest c has no custom property \"wieght\". Did you mean \"weight\"?");
        assertThatThrownBy(() -> chest("").text("loot"))
                .hasMessageContaining("has type list of text, so it cannot be read as text");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "coins: {value: 1.5}|must be a whole number",
                "coins: {value: 10}|must be at most 9",
                "wood: {value: 'elm'}|must be one of oak, ash",
                "glow: {value: 'shiny'}|must be a colour",
                "loot: {value: [1]}|must be a list in which each item is text",
                "mood: {type: 'enum'}|an enum with no",
                "age: {type: 'number', min: 2, max: 1}|is above its",
                "key: {value: 'gone'}|the level has no such object",
                "glow: {value: '@sea'}|no such swatch",
                "size: {value: 3}|must be declared"
            })
    void faultIsAWarningAtItsObject(String entry, String message) throws LedgeException {
        assertThat(read(text(KINDS, object(entry))).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.severity()).isEqualTo(Severity.WARNING);
            assertThat(problem.message()).contains(message);
            assertThat(problem.object()).isEqualTo("c");
        });
    }

    private static CustomValues chest(String entries) {
        return entity(new Game(level(KINDS, object(entries))), "c").custom();
    }

    private static String object(String entries) {
        return "{id: 'c', kind: 'chest', custom: {" + entries + "}}";
    }
}
