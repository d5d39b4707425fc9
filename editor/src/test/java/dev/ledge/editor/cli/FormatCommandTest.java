package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.json;
import static dev.ledge.editor.interop.Fixtures.level;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.model.Props;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatCommandTest extends CommandTestBase {
    private static final String UNTIDY =
            level("'author': 'me',", "{'y': 2.50, 'x': 1, 'kind': 'coin', 'id': 'c', 'note': [1]}");

    @Test
    void rewritesInTheSavedFormKeepingUnknownKeys() throws IOException {
        Path file = write("a.json", UNTIDY.replace("\n", "\r\n"));

        assertThat(ledge("format", file).done()).isEqualTo(file + ": rewritten.\n");

        assertThat(file).content(UTF_8).isEqualTo("""
                {
                  "format": "ledge-level",
                  "version": 1,
                  "author": "me",
                  "layers": [
                    {"id": "main", "type": "objects", "objects": [
                      {"id": "c", "kind": "coin", "x": 1, "y": 2.5, "note": [1]}
                    ]}
                  ]
                }
                """);
        assertThat(ledge("format", file).done()).isEmpty();
    }

    @Test
    void keepsEveryValue() throws IOException {
        Path file = meadow();
        Props before = json(file);

        ledge("format", file).done();

        assertThat(json(file)).isEqualTo(before);
    }

    @Test
    void checkNamesTheUntidyFilesAndChangesNothing() throws IOException {
        Path project = newProject();
        Path untidy = write("my game/levels/b.json", UNTIDY);
        Map<String, String> before = contents(project);

        assertThat(ledge("format", project, "--check"))
                .isEqualTo(new Run(1, untidy + ": is not in the saved form.\n", ""));
        assertThat(contents(project)).isEqualTo(before);
    }

    @Test
    void oneBrokenLevelLeavesTheWholeProjectUntouched() throws IOException {
        Path project = newProject();
        write("my game/levels/b.json", UNTIDY);
        Path broken = write("my game/levels/c.json", "{");
        Map<String, String> before = contents(project);

        assertThat(ledge("format", project).failed(1)).startsWith(broken + ":1:2:");
        assertThat(contents(project)).isEqualTo(before);
    }

    @Test
    void commentsAreRemovedOnlyWhenThatIsAskedFor() throws IOException {
        Path file = write("a.json", "// Mind the gap\n" + Fixtures.level("", HERO));

        assertThat(Run.ledge("format", file).failed(1))
                .contains("a.json:1:1: warning: saving would remove this comment", "--drop-comments");
        assertThat(file).content().contains("Mind the gap");

        Run.ledge("format", file, "--drop-comments").done();
        assertThat(file).content().doesNotContain("Mind the gap").contains("hero");
    }
}
