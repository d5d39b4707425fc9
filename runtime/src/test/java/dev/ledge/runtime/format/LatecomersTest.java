package dev.ledge.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.model.AudioProperties;
import dev.ledge.runtime.model.Buses;
import dev.ledge.runtime.model.CustomProperty;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Sound;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Tileset;
import dev.ledge.runtime.model.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files keep the keys that Ledge does not know, and so may hold anything under one that came later. */
class LatecomersTest {
    private static final String OBJECT = "layers.0.objects.1 kinds.thing groups.tag";

    /** The places in {@link #OLD} where keys have come, and their paths from there. */
    private static final Map<String, String> LATER = Map.of(
            "",
            "tilesets tilesets.t sounds sounds.s buses buses.b variables variables.v rules rules.r rules.r.when audio camera.parallaxOrigin rulerGuides",
            "layers.0",
            "parallax onScreen",
            OBJECT,
            "parent container quarterTurns parts overrides overrides.p custom custom.c rules rules.r text font fontSize align textColor digits"
                    + " scroll points curved cornerRadius stroke strokeWidth behaviours.button behaviours.draggable behaviours.cursor behaviours.soundEmitter",
            "layers.0.objects.0.behaviours.platformer",
            "jumpSound landSound",
            "kinds.thing.behaviours.collectible",
            "sound");

    private static final Map<String, List<Section>> LATER_SECTIONS = Map.of(
            "", List.of(AudioProperties.AUDIO),
            "tilesets.t", List.of(Tileset.SECTION),
            "tilesets.t.tiles.0", List.of(Tile.SECTION),
            "sounds.s", Sound.SECTIONS,
            "buses.b", Buses.SECTIONS,
            "kinds.thing.custom.c", List.of(CustomProperty.DECLARATION),
            "kinds.thing",
                    Stream.of("button", "draggable", "cursor", "soundEmitter")
                            .flatMap(name -> Behaviours.SCHEMA.behaviours().stream()
                                    .filter(section -> section.path().contains(name)))
                            .toList());

    private static final String OLD = Levels.text(
            "kinds: {thing: {extends: 'coin', behaviours: {collectible: {}}}}",
            "{id: 'hero', kind: 'player', x: 100, y: 520}",
            "{id: 'a', kind: 'thing', x: 130, y: 530, tags: ['tag']}",
            Levels.GROUND);

    private static final List<Value> PLAUSIBLE = ((Value.Items) Damage.parse("""
            [null, true, false, 0, -1, 0.5, 1e9, -1e300, '', 'a', '@gone', '{', '12', [], [1], ['a'], [[0, 1]], {}, {x: 1e9}, [{x: 1e12}],
             {a: 1}, {a: {}}, {type: 'enum'}, {type: 'object', value: 12}, {type: 'number', min: 2, max: 1}, {type: 'list', of: 3},
             {type: 'whenever'}, {file: 3}, [{id: 'p', kind: 'wheel', x: 'left'}, {id: 'p', kind: 'wheel'}]]
            """)).values();

    static Stream<String> places() {
        Stream<String> keys = LATER.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey().split(" "))
                        .flatMap(owner -> Stream.of(entry.getValue().split(" ")).map(key -> owner + "." + key)));
        Stream<String> fields = LATER_SECTIONS.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream()
                        .flatMap(section -> section.properties().stream()
                                .map(property -> entry.getKey() + "." + String.join(".", section.pathTo(property)))));
        return Stream.concat(keys, fields)
                .map(place -> place.replaceFirst("^\\.", ""))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("places")
    void fileThatUsedALaterKeyForSomethingElseOpensWholeAndPlays(String place) throws IOException {
        List<String> path = List.of(place.split("\\."));
        Random random = new Random(place.hashCode());
        List<Value> values = new ArrayList<>(PLAUSIBLE);
        Stream.generate(() -> Damage.anyValue(random, PLAUSIBLE, 2)).limit(4).forEach(values::add);
        for (Value value : values) {
            String text = JsonText.line(Damage.with(Damage.parse(OLD), path, value));
            LevelFile file = Levels.read(text);
            Game game = new Game(file.scene());
            Levels.hold(game, 10, Key.RIGHT);
            Value saved = Damage.parse(new SavedForm(Behaviours.SCHEMA)
                    .text(file.level(), file.json().folder()));

            assertThat(file.problems()).as(text).noneMatch(Problem::isError);
            assertThat(game.all().members()).as(text).hasSizeLessThanOrEqualTo(3);
            assertThat(Levels.entity(game, "hero").x()).as(text).isGreaterThan(100);
            // Where Ledge takes a number, one in quotes is that number.
            assertThat(Damage.at(saved, path))
                    .as(text)
                    .isIn(value, value.equals(Value.of("12")) ? Value.of(12) : value);
        }
    }
}
