package dev.ledge.editor.analysis.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.Problem;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedReplaysTest {
    private static final String BRIDGE = "{id: 'bridge', kind: 'platform', x: 400, y: 560, width: 160, height: 16}";

    @TempDir
    Path project;

    @BeforeEach
    void saveAWinningRun() throws IOException {
        Files.createDirectories(project.resolve("levels"));
        Files.writeString(project.resolve("ledge.json"), "{\"format\": \"ledge-project\"}");
        Game game = new Game(Runs.bridged());
        Recording recording = new Recording(game, null);
        Runs.hold(recording, game, 300, Key.RIGHT);
        AtomicFile.write(
                project.resolve("replays/win.json"),
                recording
                        .retake()
                        .replayOn(Campaign.of(Runs.bridged()))
                        .withLevel("levels/one.json")
                        .text());
    }

    private List<Problem> check(String name, String level) throws IOException {
        return SavedReplays.check(
                new Loader(Behaviours.SCHEMA).load(Files.writeString(project.resolve("levels/" + name), level)));
    }

    @Test
    void runThatStillWinsIsNoProblemEvenAMomentLater() throws IOException {
        assertThat(check("one.json", Runs.text(BRIDGE))).isEmpty();
        assertThat(check("one.json", Runs.text(BRIDGE).replace("800", "832"))).isEmpty();
    }

    @Test
    void runThatNowEndsOtherwiseIsAnErrorThatSaysHow() throws IOException {
        assertThat(check("one.json", Runs.text())).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isTrue();
            assertThat(problem.file()).hasFileName("win.json");
            assertThat(problem.message()).contains("is won with 50 points", "now it is lost with 50 points");
        });
        assertThat(check("one.json", Runs.text(BRIDGE).replace("530", "100")))
                .singleElement()
                .asString()
                .contains("is won with 0 points");
    }

    @Test
    void replayOfAnotherLevelAndOneWithNoEndingAreLeftAlone() throws IOException {
        Files.writeString(project.resolve("levels/one.json"), Runs.text());
        Files.writeString(
                project.resolve("replays/plain.json"), "[{\"tick\": 0, \"keys\": [\"left\"], \"ending\": 7}]");

        assertThat(check("two.json", Runs.text())).isEmpty();
    }

    @Test
    void brokenReplayAndMissingLevelAreOnlyWarnings() throws IOException {
        Files.writeString(project.resolve("replays/broken.json"), "[{");

        assertThat(check("two.json", Runs.text()))
                .hasSize(2)
                .noneMatch(Problem::isError)
                .last()
                .asString()
                .contains("\"levels/one.json\", and there is no such file");
    }
}
