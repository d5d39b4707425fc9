package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.interop.NewProject;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SafetyWindowTest extends WindowTestBase {
    @Test
    void untitledLevelAndProjectChangesAreOfferedBackAfterACrash() throws Throwable {
        Path file = NewProject.createStarter(home.resolve("game"));
        open(file);
        await(() -> window.workspace().current().isPresent());
        robot.interact(() -> {
            window.actions().run("new-level");
            level().editProject(
                            "Retitle",
                            project -> new Project(
                                    Project.TITLE.set(project.props(), "Kept"),
                                    project.definitions(),
                                    project.levels()));
            level().edit("Fill", level -> Templates.starter("Draft"));
        });
        Level work = level().stored();
        await(this::hasWorkAside);

        // The window goes without quitting.
        close();
        assertThat(new Preferences(home.resolve("settings")).open()).containsExactly(file);
        launch();
        answer("Recover");

        await(() -> text(".notice").contains("Recovered"));
        assertThat(level().stored()).isEqualTo(work);
        assertThat(level().isModified()).isTrue();
        assertThat(Project.TITLE.get(level().project().props())).isEqualTo("Kept");

        shortcut(KeyCode.Q);
        answer("Don't Save");
        await(() -> !stage.isShowing());
        window.finishWriting();
        assertThat(home.resolve("settings/unsaved")).isEmptyDirectory();
    }

    @Test
    void changedFileIsReloadedOrMergedAndOnlyOverwrittenAfterAsking() throws IOException {
        Path file = writeCoin(1, 1);
        open(file);
        await(() -> window.workspace().current().isPresent());

        writeCoin(20, 1);
        await(() -> coin().equals(new Vec(20, 1)));
        assertThat(level().isModified()).isFalse();

        moveCoin(0, 4);
        writeCoin(300, 1);
        shortcut(KeyCode.S);
        await(() -> !level().isModified());
        assertThat(file).content().contains("\"x\": 300, \"y\": 5");

        moveCoin(1, 1);
        writeCoin(7, 5);
        await(() -> shows("#things"));
        assertThat(text("#things")).contains("object \"c\", x", "Mine: 301", "In the file: 7");
        answer("Use the File's");
        await(() -> coin().equals(new Vec(7, 6)));

        Files.writeString(file, "<<<<<<<");
        robot.interact(() -> window.actions().run("save"));
        await(() -> shows("#accept"));
        assertThat(file).hasContent("<<<<<<<");
        answer("Overwrite");
        await(() -> !level().isModified());

        moveCoin(1, 0);
        assertThat(file.toFile().setReadOnly()).isTrue();
        robot.interact(() -> window.actions().run("save"));
        await(() -> text(".notice").contains("a.json: cannot be written: it is read-only."));
        assertThat(level().isModified()).isTrue();
        assertThat(file.toFile().setWritable(true)).isTrue();
        robot.interact(() -> window.actions().run("save"));
        await(() -> !level().isModified());
        assertThat(text(".notice")).doesNotContain("Could not save");

        Files.delete(file);
        await(() -> level().isModified());
        assertThat(text(".notice")).contains("a.json was deleted or moved");
        robot.interact(() -> window.actions().run("save"));
        await(() -> !text(".notice").matches("(?s).*(was deleted|cannot be read).*"));
    }

    @Test
    void backupIsRestoredAsAnEditAndAnUnexpectedFailureIsLoggedAndShown() throws IOException {
        open(writeCoin(1, 1));
        await(() -> window.workspace().current().isPresent());
        moveCoin(8, 0);
        shortcut(KeyCode.S);
        await(() -> !level().isModified());

        window.safety().reportUnexpected(Thread.currentThread(), new IllegalStateException("made up for a test"));
        await(() -> text(".notice").contains("made up for a test"));
        assertThat(home.resolve("settings/errors.log")).content().contains("made up for a test", "SafetyWindowTest");

        robot.interact(() -> window.actions().run("restore-backup"));
        await(() -> text("#things-detail").contains("1 object changed"));
        click("#things .list-cell");
        press(KeyCode.ENTER);
        await(() -> coin().equals(new Vec(1, 1)));
        assertThat(level().undoLabels()).endsWith("Restore a backup");
    }

    @Test
    void failureToWriteAsideIsToldAndMendsItselfWithNoFurtherEdit() throws IOException {
        Path blocker = Fixtures.write(home.resolve("settings/unsaved"), "");
        open(writeCoin(1, 1));
        await(() -> window.workspace().current().isPresent());
        moveCoin(8, 0);
        await(() -> text(".notice").contains("Could not write unsaved work aside"));

        Files.delete(blocker);

        await(() -> hasWorkAside() && !shows(".notice"));
    }

    private Path writeCoin(int x, int y) throws IOException {
        return Fixtures.write(
                home.resolve("a.json"),
                Fixtures.level("", "{'id': 'c', 'kind': 'coin', 'x': " + x + ", 'y': " + y + "}"));
    }

    private Vec coin() {
        return box(objects().get(0)).topLeft();
    }

    private void moveCoin(double x, double y) {
        robot.interact(() ->
                level().edit("Move", level -> ObjectEdits.move(level, level().catalog(), Set.of("c"), new Vec(x, y))));
    }

    private boolean hasWorkAside() {
        File[] runs = home.resolve("settings/unsaved").toFile().listFiles(File::isDirectory);
        return runs != null
                && Stream.of(runs).flatMap(run -> Stream.of(run.list())).anyMatch(name -> name.endsWith(".json"));
    }

    private void answer(String button) {
        await(() -> shows(".dialog-pane"));
        click(robot.lookup(".dialog-pane").lookup(button).<Node>query());
    }
}
