package dev.ledge.editor.panels.timeline;

import dev.ledge.runtime.animation.Easings;
import dev.ledge.runtime.model.Track;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;

/** Every easing as a small drawing of its curve: a column for each family, and a row each for In, Out and InOut. */
final class EasingPicker extends GridPane {
    private static final double WIDTH = 38;
    private static final double HEIGHT = 24;

    /** Room above and below the curve for those that overshoot, in pixels. */
    private static final double OVERSHOOT = 7;

    private static final int SAMPLES = 76;
    private static final int ROWS = 3;

    /** Makes the picker with the {@code current} easings marked. */
    EasingPicker(Set<String> current, Consumer<String> choose) {
        getStyleClass().add("easing-picker");
        for (int i = 0; i < Track.EASINGS.size(); i++) {
            String name = Track.EASINGS.get(i);
            ToggleButton button = new ToggleButton(name, drawing(Easings.named(name)));
            button.setId("easing-" + name);
            button.setSelected(current.contains(name));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setOnAction(event -> choose.accept(name));
            add(button, i / ROWS, i % ROWS);
        }
    }

    private static Node drawing(DoubleUnaryOperator easing) {
        Polyline curve = new Polyline();
        curve.getStyleClass().add("easing-curve");
        for (int i = 0; i <= SAMPLES; i++) {
            double progress = (double) i / SAMPLES;
            curve.getPoints().addAll(progress * WIDTH, OVERSHOOT + (1 - easing.applyAsDouble(progress)) * HEIGHT);
        }
        Pane frame = new Pane(curve);
        frame.setMinSize(WIDTH, HEIGHT + 2 * OVERSHOOT);
        frame.setPrefSize(WIDTH, HEIGHT + 2 * OVERSHOOT);
        frame.setMaxSize(WIDTH, HEIGHT + 2 * OVERSHOOT);
        return frame;
    }
}
