package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;

class ProjectPanelTest extends WindowTestBase {
    private Path project;

    @BeforeEach
    void openSample() {
        click("#sample-bramble-hills");
        await(() -> window.workspace().current().isPresent());
        project = home.resolve("projects/Bramble Hills");
        click("#dock-tab-project");
        await(() -> text("#project").contains("bush.png"));
    }

    @Test
    void newLevelIsMadeTheStartRenamedAndTheRenameTakenBack() throws LedgeException {
        click("#project-new");
        answer("Dark Cave");
        await(() -> level().title().equals("Dark Cave") && text("#project").contains("dark-cave.json"));
        click("#project-start");
        shortcut(KeyCode.S);
        click("#project-rename");
        answer("Grotto");
        await(() -> level().title().equals("Grotto"));
        assertThat(new Loader(Behaviours.SCHEMA).load(project).json().path())
                .isEqualTo(project.resolve("levels/grotto.json"));

        click("#notice-undo");
        await(() -> level().title().equals("Dark Cave"));
        assertThat(new Loader(Behaviours.SCHEMA).load(project).json().path())
                .isEqualTo(project.resolve("levels/dark-cave.json"));
    }

    @Test
    void duplicateIsDeletedAfterAQuestionAndCanBeBroughtBack() {
        Path copy = project.resolve("levels/meadow-copy.json");
        List<LevelObject> originals = objects();
        click("levels/meadow.json");
        shortcut(KeyCode.D);
        await(() -> level().title().equals("Meadow Copy") && text("#project").contains("meadow-copy.json"));
        assertThat(objects()).isEqualTo(originals);

        click("#project-delete");
        await(() -> shows("#accept"));
        assertThat(copy).exists();
        click("#accept");
        await(() -> level().title().equals("Meadow"));
        assertThat(copy).doesNotExist();

        click("#notice-undo");
        await(() -> text("#project").contains("meadow-copy.json"));
        assertThat(copy).exists();
    }

    @Test
    void startLevelIsNotDeleted() {
        click("levels/meadow.json");
        press(KeyCode.DELETE);
        await(() -> shows(".notice"));

        assertThat(text(".notice")).contains("is where the game starts");
        assertThat(project.resolve("levels/meadow.json")).exists();
    }

    @Test
    void imageIsFoundWithItsThumbnailAndDraggedIntoTheLevel() {
        click("#project-search");
        robot.targetWindow(stage).write("mush", 0);
        await(() -> text("#project").contains("12 × 12"));
        assertThat(read(() -> robot.lookup("#project-files").queryListView().getItems()))
                .hasSize(1);

        Node row = read(() ->
                robot.lookup("mushroom.png").match(NodeQueryUtils.isVisible()).query());
        assertThat(read(() -> ((ImageView) row.getParent().getParent().lookup(".image-view")).getImage()))
                .isNotNull();
        drag(middle(row), screen(404, 204), MouseButton.PRIMARY);
        assertThat(ObjectProperties.SPRITE.get(selected().get(0).props())).isEqualTo("mushroom");
        assertThat(box(selected().get(0)).contains(new Vec(404, 204))).isTrue();
    }

    private void answer(String name) {
        await(() -> shows("#name-field"));
        robot.interact(() -> robot.lookup("#name-field").queryTextInputControl().setText(name));
        click("#accept");
    }
}
