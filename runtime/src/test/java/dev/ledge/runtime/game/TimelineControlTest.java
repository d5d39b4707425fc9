package dev.ledge.runtime.game;

import static dev.ledge.runtime.Levels.entity;
import static dev.ledge.runtime.Levels.hold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.animation.Playback;
import dev.ledge.runtime.model.Animatable;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineControlTest {
    private static final String LIFT = "{id: 'lift', kind: 'platform', x: 100, y: 400}";
    private static final String RIDER = "{id: 'hero', kind: 'player', x: 120, y: 300}";
    private static final String RISE = track("lift", "y", 400, 340);
    private static final String BOBBING =
            "kinds: {crate: {timelines: [{id: 'bob', fps: 60, autoplay: true, loop: 'pingpong', tracks: [{property: 'y', keys: [{value: 0}, {frame: 60, value: -60}]}]}]}}";

    @Test
    void liftWaitsUntilItIsStoodOnAndThenCarriesItsRider() {
        Game game = game("trigger: 'lift'", RISE, LIFT, RIDER);
        hold(game, 10);
        assertThat(entity(game, "lift").y()).isEqualTo(400);
        hold(game, 200);
        assertThat(entity(game, "lift").y()).isEqualTo(340);
        assertThat(entity(game, "hero").y()).isCloseTo(300, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 2"})
    void touchStartsItAgainOnlyIfItIsRepeatable(boolean repeatable, int times) {
        Game game = game(
                "trigger: 'ground', repeatable: " + repeatable,
                "{type: 'event', keys: [{frame: 2, value: 'ping'}]}",
                Levels.GROUND,
                Levels.HERO);
        game.timelines().onEvent("ping", () -> game.addScore(1));
        hold(game, 30);
        hold(game, 5, Key.JUMP);
        hold(game, 100);
        assertThat(game.score()).isEqualTo(times);
    }

    @Test
    void collectedCoinStartsACutSceneThatHoldsThePlayerAndStartsAnother() {
        Game game = new Game(Levels.level(
                "timelines: [{id: 'scene', fps: 60, trigger: 'c', holdsPlayer: true, tracks: [{type: 'event', keys: [{frame: 60, value: 'go'}]}]}, {id: 'next', fps: 60, onEvent: 'go', tracks: ["
                        + RISE + "]}]",
                Levels.GROUND,
                Levels.HERO,
                LIFT,
                "{id: 'c', kind: 'coin', x: 100, y: 530}"));
        hold(game, 1);
        hold(game, 60, Key.RIGHT);
        assertThat(entity(game, "hero").x()).isEqualTo(100);
        hold(game, 30, Key.RIGHT);
        assertThat(entity(game, "hero").x()).isGreaterThan(150);
        assertThat(entity(game, "lift").y()).isEqualTo(370);
    }

    @Test
    void programPlaysSeeksAndHearsTheEnd() {
        Game game = game("labels: {half: 30}", RISE, LIFT);
        List<Integer> endings = new ArrayList<>();
        game.timelines().listen(new TimelineListener() {
            @Override
            public void event(String name, Playback playback, Entity owner) {}

            @Override
            public void ended(Playback playback, Entity owner) {
                endings.add(game.tick());
            }
        });
        game.timelines().get("t").seek("half");
        hold(game, 5);
        assertThat(entity(game, "lift").y()).isEqualTo(370);
        game.timelines().get("t").play();
        hold(game, 50);
        assertThat(endings).containsExactly(35);
        game.timelines().get("t").stop();
        hold(game, 1);
        assertThat(entity(game, "lift").y()).isEqualTo(400);
        assertThatThrownBy(() -> game.timelines().get("T")).hasMessageContaining("Did you mean \"t\"?");
    }

    @Test
    void crateFallsBeforeAndAfterATimelineHasIt() {
        Game game = game(
                "autoplay: false",
                track("box", "y", 300, 200),
                Levels.GROUND,
                "{id: 'box', kind: 'crate', x: 500, y: 400}");
        hold(game, 60);
        assertThat(entity(game, "box").y()).isCloseTo(528, within(1e-5));
        game.timelines().get("t").play();
        hold(game, 60);
        assertThat(entity(game, "box").y()).isEqualTo(200);
        hold(game, 90);
        assertThat(entity(game, "box").y()).isCloseTo(528, within(1e-5));
    }

    @Test
    void tracksReachBehavioursLayersAndTheCamera() {
        String keys = "keys: [{value: 1}, {frame: 60, value: 0.5}]}";
        Game game = game(
                "autoplay: true",
                String.join(
                        ",",
                        track("foe", "behaviours.patrol.speed", 0, 60),
                        track("foe", "frame", 0, 4),
                        "{scope: 'layer', target: 'main', property: 'opacity', " + keys,
                        "{scope: 'level', property: 'camera.zoom', " + keys),
                Levels.GROUND,
                "{id: 'foe', kind: 'enemy', x: 300, y: 528}");
        hold(game, 60);
        assertThat(entity(game, "foe").velocityX()).isEqualTo(60);
        assertThat(entity(game, "foe").look().frame()).isEqualTo(4);
        assertThat(Layer.OPACITY.get(game.stage().layer("main").props())).isEqualTo(0.5);
        assertThat(game.camera(1).width()).isEqualTo(1920);
    }

    @Test
    void eachObjectOfAKindPlaysFromItsOwnPlaceAndTime() {
        Game game = new Game(Levels.level(BOBBING, "{id: 'box', kind: 'crate', x: 0, y: 300}"));
        hold(game, 20);
        Entity late = game.spawn("crate", 200, 100);
        hold(game, 10);
        assertThat(entity(game, "box").y()).isEqualTo(270);
        assertThat(late.y()).isEqualTo(90);
        game.timelines().get(late, "bob").pause();
        hold(game, 10);
        assertThat(entity(game, "box").y()).isEqualTo(260);
        assertThat(late.y()).isEqualTo(90);
    }

    @Test
    void snapshotsHoldWhereEveryTimelineStands() {
        Game game = new Game(Levels.level(
                BOBBING + ", timelines: [{id: 't', fps: 60, trigger: 'lift', tracks: [" + RISE + ","
                        + track("lift", "opacity", 1, 0) + "," + track("foe", "y", 90, 0) + "]}]",
                LIFT,
                RIDER,
                "{id: 'foe', kind: 'enemy', x: 600, y: 0}"));
        Snapshot early = game.snapshot();
        Runnable script = () -> {
            hold(game, 25);
            game.timelines().get(game.spawn("crate", 400, 100), "bob").setSpeed(2);
            hold(game, 10);
        };
        script.run();
        Snapshot middle = game.snapshot();
        hold(game, 90);
        String end = game.hash();

        game.restore(early);
        script.run();
        hold(game, 90);
        assertThat(game.hash()).isEqualTo(end);
        game.restore(early);
        game.restore(middle);
        hold(game, 90);
        assertThat(game.hash()).isEqualTo(end);
        game.timelines().get("t").setSpeed(3);
        assertThat(game.hash()).isNotEqualTo(end);
    }

    @Test
    void gameRegistersItsOwnTypesOfTrack() {
        Game game = game(
                "autoplay: true",
                "{target: 'lift', property: 'caption', type: 'typed', keys: [{value: ''}, {frame: 60, value: 'Going up'}]}, {target: 'lift', property: 'x', type: 'late', keys: [{value: 0}, {frame: 60, value: 9}]}",
                LIFT);
        Map<String, Value> captions = new HashMap<>();
        game.timelines()
                .register(
                        "typed",
                        (from, to, amount, catalog) ->
                                Value.of(((Value.Text) to).value().substring(0, (int) (8 * amount))),
                        (track, target, value) -> captions.put(target.id(), value));
        game.timelines().register("late", (from, to, amount, catalog) -> to);
        hold(game, 30);
        assertThat(captions).containsExactly(Map.entry("lift", Value.of("Goin")));
        assertThat(entity(game, "lift").x()).isEqualTo(9);
    }

    /** Every described property, thrown beyond its range by an easing, must play without being refused. */
    @Test
    void everyAnimatablePropertyPlays() {
        Props everything = Props.EMPTY;
        for (Section section : Behaviours.SCHEMA.objectSections()) {
            everything = section.optional() && !section.isIn(everything)
                    ? everything.withAt(section.path(), Props.EMPTY)
                    : everything;
        }
        Level level = Levels.level("", Levels.GROUND);
        ObjectLayer layer = level.objectLayers().get(0);
        level = level.withLayer(
                layer.withObjects(layer.objects().with(List.of(new LevelObject("it", "crate", everything)))));
        for (Track.Scope scope : Track.Scope.values()) {
            Track aim = Track.of(scope, scope == Track.Scope.LAYER ? "main" : "it", "");
            for (Animatable property : Animatable.in(Animatable.sectionsFor(aim, level, Behaviours.SCHEMA))) {
                Value from = property.valueIn(Props.EMPTY);
                Value to = from instanceof Value.Num
                        ? Value.of(3)
                        : from instanceof Value.Bool ? Value.of(from == Value.Bool.FALSE) : from;
                Track track = Track.of(scope, aim.target(), property.name())
                        .withKeys(List.of(
                                Props.EMPTY.with("value", from),
                                Props.EMPTY.with("frame", 5).with("value", to).with("easing", "elasticInOut")));
                Game game = new Game(level.withTimelines(
                        List.of(new Timeline("t", Timeline.AUTOPLAY.set(Props.EMPTY, true), List.of(track)))));
                hold(game, 12);
                Props reached =
                        switch (scope) {
                            case OBJECT -> entity(game, "it").props();
                            case LAYER -> game.stage().layer("main").props();
                            case LEVEL -> game.stage().props();
                        };
                if (!List.of("x", "y").contains(property.name())
                        && (scope != Track.Scope.OBJECT || entity(game, "it").isAlive())) {
                    assertThat(property.valueIn(reached)).as(property.name()).isEqualTo(property.limit(to));
                }
            }
        }
    }

    private static Game game(String settings, String tracks, String... objects) {
        return new Game(
                Levels.level("timelines: [{id: 't', fps: 60, " + settings + ", tracks: [" + tracks + "]}]", objects));
    }

    private static String track(String target, String property, int from, int to) {
        return "{target: '" + target + "', property: '" + property + "', keys: [{value: " + from
                + "}, {frame: 60, value: " + to + "}]}";
    }
}
