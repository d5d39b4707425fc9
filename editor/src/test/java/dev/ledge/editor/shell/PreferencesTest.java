package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.interop.NewProject;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PreferencesTest extends WindowTestBase {
    @Test
    void changesHoldAtOnceAndAreSavedWhenTheWindowCloses() throws LedgeException {
        Path file = NewProject.createStarter(home.resolve("game"));
        open(file);
        await(() -> window.workspace().current().isPresent());
        shortcut(KeyCode.COMMA);
        click("#setting-saveBeforePlay .check-box");
        click("#setting-gridSize .text-field");
        press(KeyCode.UP);
        assertThat(read(() -> robot.lookup("#grid-size").<String>queryComboBox().getValue()))
                .isEqualTo("17 px");
        click("Close");
        await(() -> new Preferences(home.resolve("settings")).get(Preferences.SAVE_BEFORE_PLAY));

        robot.interact(() -> {
            level().edit("Name", before -> before.withProps(Level.NAME.set(before.props(), "Saved")));
            window.actions().run("play");
        });
        await(() -> !level().isModified());
        assertThat(new Loader(Behaviours.SCHEMA).load(file).level().name()).isEqualTo("Saved");
    }

    @Test
    void progressShowsOnlyWhileWorkLastsAndThenStopsMoving() {
        ProgressStatus status = read(ProgressStatus::new);
        ProgressBar bar = (ProgressBar) status.lookup(".progress-bar");

        assertThat(read(() -> {
                    status.show(Optional.of(new DiskWork.Progress("Saving cave.json", -1)));
                    return status.isVisible();
                }))
                .as("shown before it could be noticed")
                .isFalse();
        await(() -> status.isVisible() && bar.isIndeterminate());

        robot.interact(() -> status.show(Optional.empty()));
        assertThat(status.isVisible() || bar.isIndeterminate()).isFalse();
    }
}
