package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.Arithmetic;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.PropertyType;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Changes a number field's value by dragging sideways, or by the Up and Down keys. A drag, or a held key, is one undo step. */
final class Scrub {
    /** A hand that slips by fewer pixels than this has still clicked. */
    private static final double THRESHOLD_PX = 4;

    private static final double PX_PER_WHOLE_NUMBER = 4;
    private static final double FINE_STEP = 0.01;
    /** Values in these units are large enough to go in steps of one. */
    private static final Pattern COARSE_UNITS = Pattern.compile("(px|°|ms|Hz|%).*");

    private final Entry entry;
    private final Property<?> property;
    private final Consumer<DoubleUnaryOperator> change;
    private JoinedEdit.Run run = new JoinedEdit.Run();
    /** Where on the screen the last step was taken; NaN while no button is down. */
    private double lastX = Double.NaN;

    private boolean dragging;

    Scrub(Entry entry, Property<?> property, Consumer<DoubleUnaryOperator> change) {
        this.entry = entry;
        this.property = property;
        this.change = change;
        // Once it has the focus, the mouse selects its text.
        listenTo(entry, () -> !entry.isFocused());
        entry.cursorProperty().bind(entry.focusedProperty().map(typing -> typing ? Cursor.TEXT : Cursor.H_RESIZE));
        entry.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        entry.addEventFilter(KeyEvent.KEY_RELEASED, event -> run = new JoinedEdit.Run());
    }

    /** Lets the field's label be dragged too. */
    void listenTo(Label label) {
        label.setCursor(Cursor.H_RESIZE);
        listenTo(label, () -> true);
    }

    private void listenTo(Node handle, BooleanSupplier free) {
        handle.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && free.getAsBoolean()) {
                lastX = event.getScreenX();
                dragging = false;
                run = new JoinedEdit.Run();
                event.consume();
            }
        });
        handle.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        handle.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!Double.isNaN(lastX)) {
                lastX = Double.NaN;
                run = new JoinedEdit.Run();
                event.consume();
                if (!dragging) {
                    entry.requestFocus();
                }
            }
        });
    }

    private void drag(MouseEvent event) {
        if (Double.isNaN(lastX)) {
            return;
        }
        event.consume();
        double distance = event.getScreenX() - lastX;
        dragging |= Math.abs(distance) >= THRESHOLD_PX;
        double pixelsPerStep = isWhole() && !isCoarse() ? PX_PER_WHOLE_NUMBER : 1;
        int steps = (int) (distance / pixelsPerStep);
        if (dragging && steps != 0) {
            lastX += steps * pixelsPerStep;
            step(steps, event.isShiftDown(), event.isShortcutDown());
        }
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            step(event.getCode() == KeyCode.UP ? 1 : -1, event.isShiftDown(), event.isShortcutDown());
            entry.selectAll();
            event.consume();
        }
    }

    private void step(int steps, boolean large, boolean small) {
        entry.finish();
        double usual = isWhole() || isCoarse() ? 1 : FINE_STEP;
        double by = steps * usual * (large ? 10 : small && !isWhole() ? 0.1 : 1);
        if (entry.getScene() != null) {
            run.make(
                    entry,
                    () -> change.accept(old -> Math.max(
                            property.min(), Math.min(property.max(), Arithmetic.add(old, Arithmetic.tidy(by))))));
        }
    }

    private boolean isWhole() {
        return property.type() == PropertyType.INTEGER;
    }

    private boolean isCoarse() {
        return COARSE_UNITS.matcher(property.unit()).matches();
    }
}
