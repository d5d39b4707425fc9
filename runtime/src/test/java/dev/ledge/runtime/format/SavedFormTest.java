package dev.ledge.runtime.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Levels;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.ObjectList;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SavedFormTest {
    private static final String SAVED = """
        {
          "format": "ledge-level",
          "version": 1,
          "name": "Dell",
          "width": 640,
          "background": "@sky",
          "studio": {"ticket": 12345678901234567890, "tags": ["a", null, true]},
          "kinds": {
            "gem": {"extends": "coin", "behaviours": {"collectible": {"score": 200}}, "rarity": 3}
          },
          "sprites": {
            "hill": {"image": "art/hill.png", "scale": 2, "source": "hill.ase"}
          },
          "palettes": {
            "day": {"colors": {"sky": "#87ceeb"}}
          },
          "layers": [
            {"id": "far", "type": "image", "sprite": "hill", "parallax": {"x": 0.5, "y": 0}},
            {"id": "main", "type": "objects", "note": "mine", "objects": [
              {"id": "g1", "kind": "gem", "x": 10.25, "y": 20},
              {"id": "g2", "kind": "gem", "x": 40, "y": 20, "body": {"oneWay": true, "extra": 1}, "loot": {"b": 1, "a": 2}}
            ]}
          ],
          "timelines": [
            {"id": "bob", "fps": 30, "autoplay": true, "tracks": [
              {"target": "g1", "property": "y", "keys": [{"frame": 0, "value": 20}, {"frame": 9, "value": 30, "easing": "quadIn", "pin": 1}]}
            ]}
          ]
        }
        """;
    private static final Path HERE = Path.of("").toAbsolutePath();

    private final SavedForm form = new SavedForm(Behaviours.SCHEMA);

    @Test
    void openingAndSavingChangesNoByteAndKeepsUnknownKeys() throws LedgeException {
        assertThat(form.text(Levels.read(SAVED).level(), HERE)).isEqualTo(SAVED);
    }

    @Test
    void movingOneObjectChangesOneLine() throws LedgeException {
        Level level = Levels.read(SAVED).level();
        ObjectLayer layer = level.objectLayers().get(0);
        LevelObject gem = level.object("g1");

        Level moved = level.withLayer(layer.withObjects(
                layer.objects().with(List.of(gem.withProps(gem.props().with("x", 11))))));

        assertThat(form.text(moved, HERE)).isEqualTo(SAVED.replace("10.25", "11"));
    }

    @Test
    void keysAreSavedInAStableOrder() throws LedgeException {
        Level level = Levels.level(
                "", "{mine: 1, body: {bounce: {y: 1, x: 0}, oneWay: true}, y: 2.50, x: 1e2, kind: 'crate', id: 'c'}");

        assertThat(form.text(level, HERE))
                .contains(
                        "{'id': 'c', 'kind': 'crate', 'x': 100, 'y': 2.5, 'body': {'oneWay': true, 'bounce': {'x': 0, 'y': 1}}, 'mine': 1}"
                                .replace('\'', '"'));
    }

    @Test
    void imagePathsFollowALevelToAnotherFolder() throws LedgeException {
        assertThat(form.text(Levels.read(SAVED).level(), HERE.resolve("copies")))
                .contains("\"image\": \"../art/hill.png\"");
    }

    @Test
    void projectKeepsDefinitionsThatThisVersionDoesNotUse() throws LedgeException {
        String saved = """
            {
              "format": "ledge-project",
              "version": 1,
              "title": "Game",
              "shaders": {"glow": {"file": "assets/glow.frag"}}
            }
            """;

        ProjectFile file = new Loader(Behaviours.SCHEMA).project(JsonFile.parse(HERE.resolve("ledge.json"), saved));

        assertThat(form.text(file.project(), HERE)).isEqualTo(saved);
    }

    @Property(seed = "1", tries = 200)
    void anyTextAndNumbersSurviveASave(@ForAll long seed) throws LedgeException {
        Random random = new Random(seed);
        Props props = Props.EMPTY.with("x", random.nextDouble(-1e8, 1e8)).with(key(random), value(random, 3));
        LevelObject object = new LevelObject("o" + text(random), "coin", props);
        Level level = new Level(
                Level.NAME.set(Props.EMPTY, text(random)),
                Definitions.NONE,
                List.of(new ObjectLayer("l" + text(random), Props.EMPTY, ObjectList.of(List.of(object)))),
                List.of());

        String saved = new String(form.text(level, HERE).getBytes(UTF_8), UTF_8);
        Level reopened = Levels.read(saved).level();

        assertThat(reopened).isEqualTo(level);
        assertThat(form.text(reopened, HERE)).isEqualTo(saved);
    }

    @Property(seed = "1", tries = 1500)
    void damagedFileGivesALocatedErrorOrALevelThatPlaysAndSaves(@ForAll long seed) {
        Random random = new Random(seed);
        List<MatchResult> tokens = Pattern.compile("\"[^\"]*\"|[\\w.]+|\\{[^{}]*}|\\S")
                .matcher(SAVED)
                .results()
                .toList();
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        List<String> replacements =
                List.of("", "null", "-1", "0", "1e99", "[]", "[1]", "{}", "\"\"", "\"gem\"", "false", ",", "]");
        String damaged = SAVED.substring(0, token.start())
                + replacements.get(random.nextInt(replacements.size()))
                + SAVED.substring(token.end());

        try {
            LevelFile file = Levels.read(damaged);
            LedgeException.throwErrors(file.problems());
            new Game(file.scene()).play(Replay.NONE, 3);
            assertThat(Levels.read(form.text(file.level(), HERE)).level()).isEqualTo(file.level());
        } catch (LedgeException refusal) {
            assertThat(refusal.problems()).isNotEmpty().allMatch(problem -> problem.line() > 0 && problem.column() > 0);
        }
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(8); i > 0; i--) {
            text.append((char) random.nextInt(random.nextBoolean() ? 0x80 : 0x10000));
        }
        return text.toString();
    }

    /** Keys come only from files, and the reader refuses one with half a surrogate pair. */
    private static String key(Random random) {
        return "_" + new String(text(random).getBytes(UTF_8), UTF_8);
    }

    private static Value value(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 6)) {
            case 0 -> Value.of(random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30)));
            case 1 -> Value.of(text(random));
            case 2 -> Value.of(random.nextBoolean());
            case 3 -> Value.Null.NULL;
            case 4 -> new Value.Items(List.of(value(random, depth - 1), value(random, depth - 1)));
            default -> Props.EMPTY.with(key(random), value(random, depth - 1));
        };
    }
}
