package dev.ledge.editor.viewport;

import dev.ledge.editor.document.GroupEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Picker;
import dev.ledge.editor.tools.PlaceTool;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.editor.tools.ShapeTool;
import dev.ledge.editor.tools.Tool;
import dev.ledge.editor.tools.ToolCommand;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.render.View;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and keys on the viewport into panning, zooming and uses of the tool in hand. */
final class ViewportInput {
    /** How far a wheel turns to double the zoom, in JavaFX's scroll pixels; a notch is 40. */
    private static final double SCROLL_PER_DOUBLING = 160;
    /** Screen pixels panned per scroll pixel. */
    private static final double SCROLL_SPEED = 1.5;

    private final Viewport viewport;
    private final Workspace workspace;
    private final Toolbox toolbox;
    private final ObjectProperty<Optional<Vec>> position = new SimpleObjectProperty<>(Optional.empty());

    private @Nullable Mouse mouse;
    private @Nullable Grab grab;
    private @Nullable Vec panFrom;
    /** Stands in for the tool in hand while a kind is dragged here from the Library. */
    private @Nullable PlaceTool dropping;

    private boolean spaceHeld;

    /** The mouse as last seen, in the viewport's own pixels. */
    private record Mouse(Vec at, boolean shift, boolean alt, boolean shortcut) {}

    /** A drag, with the level and the value that it began on. */
    private record Grab(Drag drag, MouseButton button, OpenLevel level, Level began) {}

    ViewportInput(Viewport viewport, Workspace workspace, Toolbox toolbox) {
        this.viewport = viewport;
        this.workspace = workspace;
        this.toolbox = toolbox;
        viewport.setOnMouseMoved(this::track);
        viewport.setOnMouseExited(event -> leave());
        viewport.setOnMousePressed(this::press);
        viewport.setOnMouseDragged(this::drag);
        viewport.setOnMouseReleased(this::release);
        viewport.setOnScroll(this::scroll);
        viewport.setOnZoom(event -> zoomBy(event.getZoomFactor(), event));
        toolbox.carriedProperty().addListener((property, was, is) -> is.ifPresentOrElse(this::carry, this::leave));
        viewport.addEventHandler(KeyEvent.ANY, this::key);
        viewport.focusedProperty().addListener(unused -> spaceHeld = false);
        toolbox.toolProperty().addListener((property, was, is) -> cancel());
        toolbox.revisionProperty().addListener((property, was, is) -> viewport.redraw());
        // An undo, a delete or a change of tab in mid-drag leaves the drag with nothing to stand on.
        workspace.onChange(() -> {
            if (grab != null
                    && (workspace.current().orElse(null) != grab.level()
                            || !grab.level().level().equals(grab.began()))) {
                cancel();
            }
        });
    }

    ObservableValue<Optional<Vec>> position() {
        return position;
    }

    void paint(OpenLevel level, Overlay overlay) {
        toolbox.paintGizmos(level, overlay);
        if (grab != null) {
            grab.drag().paint(overlay);
        } else {
            Tool tool = dropping == null ? toolbox.tool() : dropping;
            tool.paint(level, mouse == null || isPanning() ? null : pointer(mouse), overlay);
        }
    }

    boolean cancel() {
        Grab cancelled = grab;
        grab = null;
        if (cancelled != null) {
            cancelled.level().endPreview();
        }
        viewMoved();
        return cancelled != null;
    }

    /** Follows the mouse to the part of the level that is now under it. */
    void viewMoved() {
        position.set(Optional.ofNullable(mouse).map(seen -> pointer(seen).at()));
        if (mouse != null) {
            Pointer pointer = pointer(mouse);
            if (grab != null) {
                grab.drag().move(pointer);
            } else if (isPanning()) {
                viewport.setCursor(panFrom == null ? Cursor.OPEN_HAND : Cursor.CLOSED_HAND);
            } else {
                workspace
                        .current()
                        .ifPresent(level -> viewport.setCursor(toolbox.tool().cursor(level, pointer)));
            }
        }
        viewport.redraw();
    }

    private boolean isPanning() {
        return spaceHeld || panFrom != null;
    }

    private Pointer pointer(Mouse seen) {
        View view = viewport.view();
        return new Pointer(
                view.toLevel(seen.at()), view.scale(), toolbox.snap(seen.shortcut()), seen.shift(), seen.alt());
    }

    private Pointer track(MouseEvent event) {
        Mouse seen = new Mouse(
                new Vec(event.getX(), event.getY()), event.isShiftDown(), event.isAltDown(), event.isShortcutDown());
        mouse = seen;
        viewMoved();
        return pointer(seen);
    }

    private void leave() {
        dropping = null;
        if (grab == null) {
            mouse = null;
            viewMoved();
        }
    }

    private void press(MouseEvent event) {
        viewport.requestFocus();
        OpenLevel level = workspace.current().orElse(null);
        if (event.getButton() == MouseButton.MIDDLE || (spaceHeld && event.getButton() == MouseButton.PRIMARY)) {
            panFrom = new Vec(event.getX(), event.getY());
        }
        Pointer pointer = track(event);
        if (level != null && panFrom == null && grab == null) {
            Drag drag = begin(level, pointer, event);
            grab = drag == null ? null : new Grab(drag, event.getButton(), level, level.level());
            toolbox.changed();
        }
    }

    private @Nullable Drag begin(OpenLevel level, Pointer pointer, MouseEvent event) {
        Tool tool = toolbox.tool();
        if (event.getButton() == MouseButton.SECONDARY && tool.usesRightButton(level)) {
            return tool.pressRight(level, pointer);
        }
        if (event.getButton() != MouseButton.PRIMARY
                || (event.getClickCount() == 2 && tool.doubleClick(level, pointer))) {
            return null;
        }
        return toolbox.press(level, pointer);
    }

    private void drag(MouseEvent event) {
        track(event);
        if (panFrom != null) {
            Vec at = new Vec(event.getX(), event.getY());
            viewport.frame(viewport.framingProperty().get().panned(at.minus(panFrom)));
            panFrom = at;
        }
    }

    private void release(MouseEvent event) {
        panFrom = null;
        Pointer pointer = track(event);
        Grab finished = grab;
        if (finished != null && event.getButton() == finished.button()) {
            grab = null;
            finished.drag().release(pointer);
            toolbox.changed();
        }
        if (!viewport.contains(event.getX(), event.getY())) {
            leave();
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown() || event.isControlDown()) {
            zoomBy(Math.pow(2, event.getDeltaY() / SCROLL_PER_DOUBLING), event);
        } else {
            // Some systems turn a Shift+wheel sideways themselves, and some leave it to the program.
            Vec by = event.isShiftDown()
                    ? new Vec(event.getDeltaX() + event.getDeltaY(), 0)
                    : new Vec(event.getDeltaX(), event.getDeltaY());
            viewport.frame(viewport.framingProperty().get().panned(by.times(SCROLL_SPEED)));
        }
        event.consume();
    }

    private void zoomBy(double factor, GestureEvent event) {
        Framing framing = viewport.framingProperty().get();
        viewport.frame(framing.zoomed(framing.zoom() * factor, new Vec(event.getX(), event.getY())));
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.SPACE) {
            spaceHeld = event.getEventType() == KeyEvent.KEY_PRESSED;
            viewMoved();
            event.consume();
        } else if (event.getEventType() == KeyEvent.KEY_PRESSED && event.getCode() == KeyCode.ENTER) {
            workspace
                    .current()
                    .filter(level -> toolbox.offer(level, ToolCommand.CONFIRM) || placeByKey(level))
                    .ifPresent(level -> event.consume());
        } else if (event.getCode().isModifierKey() && grab != null && mouse != null) {
            mouse = new Mouse(mouse.at(), event.isShiftDown(), event.isAltDown(), event.isShortcutDown());
            viewMoved();
            // Alt by itself would take the keyboard to the menu bar.
            event.consume();
        } else if (event.getEventType() == KeyEvent.KEY_PRESSED && !event.isShortcutDown() && !event.isAltDown()) {
            nudge(event);
        }
    }

    /** Stands in for a click in the middle of the view, with a tool that makes something by one click. */
    private boolean placeByKey(OpenLevel level) {
        Tool tool = toolbox.tool();
        if (grab != null || !(tool instanceof PlaceTool || tool instanceof ShapeTool)) {
            return false;
        }
        Pointer middle = pointer(new Mouse(viewport.view().size().times(0.5), false, false, false));
        Optional.ofNullable(tool.press(level, middle)).ifPresent(drag -> drag.release(middle));
        return true;
    }

    private void nudge(KeyEvent event) {
        Vec direction =
                switch (event.getCode()) {
                    case LEFT -> new Vec(-1, 0);
                    case RIGHT -> new Vec(1, 0);
                    case UP -> new Vec(0, -1);
                    case DOWN -> new Vec(0, 1);
                    default -> Vec.ZERO;
                };
        OpenLevel level = workspace.current().orElse(null);
        if (level == null || direction.equals(Vec.ZERO)) {
            return;
        }
        event.consume();
        if (toolbox.tool().nudge(level, direction, event.isShiftDown())) {
            toolbox.changed();
            return;
        }
        if (level.selection().objects().isEmpty()) {
            viewport.frame(viewport.framingProperty().get().panned(direction.times(-viewport.getHeight() / 10)));
            return;
        }
        Set<String> ids = GroupEdits.withDescendants(level.level(), level.catalog(), Picker.editableIds(level));
        Vec by =
                direction.times(event.isShiftDown() ? toolbox.gridSizeProperty().get() : 1);
        level.editAgain("Nudge", before -> ObjectEdits.move(before, level.catalog(), ids, by));
    }

    private void carry(Toolbox.Carried carried) {
        Point2D at = viewport.screenToLocal(
                carried.onScreen().x(), carried.onScreen().y());
        OpenLevel level = workspace.current().orElse(null);
        if (level == null || at == null || !viewport.getLayoutBounds().contains(at)) {
            leave();
            return;
        }
        Mouse seen = new Mouse(new Vec(at.getX(), at.getY()), false, false, carried.free());
        PlaceTool tool = new PlaceTool(carried.kind());
        mouse = seen;
        dropping = tool;
        viewMoved();
        if (carried.released()) {
            Optional.ofNullable(tool.press(level, pointer(seen))).ifPresent(drag -> drag.release(pointer(seen)));
            toolbox.select();
        }
    }
}
