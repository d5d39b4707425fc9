package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs on levels from other people's games, which are kept outside the repository, when they are at hand. */
class CorpusTest extends CommandTestBase {
    private static final Path WORKSHOP = Path.of(System.getProperty("ledge.root"), "../shared/corpus/workshop")
            .normalize();

    @BeforeEach
    void needsTheCorpus() {
        assumeTrue(Files.isDirectory(WORKSHOP), "The corpus is not at hand");
    }

    @Test
    void everyTutorialLevelImportsWithItsImagesChecksCleanAndRoundTrips() throws IOException {
        List<Path> levels;
        try (Stream<Path> files = Files.list(WORKSHOP.resolve("data"))) {
            levels = files.filter(file -> file.toString().endsWith(".json")).toList();
        }

        assertThat(levels).isNotEmpty();
        for (Path level : levels) {
            Path project = folder.resolve(level.getFileName());
            Path back = project.resolve("back.json");
            assertThat(ledge("import", level, "-o", project).err()).isEmpty();
            assertThat(ledge("check", project).done()).isEqualTo("No problems.\n");
            assertThat(ledge("export", project, "--format", "phaser", "-o", back)
                            .err())
                    .isEmpty();
            assertThat(json(back)).isEqualTo(json(level));
        }
    }

    @Test
    void firstLevelIsWonByAReplay() throws IOException {
        Path project = folder.resolve("game");
        ledge("import", WORKSHOP.resolve("data/level00.json"), "-o", project).done();
        Path replay = write("replay.json", """
                [{'tick': 0, 'keys': ['right', 'jump']}, {'tick': 16, 'keys': ['right']},
                 {'tick': 64, 'keys': ['right', 'jump']}, {'tick': 72, 'keys': ['right']},
                 {'tick': 120, 'keys': ['left', 'jump']}, {'tick': 128, 'keys': ['right', 'jump']},
                 {'tick': 136, 'keys': ['right']}, {'tick': 160, 'keys': ['right', 'jump']},
                 {'tick': 168, 'keys': ['right']}, {'tick': 176, 'keys': ['left']},
                 {'tick': 208, 'keys': ['right']}, {'tick': 216, 'keys': ['left']}]
                """);

        assertThat(ledge("simulate", project, "--ticks", 272, "--input", replay).done())
                .startsWith("{\"tick\": 272, \"status\": \"won\", \"score\": 200,");
    }
}
