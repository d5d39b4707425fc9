package dev.ledge.editor.analysis;

import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest {
    private static final String HERO =
            "{'id': 'hero', 'kind': 'player', 'x': 900, 'y': 0, 'body': {'allowGravity': false}}";
    private static final String LEDGE =
            "{'id': 'ledge', 'kind': 'platform', 'x': 100, 'y': 300, 'width': 300, 'height': 64}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'kind': 'coin', 'x': 200, 'y': 305|is inside something solid|Move it out",
                "'kind': 'enemy', 'x': 200, 'y': 100|will walk off the ledge to its right|Turn at ledges, Fence it in",
                "'kind': 'coin', 'x': -200, 'y': 900|lies outside the level|Move it inside, Delete it",
                "'kind': 'shape', 'behaviours': {'collectible': {}}|does nothing without a body|Add a sensor body",
                "'kind': 'shape', 'rules': {'Hit': {'when': {'type': 'contact'}}}|meets nothing without a body|Add a sensor body",
                "'kind': 'con'|has kind \"con\"|Use “coin”, Delete it",
                "'kind': 'coin', 'sprite': 'crat'|has sprite \"crat\"|Use “crate”, Remove the value",
                "'kind': 'spawner', 'behaviours': {'spawner': {'kind': 'bomv'}}|has kind \"bomv\"|Use “bomb”, Remove the value",
                "'kind': 'coin', 'custom': {'to': {'type': 'list', 'of': 'object', 'value': ['hero', 'gone']}}|no such object|Clear the reference"
            })
    void everyFixOfAnObjectLeavesTheLevelSound(String object, String message, String labels) throws LedgeException {
        assertCured(read(level("", HERO, LEDGE, "{'id': 'it', " + object + "}")), message, labels);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'camera': {'follow': 'herp'}|camera follow|Use “hero”, Remove the value",
                "'timelines': [{'id': 't', 'trigger': 'gone'}]|has trigger|Clear the trigger",
                "'timelines': [{'id': 't', 'tracks': [{'target': 'gone', 'property': 'x'}]}]|has target|Delete the track"
            })
    void everyFixOfTheLevelLeavesItSound(String keys, String message, String labels) throws LedgeException {
        assertCured(read(level(keys + ",", HERO)), message, labels);
    }

    @Test
    void playerIsAddedStandingOnTheGround() throws LedgeException {
        Level level = read(level("", LEDGE));
        Level mended = faults(level).get(0).fixes().get(0).edit().apply(level);

        assertThat(faults(mended)).isEmpty();
        assertThat(mended.objects()
                        .filter(object -> object.kind().equals("player"))
                        .map(BuiltIns.catalog(mended)::box))
                .containsExactly(new Box(96, 260, 32, 40));
    }

    @Test
    void tilesBuryCoinsAndEndUnderEnemiesAsObjectsDo() throws LedgeException {
        String tiles =
                "'layers': [{'id': 'ground', 'type': 'tiles', 'tilesets': ['t'], 'offset': {'x': 0, 'y': 320}, 'rows': ['0 0 0 0 0 0']}, ";
        String keys = "'tilesets': {'t': {'image': 'builtin:terrain.png', 'collision': 'solid'}},";

        assertCured(
                read(level(keys, HERO, "{'id': 'it', 'kind': 'coin', 'x': 50, 'y': 322}")
                        .replace("'layers': [", tiles)),
                "inside something solid",
                "Move it out");
        assertCured(
                read(level(keys, HERO, "{'id': 'it', 'kind': 'enemy', 'x': 50, 'y': 288}")
                        .replace("'layers': [", tiles)),
                "will walk off",
                "Turn at ledges, Fence it in");
    }

    @Test
    void coinAboveASlopeOrInAOneWayLedgeIsNotBuried() throws LedgeException {
        assertThat(faults(read(level(
                        "",
                        HERO,
                        "{'id': 's', 'kind': 'slope'}",
                        "{'id': 'a', 'kind': 'coin'}",
                        "{'id': 'p', 'kind': 'plank', 'y': 200}",
                        "{'id': 'b', 'kind': 'coin', 'y': 196}"))))
                .isEmpty();
    }

    @Test
    void enemyIsSaidToWalkOffJustWhenItDoesInPlay() throws LedgeException {
        List<String> ends = List.of(
                "'kind': 'coin', 'y': 0",
                "'kind': 'invisibleWall', 'y': 258",
                "'kind': 'wall', 'y': 204",
                "'kind': 'wall', 'y': 100",
                "'kind': 'slope', 'y': 268, 'width': 64, 'height': 32",
                "'kind': 'platform', 'y': 300",
                "'kind': 'plank', 'y': 284");
        Random random = new Random(3);
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < 80; round++) {
            String text = level(
                    "",
                    HERO,
                    LEDGE,
                    "{'id': 'it', 'kind': 'enemy', 'x': 200, 'y': 268, 'behaviours': {'patrol': {'speed': 200}}}",
                    "{'id': 'left', 'x': " + (90 + random.nextInt(30)) + ", " + ends.get(random.nextInt(3)) + "}",
                    "{'id': 'right', 'x': " + (340 + random.nextInt(55)) + ", " + ends.get(random.nextInt(ends.size()))
                            + "}");
            Game game = new Game(read(text));
            Entity enemy = game.entity("it").orElseThrow();
            IntStream.range(0, 360).forEach(tick -> game.step(Set.of()));
            boolean fell = !enemy.isAlive() || enemy.y() > 300;
            outcomes.add(fell);

            assertThat(faults(read(text)).stream()
                            .anyMatch(fault -> fault.finding().message().contains("walk off")))
                    .as(text)
                    .isEqualTo(fell);
        }
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void fileThatAPropertyNamesMustExist(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("here.txt"), "");
        Level level = read(
                level(
                        "",
                        "{'id': 'it', 'kind': 'coin', 'custom': {'texts': {'type': 'list', 'of': 'file', 'value': ['here.txt', 'gone.txt']}}}"));

        assertThat(ReferenceCheck.missingFiles(level, folder))
                .extracting(Finding::message)
                .containsExactly("object \"it\" names the file \"gone.txt\", which does not exist.");
    }

    private static void assertCured(Level level, String message, String labels) {
        assertThat(faults(level)).singleElement().satisfies(fault -> {
            assertThat(fault.finding().message()).contains(message);
            assertThat(fault.fixes().stream().map(Fault.Fix::label).collect(Collectors.joining(", ")))
                    .isEqualTo(labels);
            assertThat(fault.fixes())
                    .allSatisfy(
                            fix -> assertThat(faults(fix.edit().apply(level))).isEmpty());
        });
    }

    private static List<Fault> faults(Level level) {
        return Stream.concat(ReferenceCheck.faults(level).stream(), DesignCheck.faults(level).stream())
                .toList();
    }

    private static Level read(String text) throws LedgeException {
        return new Loader(Behaviours.SCHEMA)
                .level(JsonFile.parse(Path.of("a.json").toAbsolutePath(), text.replace('\'', '"')), null)
                .scene();
    }
}
