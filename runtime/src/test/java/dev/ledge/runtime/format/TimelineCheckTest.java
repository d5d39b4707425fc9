package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.animation.Poser;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineCheckTest {
    private static final String SOUND = "{target: 'hero', property: 'y', keys: [{frame: 0, value: 7}]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {target: 'hreo', property: 'x'}                                       | Did you mean "hero"?
        {property: 'x'}                                                       | has no "target"
        {scope: 'layer', target: 'mian', property: 'opacity'}                 | Did you mean "main"?
        {scope: 'sky', target: 'hero', property: 'x'}                         | one of object, layer, level
        {target: 'hero', property: 'body.velocty.x'}                          | Did you mean "body.velocity.x"?
        {target: 'hero', property: 'behaviours.patrol.speed'}                 | has no "behaviours.patrol"
        {target: 'hero', property: 'x', type: 'color'}                        | takes "number"
        {target: 'hero', property: 'x', type: 'wobble'}                       | unless the game registers
        {target: 'hero', property: 'x', keys: 3}                              | a list
        {target: 'hero', property: 'x', keys: [3]}                            | where an object
        {target: 'hero', property: 'x', keys: [{frame: -1, value: 0}]}        | at least 0
        {target: 'hero', property: 'x', keys: [{value: 'far'}]}               | a number
        {target: 'hero', property: 'x', keys: [{value: 0, easing: 'soft'}]}   | not defined
        {target: 'hero', property: 'x', keys: [{value: 0, bezier: [2]}]}      | [x1, y1, x2, y2]
        {target: 'hero', property: 'fill', keys: [{value: '@sun'}]}           | not defined
        {target: 'hero', property: 'sprite', keys: [{value: 'con'}]}          | Did you mean "coin"?
        {type: 'event', keys: [{value: 4}]}                                   | text in quotes
        """)
    void badTrackIsLocatedAndNothingIsLost(String track, String message) throws LedgeException {
        LevelFile file = Levels.read(Levels.text(
                "timelines: [{id: 't', autoplay: true, tracks: [\n" + track + ",\n" + SOUND + "]}]", Levels.HERO));
        assertThat(file.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.message()).contains(message);
            assertThat(problem.line()).isEqualTo(2);
        });
        String saved =
                new SavedForm(Behaviours.SCHEMA).text(file.level(), file.json().folder());
        assertThat(Levels.read(saved).level()).isEqualTo(file.level());
        Level posed = new Poser(Behaviours.SCHEMA).pose(file.scene(), Poser.after(0));
        assertThat(ObjectProperties.Y.get(posed.object("hero").props())).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        timelines: [{id: 't', trigger: 'gone'}]                                  | has trigger "gone"
        timelines: [{id: 't', labels: {top: 'high'}}]                            | must be a number
        timelines: [{id: 't', labels: {top: 3}, to: 'tpo'}]                      | Did you mean "top"?
        kinds: {coin: {timelines: [{id: 'a'}, {id: 'a'}]}}                       | duplicate id
        kinds: {coin: {timelines: [{id: 'a', tracks: [{property: 'z'}]}]}}       | is skipped
        """)
    void faultOfATimelineIsNamed(String top, String message) throws LedgeException {
        assertThat(Levels.read(Levels.text(top, Levels.HERO)).problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains(message));
    }
}
