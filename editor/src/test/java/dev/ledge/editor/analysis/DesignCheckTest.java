package dev.ledge.editor.analysis;

import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignCheckTest {
    private static final String HERO = "{'id': 'hero', 'kind': 'player'}";

    @TempDir
    Path folder;

    @Test
    void levelWithNoPlayerIsWarnedOf() throws IOException {
        assertThat(warnings("{'id': 'c', 'kind': 'coin'}"))
                .containsExactly("1: the level has no player. Place one to play it.");
    }

    @Test
    void levelThatButtonsOrRulesMakePlayableNeedsNoPlayer() throws IOException {
        String ship =
                "{'id': 's', 'kind': 'shape', 'rules': {'r': {'when': {'type': '%s'}, 'do': [{'type': 'turn'}]}}}";

        assertThat(warnings("{'id': 'b', 'kind': 'button'}")).isEmpty();
        assertThat(warnings(ship.formatted("key"))).isEmpty();
        assertThat(warnings(ship.formatted("tick"))).hasSize(1);
    }

    @Test
    void anyObjectThatRunsAndJumpsIsAPlayer() throws IOException {
        assertThat(warnings("{'id': 'c', 'kind': 'crate', 'behaviours': {'platformer': {}}}"))
                .isEmpty();
    }

    @Test
    void onlyVisibleObjectsWhollyOutsideAreWarnedOf() throws IOException {
        assertThat(warnings(
                        HERO,
                        "{'id': 'edge', 'kind': 'coin', 'x': 959}",
                        "{'id': 'fence', 'kind': 'invisibleWall', 'x': -16}",
                        "{'id': 'lost', 'kind': 'coin', 'x': 960}"))
                .containsExactly("5: object \"lost\" lies outside the level. Move it, or make the level larger.");
    }

    @Test
    void playerThatCannotMoveIsWarnedOf() throws IOException {
        assertThat(warnings("{'id': 'hero', 'kind': 'player', 'body': {'type': 'static'}}"))
                .containsExactly("2: object \"hero\" is a player, but cannot run and jump without a dynamic body.");
    }

    /** Each warning's line and message. */
    private List<String> warnings(String... objects) throws IOException {
        Path file = write(folder.resolve("a.json"), level("", objects));
        List<Problem> problems = JsonFile.read(file).locate(DesignCheck.check(Ledge.load(file)));
        assertThat(problems).noneMatch(Problem::isError);
        return problems.stream()
                .map(problem -> problem.line() + ": " + problem.message())
                .toList();
    }
}
