package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.json;
import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest extends CommandTestBase {
    @Test
    void stateLineListsEveryLiveObject() throws IOException {
        String out = ledge("simulate", meadow(), "--ticks", 60).done();

        assertThat(out)
                .hasLineCount(1)
                .containsPattern(
                        "^\\{\"tick\": 60, \"status\": \"playing\", \"score\": 0, \"hash\": \"[0-9a-f]{16}\", \"objects\": \\[");
        assertThat(json(out).items("objects"))
                .hasSize(9)
                .contains(json("{'id': 'hero', 'kind': 'player', 'x': 40, 'y': 520, 'vx': 0, 'vy': 0}"));
        assertThat(out).contains("{\"id\": \"lift\", \"kind\": \"platform\", \"x\": 200, \"y\": 400,");
    }

    @Test
    void replayCollectsTheCoin() throws IOException {
        Path replay = write("replay.json", "[{'tick': 0, 'keys': ['right']}, {'tick': 80, 'keys': []}]");

        assertThat(ledge("simulate", meadow(), "--ticks", 90, "--input", replay).done())
                .contains("\"score\": 50,")
                .doesNotContain("\"c1\"");
    }

    @Test
    void fallingOutLosesAndStillExitsWithZero() throws IOException {
        assertThat(ledge("simulate", write("a.json", level("", HERO)), "--ticks", 120)
                        .done())
                .startsWith("{\"tick\": 120, \"status\": \"lost\"");
    }

    @ParameterizedTest
    @CsvSource({"30, 10, 10 20 30", "25, 10, 10 20 25", "5, 10, 5", "0, 10, 0"})
    void everyPrintsAlongTheWayAndEndsInTheSameState(int ticks, int every, String printed) throws IOException {
        String out =
                ledge("simulate", meadow(), "--ticks", ticks, "--every", every).done();

        assertThat(out.lines().map(line -> line.replaceFirst("\\{\"tick\": (\\d+),.*", "$1")))
                .containsExactly(printed.split(" "));
        assertThat(out).endsWith(ledge("simulate", meadow(), "--ticks", ticks).done());
    }

    @Test
    void badReplayIsLocated() throws IOException {
        Path replay = write("replay.json", "[\n{'tick': 0, 'keys': ['rihgt']}]");

        assertThat(ledge("simulate", meadow(), "--ticks", 1, "--input", replay).failed(1))
                .startsWith(replay + ":2:22: entry 1 of the replay has")
                .contains("rihgt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my game", "my game/ledge.json", "my game/levels/level-1.json", "out", "out/scene.json"})
    void everyFormOfFileIsTheSameLevel(String name) throws IOException {
        Path project = newProject();
        ledge("export", project, "-o", folder.resolve("out")).done();
        Game game = new Game(Ledge.load(project));
        game.play(Replay.NONE, 90);
        Path file = folder.resolve(name);

        assertThat(json(ledge("simulate", file, "--ticks", 90).done()).text("hash", ""))
                .isEqualTo(game.hash());
        assertThat(ledge("check", file).done()).isEqualTo("No problems.\n");
        assertThat(ledge("format", file, "--check").done()).isEmpty();
        ledge("render", file, "-o", folder.resolve("a.png"), "--scale", 0.1).done();
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(192);
    }
}
