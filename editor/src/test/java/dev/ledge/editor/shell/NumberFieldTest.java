package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.model.ObjectProperties;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;

class NumberFieldTest extends WindowTestBase {
    @BeforeEach
    void begin() {
        newLevel();
        place("crate", 208, 208);
    }

    @Test
    void draggingAFieldOrItsNameIsOneUndoStepEach() {
        dragBy("#property-x .text-field", 40);
        dragBy("#property-x .property-name", -16);
        assertThat(box(selected().get(0)).x()).isEqualTo(216);
        assertThat(level().undoLabels()).containsExactly("Place crate", "Set x", "Set x");

        shortcut(KeyCode.Z);
        assertThat(box(selected().get(0)).x()).isEqualTo(232);
    }

    @Test
    void draggingStopsAtThePropertysLimit() {
        dragBy("#property-width .text-field", -120);

        assertThat(box(selected().get(0)).width()).isEqualTo(ObjectProperties.WIDTH.min());
    }

    @Test
    void takesSumsAndTheArrowKeys() {
        click("#property-x .text-field");
        enter("3 * 16,5 px");
        press(KeyCode.SHIFT, KeyCode.UP);
        press(KeyCode.DOWN);

        assertThat(box(selected().get(0)).x()).isEqualTo(58.5);
    }

    @Test
    void changeAppliesToEachOfSeveralValues() {
        place("crate", 304, 208);
        shortcut(KeyCode.A);
        click("#property-x .text-field");
        enter("+=8");

        assertThat(objects()).extracting(object -> box(object).x()).containsExactly(200.0, 296.0);
    }

    private void dragBy(String query, double pixels) {
        Point2D from = middle(
                read(() -> robot.lookup(query).match(NodeQueryUtils.isVisible()).query()));
        drag(from, from.add(pixels, 0), MouseButton.PRIMARY);
    }
}
