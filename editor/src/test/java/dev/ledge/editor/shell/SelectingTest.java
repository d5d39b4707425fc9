package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.panels.library.LibraryPanel;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SelectingTest extends WindowTestBase {
    private LevelObject platform;
    private LevelObject crate;

    @BeforeEach
    void begin() {
        newLevel();
        platform = place("platform", 160, 208);
        crate = place("crate", 368, 112);
        press(KeyCode.ESCAPE);
    }

    @Test
    void clickShiftClickAndMarqueeSelect() {
        click(160, 208);
        assertThat(selected()).containsExactly(platform);
        holding(KeyCode.SHIFT, () -> click(368, 112));
        assertThat(selected()).containsExactly(platform, crate);
        click(300, 300);
        assertThat(selected()).isEmpty();

        drag(300, 60, 420, 160);

        assertThat(selected()).containsExactly(crate);
        assertThat(text("#status-selection")).contains("1 selected");
    }

    @Test
    void altClickReachesTheObjectBelow() {
        robot.interact(
                () -> robot.lookup("#library").queryAs(LibraryPanel.class).reveal("shape"));
        place("shape", 160, 208);

        holding(KeyCode.ALT, () -> click(160, 208));

        assertThat(selected()).containsExactly(platform);
    }

    @Test
    void dragMovesOnTheGridUnlessCtrlIsHeld() {
        drag(160, 208, 195, 270);
        assertThat(box(platform)).isEqualTo(new Box(128, 256, 128, 32));

        holding(KeyCode.SHORTCUT, () -> drag(190, 272, 197, 281));

        assertThat(box(platform)).isEqualTo(new Box(135, 265, 128, 32));
        assertThat(level().undoLabels()).endsWith("Place crate", "Move", "Move");
    }

    @Test
    void escapeAbandonsADrag() {
        robot.moveTo(screen(160, 208)).press(MouseButton.PRIMARY).moveTo(screen(300, 300));

        press(KeyCode.ESCAPE);
        robot.release(MouseButton.PRIMARY);

        assertThat(level().scene().object(platform.id())).isEqualTo(platform);
    }

    @Test
    void handlesResizeAndCannotTurnABoxInsideOut() {
        click(160, 208);

        drag(224, 224, 290, 255);
        assertThat(box(platform)).isEqualTo(new Box(96, 192, 192, 64));
        drag(96, 224, 400, 224);

        assertThat(box(platform)).isEqualTo(new Box(272, 192, 16, 64));
    }

    @Test
    void runOfNudgesIsOneStep() {
        click(160, 208);

        press(KeyCode.RIGHT);
        press(KeyCode.RIGHT);
        press(KeyCode.SHIFT, KeyCode.UP);
        assertThat(box(platform).topLeft()).isEqualTo(new Vec(98, 176));
        shortcut(KeyCode.Z);

        assertThat(objects()).containsExactly(platform, crate);
    }

    @Test
    void duplicateCopyPasteAndDelete() {
        click(368, 112);
        shortcut(KeyCode.D);
        assertThat(box(selected().get(0)).topLeft()).isEqualTo(new Vec(384, 96));

        shortcut(KeyCode.C);
        press(KeyCode.DELETE);
        assertThat(objects()).containsExactly(platform, crate);
        robot.moveTo(screen(112, 304));
        shortcut(KeyCode.V);

        assertThat(selected())
                .extracting(LevelObject::kind, this::box)
                .containsExactly(tuple("crate", new Box(96, 288, 32, 32)));
    }

    @Test
    void middleButtonAndSpacePanWithoutEditing() {
        drag(screen(160, 208), screen(100, 188), MouseButton.MIDDLE);
        // The robot stops on whole pixels of the screen, where the viewport need not begin.
        Vec panned = view().origin();
        assertThat(panned.minus(new Vec(60, 20)).length()).isLessThan(1.5);

        holding(KeyCode.SPACE, () -> drag(160, 208, 150, 208));

        assertThat(view().origin().minus(panned).minus(new Vec(10, 0)).length()).isLessThan(1.5);
        assertThat(objects()).containsExactly(platform, crate);
    }

    @Test
    void ctrlWheelZoomsAtTheCursorAndFitShowsEverything() {
        Point2D cursor = screen(368, 112);
        robot.moveTo(cursor);

        holding(KeyCode.CONTROL, () -> robot.scroll(2, VerticalDirection.UP));
        assertThat(view().scale()).isNotEqualTo(1);
        assertThat(screen(368, 112).distance(cursor)).isLessThan(0.5);
        shortcut(KeyCode.SLASH);

        assertThat(view().visible().union(level().level().bounds()).width())
                .isCloseTo(view().visible().width(), within(1e-6));
    }

    @Test
    void shortcutsOutliveTheOutlinersRowsBeingReused() {
        click(368, 112);
        click("#add-layer");
        click(368, 112);
        press(KeyCode.X);
        press(KeyCode.DELETE);

        assertThat(level().undoLabels()).endsWith("Add layer", "Flip", "Delete");
    }
}
