package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.panels.Icons;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.render.View;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Shows the part of a sheet that a page is about, enlarged. The wheel zooms and the middle button pans. */
public final class SheetView extends Region {
    // In screen pixels.
    private static final double PADDING = 10;
    static final double CHECK = 8;
    private static final double REACH = 7;

    private static final double ZOOM_STEP = 1.25;
    private static final double LARGEST_SCALE = 64;
    // Greys between the themes', against which both dark outlines and white show.
    private static final Color UNDER_CHECKS = Color.rgb(128, 138, 156, 0.4);
    private static final Color CHECKS = Color.rgb(128, 138, 156, 0.18);

    private final Canvas canvas = new Canvas();
    private final CanvasPainter painter = new CanvasPainter(canvas);
    private final Label absence = Icons.placeholder("");
    private @Nullable Page page;
    private Page.@Nullable Stroke stroke;
    /** Times the scale at which all of it fits. */
    private double zoom = 1;
    /** From the middle of what is shown to the middle of the view, in the sheet's pixels. */
    private Vec pan = Vec.ZERO;

    private Vec lastMouse = Vec.ZERO;

    SheetView() {
        setId("sprite-sheet");
        setAccessibleText("Sprite sheet");
        setMinSize(80, 80);
        canvas.setManaged(false);
        getChildren().addAll(canvas, absence);
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(event -> release());
        setOnMouseMoved(event -> setCursor(page == null ? Cursor.DEFAULT : page.cursor(pressOf(event))));
        setOnScroll(this::zoomAt);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && stroke != null && page != null) {
                stroke = null;
                page.open.abandon();
                event.consume();
            }
        });
    }

    void show(Page next) {
        if (next != page) {
            page = next;
            stroke = null;
            zoom = 1;
            pan = Vec.ZERO;
        }
        draw();
    }

    /** From the sheet's pixels to this view's. */
    public View view() {
        Box shown = page == null ? new Box(0, 0, 1, 1) : page.shown();
        Vec size = new Vec(getWidth(), getHeight());
        double fit = Math.max(
                1e-3, Math.min((size.x() - 2 * PADDING) / shown.width(), (size.y() - 2 * PADDING) / shown.height()));
        double scale = Math.min(LARGEST_SCALE, (fit < 2 ? fit : Math.floor(fit)) * zoom);
        return new View(shown.centre().plus(pan).minus(size.times(0.5 / scale)), scale, size);
    }

    /** Draws the checks that stand for clear pixels, as far as they are on the canvas. */
    static void drawChecks(GraphicsContext graphics, Box area, double side) {
        graphics.setFill(UNDER_CHECKS);
        graphics.fillRect(area.x(), area.y(), area.width(), area.height());
        graphics.setFill(CHECKS);
        double right = Math.min(area.right(), graphics.getCanvas().getWidth());
        double bottom = Math.min(area.bottom(), graphics.getCanvas().getHeight());
        int firstColumn = (int) Math.max(0, -area.x() / side);
        for (int row = (int) Math.max(0, -area.y() / side); area.y() + row * side < bottom; row++) {
            for (int column = firstColumn + (firstColumn + row) % 2; area.x() + column * side < right; column += 2) {
                double x = Math.rint(area.x() + column * side);
                double y = Math.rint(area.y() + row * side);
                graphics.fillRect(x, y, Math.min(Math.rint(side), right - x), Math.min(Math.rint(side), bottom - y));
            }
        }
    }

    @Override
    protected void layoutChildren() {
        absence.resizeRelocate(0, 0, getWidth(), getHeight());
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            draw();
        }
    }

    private void draw() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        Texture sheet = page == null ? null : page.open.sheet();
        absence.setText(page != null && sheet == null ? page.open.absence() : "");
        if (page == null || sheet == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        View view = view();
        // Checks of half a pixel keep in step with the pixel grid.
        double check = view.scale() >= CHECK ? view.scale() / 2 : CHECK;
        page.forEachPart((source, place) -> {
            Box area = view.toSurface(place);
            drawChecks(graphics, area, check);
            if (view.scale() < 1) {
                painter.drawSmoothImage(sheet, source, area, false, false);
            } else {
                painter.drawImage(sheet, source, area, false, false);
            }
        });
        page.paint(new SheetMarks(graphics, view));
    }

    private void press(MouseEvent event) {
        requestFocus();
        lastMouse = at(event);
        if (event.getButton() != MouseButton.MIDDLE && stroke == null && page != null && page.open.sheet() != null) {
            stroke = page.press(pressOf(event));
            drag(event);
        }
    }

    private void drag(MouseEvent event) {
        if (stroke != null) {
            stroke.move(view().toLevel(at(event)));
        } else if (event.isMiddleButtonDown()) {
            panTo(pan.plus(lastMouse.minus(at(event)).times(1 / view().scale())));
        }
        lastMouse = at(event);
    }

    private void release() {
        Page.Stroke ended = stroke;
        stroke = null;
        if (ended != null) {
            ended.release();
        }
    }

    private void zoomAt(ScrollEvent event) {
        Vec mouse = new Vec(event.getX(), event.getY());
        Vec before = view().toLevel(mouse);
        if (event.getDeltaY() < 0 || (event.getDeltaY() > 0 && view().scale() < LARGEST_SCALE)) {
            zoom = Math.max(1, zoom * Math.pow(ZOOM_STEP, Math.signum(event.getDeltaY())));
            panTo(zoom == 1 ? Vec.ZERO : pan.plus(before.minus(view().toLevel(mouse))));
        }
        event.consume();
    }

    /** Keeps some of the sheet in view. */
    private void panTo(Vec wanted) {
        Box shown = page == null ? new Box(0, 0, 0, 0) : page.shown();
        pan = new Vec(
                Math.max(-shown.width() / 2, Math.min(shown.width() / 2, wanted.x())),
                Math.max(-shown.height() / 2, Math.min(shown.height() / 2, wanted.y())));
        draw();
    }

    private Page.Press pressOf(MouseEvent event) {
        return new Page.Press(
                view().toLevel(at(event)),
                REACH / view().scale(),
                event.getButton() == MouseButton.SECONDARY,
                event.isShiftDown(),
                event.isAltDown());
    }

    private static Vec at(MouseEvent event) {
        return new Vec(event.getX(), event.getY());
    }
}
