package dev.ledge.editor.panels.minimap;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.LatestJob;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import java.util.concurrent.Executor;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The whole level, with a frame around what the viewport shows. A click or a drag goes there. It draws in the background. */
public final class MinimapPanel extends Region {
    private static final double MARGIN = 6;
    /** How much of the view an arrow key moves it by. */
    private static final double KEY_STRIDE = 0.5;

    private final Workspace workspace;
    private final Viewport viewport;
    private final LatestJob job;
    private final ImageView picture = new ImageView();
    private final Region frame = new Region();
    private final Label empty = Icons.placeholder("Open a level to see all of it here.");
    private @Nullable Sheet sheet;
    private @Nullable Level wanted;
    /** From the mouse to the middle of the view, in level pixels, during a drag. */
    private Vec grip = Vec.ZERO;

    /** The map of one level at one size. */
    private record Sheet(OpenLevel level, Box bounds, double scale, Sketcher sketcher, WritableImage image) {}

    public MinimapPanel(Workspace workspace, Viewport viewport, Executor background) {
        this.workspace = workspace;
        this.viewport = viewport;
        job = new LatestJob(background);
        setId("minimap");
        getStyleClass().add("minimap");
        setAccessibleText("Minimap. The arrow keys move the view.");
        setFocusTraversable(true);
        frame.getStyleClass().add("view-frame");
        frame.setManaged(false);
        picture.setManaged(false);
        getChildren().addAll(picture, frame, empty);
        setOnMousePressed(event -> {
            Vec at = levelPoint(event);
            Box view = viewport.view().visible();
            grip = view.contains(at) ? view.centre().minus(at) : Vec.ZERO;
            goTo(event);
        });
        setOnMouseDragged(this::goTo);
        setOnScroll(event -> {
            if (event.getDeltaY() != 0) {
                viewport.zoom(event.getDeltaY() > 0);
            }
        });
        setOnKeyPressed(this::key);
        workspace.onChange(this::follow);
        sceneProperty().subscribe(this::redraw);
        viewport.framingProperty().subscribe(this::placeFrame);
        viewport.layoutBoundsProperty().subscribe(this::placeFrame);
    }

    /** Draws all of it again, for when images have arrived. */
    public void redraw() {
        sheet = null;
        follow();
    }

    @Override
    protected void layoutChildren() {
        layoutInArea(empty, 0, 0, getWidth(), getHeight(), 0, HPos.CENTER, VPos.CENTER);
        follow();
    }

    private void follow() {
        OpenLevel level = workspace.current().orElse(null);
        empty.setVisible(level == null);
        frame.setVisible(level != null);
        if (level == null || getScene() == null || getWidth() < 3 * MARGIN || getHeight() < 3 * MARGIN) {
            // Lets go of its copy of the level's index too.
            sheet = null;
            picture.setImage(null);
            return;
        }
        // What a drag would make of the level is left out, so that the map is drawn once, at its end.
        Level scene = level.project().scene(level.level());
        Sheet current = sheetFor(level, scene.bounds());
        if (!current.equals(sheet) || !scene.equals(wanted)) {
            sheet = current;
            wanted = scene;
            job.run(() -> current.sketcher().draw(scene), patch -> patch.ifPresent(pixels -> show(current, pixels)));
        }
        picture.setFitWidth(scene.bounds().width() * fitting(scene.bounds()));
        picture.setFitHeight(scene.bounds().height() * fitting(scene.bounds()));
        picture.relocate(
                snapPositionX((getWidth() - picture.getFitWidth()) / 2),
                snapPositionY((getHeight() - picture.getFitHeight()) / 2));
        placeFrame();
    }

    private Sheet sheetFor(OpenLevel level, Box bounds) {
        double scale = fitting(bounds)
                * (getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX());
        if (sheet != null && sheet.level() == level && sheet.bounds().equals(bounds) && sheet.scale() == scale) {
            return sheet;
        }
        int width = (int) Math.max(1, Math.rint(bounds.width() * scale));
        int height = (int) Math.max(1, Math.rint(bounds.height() * scale));
        return new Sheet(
                level,
                bounds,
                scale,
                new Sketcher(level.assets(), width, height, scale),
                new WritableImage(width, height));
    }

    private void show(Sheet drawn, Sketcher.Patch patch) {
        drawn.image()
                .getPixelWriter()
                .setPixels(
                        patch.x(),
                        patch.y(),
                        patch.width(),
                        patch.height(),
                        PixelFormat.getIntArgbInstance(),
                        patch.argb(),
                        0,
                        patch.width());
        if (sheet != null && sheet.level() == drawn.level()) {
            picture.setImage(drawn.image());
        }
    }

    /** Panel pixels per level pixel. */
    private double fitting(Box bounds) {
        return Math.min((getWidth() - 2 * MARGIN) / bounds.width(), (getHeight() - 2 * MARGIN) / bounds.height());
    }

    private void placeFrame() {
        if (sheet != null) {
            Box view = viewport.view().visible();
            double scale = fitting(sheet.bounds());
            // Kept within the panel, so that it is seen even when the whole level is in view.
            double left = Math.max(1, picture.getLayoutX() + view.x() * scale);
            double top = Math.max(1, picture.getLayoutY() + view.y() * scale);
            double right = Math.min(getWidth() - 1, picture.getLayoutX() + view.right() * scale);
            double bottom = Math.min(getHeight() - 1, picture.getLayoutY() + view.bottom() * scale);
            frame.resizeRelocate(
                    Math.rint(left),
                    Math.rint(top),
                    Math.rint(Math.max(MARGIN, right - left)),
                    Math.rint(Math.max(MARGIN, bottom - top)));
        }
    }

    private Vec levelPoint(MouseEvent event) {
        return new Vec(event.getX() - picture.getLayoutX(), event.getY() - picture.getLayoutY())
                .times(sheet == null ? 1 : 1 / fitting(sheet.bounds()));
    }

    private void goTo(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY) {
            goTo(levelPoint(event).plus(grip));
        }
    }

    private void goTo(Vec point) {
        if (sheet != null) {
            viewport.centreOn(new Vec(
                    Math.max(0, Math.min(sheet.bounds().width(), point.x())),
                    Math.max(0, Math.min(sheet.bounds().height(), point.y()))));
        }
    }

    private void key(KeyEvent event) {
        Box view = viewport.view().visible();
        Vec stride =
                switch (event.getCode()) {
                    case LEFT -> new Vec(-view.width(), 0);
                    case RIGHT -> new Vec(view.width(), 0);
                    case UP -> new Vec(0, -view.height());
                    case DOWN -> new Vec(0, view.height());
                    default -> Vec.ZERO;
                };
        if (!stride.equals(Vec.ZERO)) {
            goTo(view.centre().plus(stride.times(KEY_STRIDE)));
            event.consume();
        }
    }
}
