package dev.ledge.editor.shell.dock;

import java.util.Optional;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Popup;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The mouse on one tab: a click selects it and a drag moves its panel. This follows plain mouse events, because the
 * system's drag and drop cannot tell a cancelled drag from one that ended outside the window.
 */
final class TabDrag {
    /** A hand that slips by fewer pixels than this has still clicked. */
    private static final int THRESHOLD_PX = 8;

    private static final int LABEL_OFFSET_PX = 14;

    private final DockHost host;
    private final DockPanel panel;
    private final TabGroup group;
    private final Label label = new Label();
    private final EventHandler<KeyEvent> escape = this::cancelOnEscape;
    private @Nullable Point2D pressedAt;
    private @Nullable Popup carried;

    TabDrag(DockHost host, DockPanel panel, TabGroup group) {
        this.host = host;
        this.panel = panel;
        this.group = group;
        label.setGraphic(new FontIcon(panel.icon()));
        label.getStyleClass().add("dock-carried");
    }

    void listenTo(Node tab) {
        tab.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            end();
            if (event.getButton() == MouseButton.PRIMARY && !event.isPopupTrigger()) {
                pressedAt = onScreen(event);
            }
        });
        tab.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> drag(onScreen(event)));
        tab.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> release(onScreen(event)));
        // A tab that is replaced in the middle of a drag never sees the button come up.
        tab.sceneProperty().addListener((property, old, scene) -> end());
    }

    private void drag(Point2D pointer) {
        if (pressedAt == null || (carried == null && pressedAt.distance(pointer) < THRESHOLD_PX)) {
            return;
        }
        boolean floats = aim(pointer).orElse(null) instanceof Drop.InNewWindow;
        label.setText(floats ? "Float " + panel.title() : panel.title());
        Window window = group.getScene().getWindow();
        if (carried == null) {
            carried = new Popup();
            carried.setAutoFix(false);
            carried.setHideOnEscape(false);
            carried.getContent().add(label);
            // A popup is handed the keys of its owner first.
            carried.addEventFilter(KeyEvent.KEY_PRESSED, escape);
        }
        carried.show(window, pointer.getX() + LABEL_OFFSET_PX, pointer.getY() + LABEL_OFFSET_PX);
    }

    private void release(Point2D pointer) {
        boolean clicked = pressedAt != null && carried == null;
        Optional<Drop> drop = carried == null ? Optional.empty() : aim(pointer);
        end();
        if (clicked) {
            host.change(layout -> layout.show(panel.id()));
        }
        drop.ifPresent(target -> host.change(layout -> layout.move(panel.id(), target)));
    }

    private void cancelOnEscape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            end();
        }
    }

    private void end() {
        pressedAt = null;
        if (carried != null) {
            carried.hide();
            carried.getContent().clear();
            carried = null;
            clearHints();
        }
    }

    /** Finds the drop under the pointer and shows its hint. */
    private Optional<Drop> aim(Point2D pointer) {
        clearHints();
        Drop floated = new Drop.InNewWindow(
                FloatingWindow.boundsFor(group, pointer.subtract(2 * Arrangement.STRIP, LABEL_OFFSET_PX)));
        for (DockArea area : host.areas()) {
            if (ScreenFit.boundsOf(area.getScene().getWindow()).contains(pointer)) {
                Point2D point = area.screenToLocal(pointer);
                DropZones zones = new DropZones(area, panel.id());
                Optional<DropZones.Zone> zone = zones.at(point);
                area.showHint(zone.map(DropZones.Zone::hint).orElse(null));
                return zone.map(DropZones.Zone::drop)
                        .or(() -> zones.floats(point) ? Optional.of(floated) : Optional.empty());
            }
        }
        return Optional.of(floated);
    }

    private void clearHints() {
        host.areas().forEach(area -> area.showHint(null));
    }

    private static Point2D onScreen(MouseEvent event) {
        return new Point2D(event.getScreenX(), event.getScreenY());
    }
}
