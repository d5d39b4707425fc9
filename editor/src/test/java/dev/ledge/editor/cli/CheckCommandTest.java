package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.json;
import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends CommandTestBase {
    @Test
    void soundLevelHasNoProblems() throws IOException {
        assertThat(ledge("check", meadow()).done()).isEqualTo("No problems.\n");
        assertThat(ledge("check", meadow(), "--json").done()).isEqualTo("{\"problems\": [], \"reach\": []}\n");
    }

    @Test
    void jsonGivesEachProblemItsPlaceAndObject() throws IOException {
        Path file = write("a.json", level("", HERO, "{'id': 'c7', 'kind': 'con'}"));

        Run run = ledge("check", file, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(json(run.out()).items("problems"))
                .containsExactly(json("{'severity': 'error', 'line': 3, 'column': 22, 'object': 'c7'}")
                        .with("file", file.toString())
                        .with(
                                "message",
                                "object \"c7\" has kind \"con\", which is not defined. Did you mean \"coin\"?"));
    }

    @Test
    void unreadableFileStillGivesJson() throws IOException {
        Path file = folder.resolve("absent.json");

        Run run = ledge("check", file, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(json(run.out()).items("problems"))
                .containsExactly(json("{'severity': 'error', 'line': 0, 'column': 0, 'object': null}")
                        .with("file", file.toString())
                        .with("message", "cannot be read: there is no such file or folder."));
    }

    @Test
    void warningsAloneDoNotFail() throws IOException {
        Path file = write("a.json", level(""));

        assertThat(ledge("check", file).done())
                .isEqualTo(
                        file + ":1:1: warning: the level has no player. Place one to play it.\n0 errors, 1 warning.\n");
    }

    @Test
    void projectIsCheckedLevelByLevelAndItsOwnProblemsOnce() throws IOException {
        Path project = write("ledge.json", "{'sprites': {\n'rock': {'image': 'assets/rock.png'}}}");
        write("levels/a.json", level("", HERO));
        Path broken = write("levels/b.json", "{");
        Path misspelt = write("levels/c.json", level("", HERO, "{'id': 'c', 'kind': 'con'}"));

        Run run = ledge("check", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith(project
                                        + ":2:19: sprite \"rock\" has image \"assets/rock.png\", which is missing."),
                        line -> assertThat(line).startsWith(broken + ":1:2: this is not valid JSON"),
                        line -> assertThat(line).startsWith(misspelt + ":3:21:"),
                        line -> assertThat(line).isEqualTo("3 errors, 0 warnings."));
    }
}
