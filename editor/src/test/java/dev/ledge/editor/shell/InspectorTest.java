package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.panels.library.LibraryPanel;
import dev.ledge.runtime.format.JsonText;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.util.NodeQueryUtils;

class InspectorTest extends WindowTestBase {
    @BeforeEach
    void begin() {
        newLevel();
    }

    @Test
    void behaviourSettingIsStoredAsAnOverrideAndCanBeReverted() {
        LevelObject enemy = place("enemy", 208, 208);

        set("behaviours-patrol-speed", "42,5");
        assertThat(JsonText.line(selected().get(0).props().child("behaviours")))
                .isEqualTo("{\"patrol\": {\"speed\": 42.5}}");
        click("#property-behaviours-patrol-speed .button");

        assertThat(objects()).containsExactly(enemy);
    }

    @Test
    void manyObjectsShowMixedValuesAndChangeTogether() {
        place("coin", 100, 100);
        place("crate", 200, 200);
        shortcut(KeyCode.A);
        assertThat(field("y").getPromptText()).isEqualTo("Mixed");

        set("y", "64");

        assertThat(objects())
                .extracting(object -> box(object).topLeft())
                .containsExactly(new Vec(96, 64), new Vec(192, 64));
        assertThat(level().undoLabels()).endsWith("Place crate", "Set y");
    }

    @Test
    void withNothingSelectedItEditsTheLevel() {
        set("name", "Cave");
        set("width", "3000");

        assertThat(level().level().bounds().width()).isEqualTo(3000);
        assertThat(stage.getTitle()).startsWith("Cave •");
    }

    @ParameterizedTest
    @CsvSource({
        "width, wide, must be a number",
        "width, -5, must be at least",
        "fill, reed, must be a colour",
        "fill, @sun, no swatch @sun"
    })
    void badValueIsRefusedBesideItsField(String property, String typed, String message) {
        robot.interact(
                () -> robot.lookup("#library").queryAs(LibraryPanel.class).reveal("shape"));
        LevelObject shape = place("shape", 208, 208);

        set(property, typed);

        assertThat(text("#property-" + property)).contains(message);
        assertThat(objects()).containsExactly(shape);
    }

    @Test
    void idCannotBeTakenFromAnotherObject() {
        place("coin", 100, 100);
        set("id", "prize");
        place("coin", 200, 200);

        set("id", "prize");

        assertThat(text("#property-id")).contains("Another object has this id");
        assertThat(objects()).extracting(LevelObject::id).containsOnlyOnce("prize");
    }

    @Test
    void halfTypedValueGoesToTheObjectThatItWasTypedFor() {
        LevelObject other = place("crate", 112, 112);
        LevelObject meant = place("crate", 304, 304);
        click(field("width"));
        robot.targetWindow(stage).write("64", 0);

        click(112, 112);

        assertThat(box(meant).width()).isEqualTo(64);
        assertThat(selected()).containsExactly(other);
    }

    @Test
    void typingInAFieldSetsOffNoShortcut() {
        LevelObject crate = place("crate", 208, 208);
        click(field("id"));

        robot.type(KeyCode.B, KeyCode.E, KeyCode.X, KeyCode.Y, KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.ESCAPE);

        assertThat(objects()).containsExactly(crate);
        assertThat(robot.lookup(".main-toolbar #tool-select")
                        .queryAs(ToggleButton.class)
                        .isSelected())
                .isTrue();
    }

    @Test
    void removingABehaviourTakesItFromTheGame() {
        place("enemy", 208, 208);

        click("#remove-behaviours-patrol");

        assertThat(new Game(level().scene()).entities().get(0).velocityX()).isZero();
    }

    private void set(String property, String text) {
        click(field(property));
        enter(text);
    }

    private TextField field(String property) {
        return read(() -> robot.lookup("#property-" + property + " .text-field")
                .match(NodeQueryUtils.isVisible())
                .queryAs(TextField.class));
    }
}
