package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.Fixtures;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class GameExportWindowTest extends WindowTestBase {
    @Test
    void gameTakesUnsavedEditsAndTheDialogsSettingsWhichUndoTakesBack() throws IOException {
        Fixtures.write(home.resolve("cave/ledge.json"), "{'title': 'Cave'}");
        open(Fixtures.write(home.resolve("cave/levels/a.json"), Fixtures.level("", "{'id': 'c', 'kind': 'coin'}")));
        await(() -> window.workspace().current().isPresent());
        shortcut(KeyCode.A);
        press(KeyCode.DELETE);
        Path target = home.resolve("Exported games/Grotto");

        openDialog();
        robot.interact(() -> field("#setting-title .text-field").setText("Grotto"));
        click("#export-game-accept");
        await(() -> shows("#export-game-play"));

        try (FileSystem archive = FileSystems.newFileSystem(target.resolve("game.zip"))) {
            assertThat(Files.readString(archive.getPath("ledge.json"))).contains("\"title\": \"Grotto\"");
            assertThat(Files.readString(archive.getPath("scene.json"))).doesNotContain("coin");
        }
        robot.interact(level()::undo);
        openDialog();
        assertThat(field("#setting-title .text-field").getText()).isEqualTo("Cave");
        assertThat(field("#export-game-folder").getText())
                .as("the remembered folder")
                .isEqualTo(target.toString());
    }

    private void openDialog() {
        chooseFromMenu("#export-game");
        await(() -> shows("#export-game-dialog"));
    }

    private TextField field(String query) {
        return read(() -> robot.lookup(query).queryAs(TextField.class));
    }
}
