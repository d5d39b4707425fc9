package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.LevelObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class FilesTest extends WindowTestBase {
    @Test
    void firstStartOpensAWritableCopyOfTheSample() {
        robot.interact(window::resume);
        await(() -> window.workspace().current().isPresent());

        assertThat(level().title()).isEqualTo("Meadow");
        assertThat(level().file().orElseThrow())
                .startsWith(home.resolve("projects"))
                .isWritable();
        assertThat(text("#library")).contains("Tree");
    }

    @Test
    void tabIsMarkedWhileItDiffersFromItsFile() {
        Path file = savedLevel("a.json");
        assertThat(text(".level-tabs")).contains("a.json").doesNotContain("•");

        place("coin", 300, 300);
        assertThat(text(".level-tabs")).contains("a.json •");
        shortcut(KeyCode.Z);

        assertThat(text(".level-tabs")).doesNotContain("•");
        assertThat(file).content().containsOnlyOnce("\"coin\"");
    }

    @Test
    void closingUnsavedWorkAsksAndEachAnswerHolds() {
        Path file = savedLevel("a.json");
        place("wall", 300, 300);

        shortcut(KeyCode.W);
        await(() -> shows(".dialog-pane"));
        assertThat(read(() -> robot.lookup(".dialog-pane .button").queryAllAs(Button.class).stream()
                        .sorted(Comparator.comparingDouble(Button::getLayoutX))
                        .map(Button::getText)
                        .toList()))
                .containsExactlyElementsOf(
                        read(() -> new ButtonBar().getButtonOrder()).equals(ButtonBar.BUTTON_ORDER_WINDOWS)
                                ? List.of("Save", "Don't Save", "Cancel")
                                : List.of("Don't Save", "Cancel", "Save"));
        answer("Cancel");
        assertThat(objects()).hasSize(2);
        closeAnswering("Don't Save");
        assertThat(window.workspace().levels()).isEmpty();
        assertThat(file).content().doesNotContain("\"wall\"");

        open(file);
        await(() -> window.workspace().current().isPresent());
        shortcut(KeyCode.A);
        press(KeyCode.DELETE);
        closeAnswering("Save");

        await(() -> window.workspace().levels().isEmpty());
        assertThat(file).content().doesNotContain("\"coin\"");
    }

    @Test
    void saveThatFailsWhileQuittingKeepsTheWindowAndTheWork() throws IOException {
        newLevel();
        place("coin", 100, 100);
        files.answer(Files.writeString(home.resolve("blocker"), "").resolve("a.json"));

        shortcut(KeyCode.Q);
        answer("Save");

        await(() -> text(".notice").contains("a.json: cannot be written"));
        assertThat(stage.isShowing()).isTrue();
        assertThat(level().isModified()).isTrue();
    }

    @Test
    void failedOpenNamesThePlaceAndLeavesTheOpenWorkUntouched() throws IOException {
        newLevel();
        LevelObject coin = place("coin", 100, 100);

        open(Files.writeString(home.resolve("broken.json"), "{\n  \"format\": \"ledge-level\"\n  \"width\": 5\n}"));

        await(() -> text(".notice").contains("broken.json:3:3: this is not valid JSON"));
        assertThat(window.workspace().levels()).hasSize(1);
        assertThat(selected()).containsExactly(coin);
    }

    @Test
    void levelWithAnUnknownKindOpensAndProblemsLeadsToIt() throws IOException {
        open(Files.writeString(home.resolve("slip.json"), """
            {"format": "ledge-level", "layers": [{"id": "main", "objects": [
              {"id": "c7", "kind": "con"}]}]}
            """));
        showProblems();
        await(() -> text("#problems").contains("Did you mean \"coin\"?"));
        assertThat(text(".notice")).contains("slip.json:2:24");

        click("#problems .list-cell");

        assertThat(selected()).extracting(LevelObject::id).containsExactly("c7");
    }

    @Test
    void phaserLevelOpensAsAnImportThatNeverSavesOverItsSource() throws IOException {
        String source = """
            {"platforms": [{"image": "ground", "x": 0, "y": 546}], "coins": [{"x": 231, "y": 524}], "hero": {"x": 21, "y": 525}}
            """;
        Path file = Files.writeString(home.resolve("level00.json"), source);
        open(file);
        await(() -> window.workspace().current().isPresent());

        files.answer(home.resolve("mine.json"));
        shortcut(KeyCode.S);

        await(() -> level().file().isPresent());
        assertThat(home.resolve("mine.json")).content().contains("ledge-level");
        assertThat(file).hasContent(source);
    }

    @Test
    void recentMenuReopensALevel() {
        Path file = savedLevel("a.json");
        shortcut(KeyCode.W);

        click("File");
        click("Open Recent");
        await(() -> shows("a.json  —  " + home));
        robot.moveTo("a.json  —  " + home, Motion.HORIZONTAL_FIRST).clickOn();

        await(() -> window.workspace().find(file).isPresent());
    }

    @Test
    void layoutBoundsThemeAndTabsSurviveARestartAndTheLayoutCanBeReset() throws Throwable {
        Path file = savedLevel("a.json");
        choose("Window", "Library");
        choose("View", "Dark Theme");
        robot.interact(() -> stage.setWidth(1111));
        shortcut(KeyCode.Q);
        close();

        launch();
        robot.interact(window::resume);

        await(() -> window.workspace().find(file).isPresent());
        assertThat(shows("#library")).isFalse();
        assertThat(stage.getWidth()).isEqualTo(1111);
        assertThat(Application.getUserAgentStylesheet()).contains("light");
        choose("Window", "Reset Layout");
        assertThat(shows("#library")).isTrue();
    }

    @Test
    void preferencesOfTheFirstReleaseStillHold() throws Throwable {
        close();
        try (InputStream stored = FilesTest.class.getResourceAsStream("/released/1/preferences.json")) {
            AtomicFile.write(home.resolve("settings/preferences.json"), stored.readAllBytes());
        }

        launch();

        assertThat(stage.getWidth()).isEqualTo(1360);
        assertThat(Application.getUserAgentStylesheet()).contains("light");
        assertThat(robot.lookup("#grid-size").queryComboBox().getValue()).isEqualTo("32 px");
        assertThat(robot.lookup("#inspector").query().getScene()).isNotSameAs(stage.getScene());

        close();
        try (InputStream stored = FilesTest.class.getResourceAsStream("/released/1/every-setting/preferences.json")) {
            AtomicFile.write(home.resolve("settings/preferences.json"), stored.readAllBytes());
        }
        launch();

        assertThat(window.actions().get("save-all").shortcuts)
                .map(KeyCombination::getName)
                .containsExactly("Shift+Shortcut+K", "F9");
        assertThat(window.actions().get("close").shortcuts).isEmpty();
    }

    @Test
    void damagedPreferencesGiveTheDefaults() throws Throwable {
        close();
        AtomicFile.write(
                home.resolve("settings/preferences.json"),
                "{\"gridSize\": -1, \"layout\": {\"root\": 7}, \"window\": \"?\", \"recent\": [1]}");

        launch();
        newLevel();

        assertThat(box(place("crate", 211, 211))).isEqualTo(new Box(192, 192, 32, 32));
    }

    @Test
    void missingImageLeadsToItsUsersAndItsWarningStaysWithItsLevel() throws IOException {
        open(Files.writeString(home.resolve("art.json"), """
                {"format": "ledge-level", "sprites": {"gem": {"image": "gem.png"}}, "layers": [{"id": "main",
                  "objects": [{"id": "c1", "kind": "coin"}, {"id": "c2", "kind": "coin", "sprite": "gem"}]}]}
                """));
        showProblems();
        await(() -> text("#problems").contains("gem.png"));
        assertThat(text(".notice")).contains("art.json:1:56");
        click("#problems .list-cell");
        assertThat(selected()).extracting(LevelObject::id).containsExactly("c2");

        shortcut(KeyCode.N);
        assertThat(shows(".notice")).isFalse();
        shortcut(KeyCode.W);
        assertThat(shows(".notice")).isTrue();
        press(KeyCode.F5);
        assertThat(shows(".notice")).isFalse();
    }

    @Test
    void newProjectGetsAFreeFolderOfItsNameAndItsTabSaysWhich() throws IOException {
        Path games = Files.createDirectories(home.resolve("games/New Game")).getParent();
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        robot.interact(() -> robot.lookup("#name-field").queryTextInputControl().setText("../Caves"));
        assertThat(read(() -> robot.lookup("#accept").query().isDisabled())).isTrue();
        robot.interact(() -> robot.lookup("#name-field").queryTextInputControl().setText("Caves"));
        click("#accept");
        await(() -> window.workspace().levels().size() == 1);

        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        files.answer(games);
        click("#change-place");
        click("#accept");
        await(() -> window.workspace().levels().size() == 2);

        assertThat(home.resolve("projects/Caves/ledge.json")).content().contains("\"Caves\"");
        assertThat(games.resolve("New Game")).isEmptyDirectory();
        assertThat(games.resolve("New Game 2/ledge.json")).exists();
        assertThat(text(".level-tabs")).contains("Level 1 (Caves)", "Level 1 (New Game 2)");
    }

    @Test
    void levelSavedOutsideItsProjectLeavesIt() {
        robot.interact(window::resume);
        await(() -> window.workspace().current().isPresent());
        int count = objects().size();

        files.answer(home.resolve("alone.json"));
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        await(() -> window.workspace()
                .current()
                .filter(level -> level.projectFile().isEmpty())
                .isPresent());

        assertThat(objects()).hasSize(count);
        assertThat(level().catalog().hasKind("tree")).isTrue();
    }

    private Path savedLevel(String name) {
        newLevel();
        place("coin", 100, 100);
        files.answer(home.resolve(name));
        shortcut(KeyCode.S);
        await(() -> !level().isModified());
        return home.resolve(name);
    }

    private void choose(String menu, String item) {
        click(menu);
        click(robot.lookup(".context-menu").lookup(item).<Node>query());
    }

    private void closeAnswering(String button) {
        shortcut(KeyCode.W);
        answer(button);
    }

    private void answer(String button) {
        await(() -> shows(".dialog-pane"));
        click(robot.lookup(".dialog-pane").lookup(button).<Node>query());
    }

    @Test
    void sceneIsExportedAgainByOneKeyAndOnSaveOnceThatIsTurnedOn() {
        savedLevel("a.json");
        Path scene = home.resolve("out/scene.json");
        files.answer(scene.getParent());
        shortcut(KeyCode.E);
        await(() -> text(".notice").contains("Exported"));

        place("wall", 300, 300);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        await(() -> holds(scene, "\"wall\""));

        click("File");
        click("#export-on-save");
        place("crate", 400, 300);
        assertThat(scene).content().doesNotContain("\"crate\"");
        shortcut(KeyCode.S);
        await(() -> holds(scene, "\"crate\""));
    }

    private static boolean holds(Path file, String text) {
        return contentOf(file.toFile(), "UTF-8").contains(text);
    }
}
