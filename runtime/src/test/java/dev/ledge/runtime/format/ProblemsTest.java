package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.ledge.runtime.Levels;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {id: 'a', kind: 'coin', x: 'ten'}                  | 2:28: object "a" has "x": "ten", which must be a number.
        {id: 'a', kind: 'coin', width: 0}                  | 2:32: object "a" has "width": 0, which must be at least 0.001.
        {id: 'a', kind: 'coin', x: 1e9}                    | 2:28: object "a" has "x": 1000000000, which must be at most 100000000.
        {id: 'a', kind: 'crate', body: {mass: -1}}         | 2:39: object "a" has "body.mass": -1, which must be at least 0.001.
        {id: 'a', kind: 'crate', body: {type: 'soft'}}     | must be one of static, kinematic, dynamic, sensor.
        {id: 'a', kind: 'crate', body: 3}                  | 2:32: object "a" has "body": 3, which must be an object in { }, or false.
        {id: 'a', kind: 'shape', fill: 'reed'}             | 2:32: object "a" has "fill": "reed", which must be a colour
        {id: 'a', kind: 'shape', fill: '@sun'}             | 2:32: object "a" has fill "@sun", but the level has no palette.
        {id: 'a', kind: 'coin', sprite: 'hreo'}            | 2:33: object "a" has sprite "hreo", which is not defined. Did you mean "hero"?
        {id: 'a', kind: 'coin'}, {id: 'a', kind: 'coin'}   | 2:31: object "a" has a duplicate id
        {kind: 'coin'}                                     | 2:1: an object has no "id".
        {id: 'a'}                                          | 2:1: object "a" has no "kind".
        7                                                  | 2:1: layer "main" has 7 in "objects"
        {id: 'a', kind: 'coin', x: 1, x: 2}                | 2:31: the key "x" stands twice
        {id: 'a' kind: 'coin'}                             | 2:10: this is not valid JSON: a comma or a closing bracket is missing
        {id: 'a', kind: 'coin', x: 1e999}                  | 2:28: the number here is too large
        {id: 'a', kind: 'coin', x: NaN}                    | a number must be finite
        <<<<<<< HEAD                                       | 2:1: git has marked a conflict here.
        {id: 'a',, kind: 'coin'}                           | 2:10: this is not valid JSON: a key or a closing } must come here.
        / note                                             | 2:2: this is not valid JSON: a comment starts with //
        {id: 'a', kind: 'enemy', behaviours: {patrl: {}}}  | 2:46: warning: object "a" has behaviour "patrl"
        {id: 'a', kind: 'wall', body: {onewai: true}}      | 2:40: warning: object "a" has "onewai", which has no effect. Did you mean "oneWay"?
        """)
    void faultInAnObjectNamesItsPlaceAndCause(String object, String message) {
        assertThat(problems(Levels.text("", object)))
                .singleElement()
                .asString()
                .startsWith("level.json:2:")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        version: 2                                         | is version 2, from a newer Ledge
        version: 'one'                                       | which must be the number 1
        gravity: 1200                                      | which must be a pair such as
        palette: 'dusk'                                    | has palette "dusk", which is not defined
        palettes: {day: {colors: {sky: 5}}}                | palette "day" has "colors.sky": 5
        kinds: {gem: {extends: 'coim'}}                    | extends "coim", which is not defined. Did you mean "coin"?
        kinds: {a: {extends: 'b'}, b: {extends: 'a'}}      | extends itself, in a cycle: a > b > a
        timelines: [{id: 't', tracks: [{target: 'gone', property: 'x'}]}]  | has target "gone", which is not defined
        timelines: [{id: 't', tracks: [{target: 'hero', property: 'x', keys: [{value: 1, easing: 'quadim'}]}]}] | Did you mean "quadIn"?
        timelines: [{id: 't', tracks: [{target: 'hero', property: 'x', keys: [{frame: 1}]}]}] | has no "value"
        """)
    void faultAtTheTopNamesItsPlaceAndCause(String top, String message) {
        assertThat(problems(Levels.text(top, Levels.HERO)))
                .first()
                .asString()
                .startsWith("level.json:1:")
                .contains(message);
    }

    @Test
    void filesThatAreNoLevelSaySo() {
        assertThat(problems("")).containsExactly("level.json:1:1: the file is empty.");
        assertThat(problems("[1]")).singleElement().asString().contains("is not a Ledge level");
        assertThat(problems("{\n\"format\": ")).singleElement().asString().contains("level.json:2:", "ends too soon");
        assertThat(problems("[".repeat(5000))).singleElement().asString().contains("nested more than 100 deep");
    }

    @Test
    void allFaultsAreReportedAtOnceInTheOrderOfTheFile() {
        String text =
                Levels.text("", "{id: 'a', kind: 'coin', y: []}", Levels.HERO, "{id: 'b', kind: 'coin', x: true}");

        assertThat(catchThrowableOfType(LedgeException.class, () -> Levels.read(text))
                        .problems())
                .extracting(Problem::line, Problem::object)
                .containsExactly(tuple(2, "a"), tuple(4, "b"));
    }

    @Test
    void messageStaysOnOneLineWhateverAnIdHolds() {
        assertThat(problems(Levels.text("", "{id: 'a\\nb\\u001b', kind: 'zzz'}")))
                .singleElement()
                .asString()
                .contains("\"a\\nb\\u001b\"")
                .doesNotContain("\n");
    }

    private static List<String> problems(String text) {
        List<Problem> problems;
        try {
            problems = Levels.read(text).problems();
        } catch (LedgeException e) {
            problems = e.problems();
        }
        return problems.stream().map(Problem::toString).toList();
    }
}
