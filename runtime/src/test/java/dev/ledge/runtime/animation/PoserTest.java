package dev.ledge.runtime.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoserTest {
    private static final String BOX = "{id: 'box', kind: 'crate', x: 50, y: 60}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        property: 'width'                 | 10           | 50                       | 20
        property: 'x', type: 'degrees'    | 350          | 30                       | 360
        property: 'x', type: 'degrees'    | 10           | 330                      | 0
        property: 'frame'                 | 0            | 7                        | 1
        property: 'frame'                 | 7            | 0                        | 6
        property: 'visible'               | true         | false                    | true
        property: 'sprite'                | 'coin'       | 'key'                    | "coin"
        property: 'fill'                  | '@ink'       | '#808080'                | "#202020"
        property: 'fill'                  | '@ink'       | '#fff', easing: 'step'   | "@ink"
        property: 'body.velocity.y'       | 0            | 100                      | 25
        property: 'body.velocity'         | {x: 0, y: 4} | {x: 8, y: 0}             | {"x": 2, "y": 3}
        property: 'opacity'               | 0            | 1, easing: 'backIn'      | 0
        """)
    void valueAQuarterOfTheWayFollowsItsType(String track, String from, String to, String expected) {
        Level level = Levels.level(
                "palettes: {p: {colors: {ink: '#000'}}}, timelines: [{id: 't', fps: 1, autoplay: true, tracks: [{target: 'box', "
                        + track + ", keys: [{frame: 0, value: " + from + "}, {frame: 4, value: " + to + "}]}]}]",
                BOX);
        Props posed = pose(level, 1).object("box").props();
        assertThat(JsonText.line(
                        posed.at(level.timelines().get(0).tracks().get(0).path())))
                .isEqualTo(expected);
    }

    @Test
    void numberArraysBlendItemByItem() {
        Value from = Track.BEZIER.set(Props.EMPTY, List.of(0.0, 8.0, 3.0)).get("bezier");
        Value to = Track.BEZIER.set(Props.EMPTY, List.of(4.0, 0.0)).get("bezier");
        Value between = TrackTypes.BUILT_IN.get("numbers").between(from, to, 0.25, new Catalog(Definitions.NONE, ""));
        assertThat(JsonText.line(between)).isEqualTo("[1, 6, 3]");
    }

    @Test
    void bezierMatchesTheCssEaseCurve() {
        assertThat(new Bezier(0.25, 0.1, 0.25, 1).applyAsDouble(0.5)).isCloseTo(0.8024, within(1e-4));
        assertThat(new Bezier(1 / 3.0, 0, 2 / 3.0, 1 / 3.0).applyAsDouble(0.3)).isCloseTo(0.09, within(1e-9));
    }

    @Test
    void posesLayersTheLevelAndEachObjectOfAKindFromItsOwnPlace() {
        String keys = "keys: [{frame: 0, value: 0}, {frame: 4, value: 1}]";
        Level level = Levels.level(
                "kinds: {crate: {timelines: [{id: 'bob', fps: 1, autoplay: true, tracks: [{property: 'y', " + keys
                        + "}]}]}}, timelines: [{id: 't', fps: 1, autoplay: true, tracks: [{scope: 'layer', target: 'main', property: 'opacity', "
                        + keys + "}, {scope: 'level', property: 'gravity.x', " + keys + "}]}]",
                BOX,
                "{id: 'other', kind: 'crate', y: 200}");
        Level posed = pose(level, 2);
        assertThat(posed.objects().map(object -> ObjectProperties.Y.get(object.props())))
                .containsExactly(60.5, 200.5);
        assertThat(Layer.OPACITY.get(posed.layer("main").props())).isEqualTo(0.5);
        assertThat(Level.GRAVITY.get(posed.props())).isEqualTo(new Vec(0.5, 1200));
    }

    private static Level pose(Level level, double seconds) {
        return new Poser(Behaviours.SCHEMA).pose(level, Poser.after(seconds));
    }
}
