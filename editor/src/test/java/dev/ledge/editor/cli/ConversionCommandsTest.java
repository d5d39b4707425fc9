package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.TUTORIAL_LEVEL;
import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConversionCommandsTest extends CommandTestBase {
    @Test
    void newMakesAProjectOnlyOnce() throws IOException {
        Path project = folder.resolve("games/first");

        assertThat(ledge("new", project).done()).isEqualTo("Made a project in " + project + "\n");
        assertThat(contents(project)).containsOnlyKeys(".gitattributes", "ledge.json", "levels/level-1.json");
        assertThat(ledge("new", project).failed(1)).startsWith(project + ": holds a project already.");
    }

    @Test
    void newInPlaceOfAFileIsExplained() throws IOException {
        assertThat(ledge("new", write("notes", "mine")).failed(1)).contains("cannot be written");
        assertThat(folder.resolve("notes")).hasContent("mine");
    }

    @Test
    void importedProjectIsCleanAndExportsTheSameValues() throws IOException {
        Path source = write("cave.json", TUTORIAL_LEVEL);
        Path project = folder.resolve("game");
        Path back = folder.resolve("back.json");

        Run imported = ledge("import", source, "-o", project);

        assertThat(imported.done()).isEqualTo("Made a project in " + project + "\n");
        assertThat(imported.err()).startsWith("note: Built-in art stands in").hasLineCount(1);
        assertThat(ledge("check", project).done()).isEqualTo("No problems.\n");
        assertThat(ledge("format", project, "--check").done()).isEmpty();
        assertThat(ledge("export", project, "--format", "phaser", "-o", back))
                .isEqualTo(new Run(0, "Wrote " + back + "\n", ""));
        assertThat(json(back)).isEqualTo(json(source));
    }

    @Test
    void failedImportMakesNoFolder() throws IOException {
        Path source = write("a.json", "{'coins': [\n{'x': 1, 'y': 'low'}]}");

        assertThat(ledge("import", source, "-o", folder.resolve("game")).failed(1))
                .isEqualTo(source + ":2:15: coin 1 has \"y\": \"low\", which must be a number.\n");
        assertThat(ledge("import", meadow(), "-o", folder.resolve("game")).failed(1))
                .contains("is not a level that Ledge can import");
        assertThat(folder.resolve("game")).doesNotExist();
    }

    @Test
    void exportWritesASceneByDefault() throws IOException {
        Path scene = folder.resolve("out/scene.json");

        assertThat(ledge("export", meadow(), "-o", scene.getParent()).done()).isEqualTo("Wrote " + scene + "\n");
        assertThat(ledge("simulate", scene, "--ticks", 200)).isEqualTo(ledge("simulate", meadow(), "--ticks", 200));
    }

    @Test
    void phaserExportIntoAFolderTakesTheLevelsName() throws IOException {
        Path existing = Files.createDirectory(folder.resolve("old"));

        Run run = ledge("export", meadow(), "--format", "phaser", "-o", existing);
        ledge("export", meadow(), "--format", "phaser", "-o", folder.resolve("new") + "/")
                .done();

        assertThat(run.err()).contains("nothing of the kind: \"box\", \"sun\".\n", "note: Timelines are left out.\n");
        assertThat(contents(folder)).containsOnlyKeys("meadow.json", "old/meadow.json", "new/meadow.json");
    }
}
