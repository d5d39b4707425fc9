package dev.ledge.editor.viewport;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.tools.GuideGizmo;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.render.View;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** A scale along the top or the left of the viewport. It marks the mouse and the selection, and guides are dragged out of it. */
final class LevelRuler extends Region {
    // In screen pixels.
    static final double THICKNESS = 16;
    private static final double LEAST_LABEL_GAP = 56;
    private static final int TICKS_PER_LABEL = 4;

    private final Viewport viewport;
    private final Workspace workspace;
    private final boolean across;
    private final Canvas canvas = new Canvas();
    /** Unseen shapes that the stylesheet fills, from which the theme's colours are read. */
    private final Rectangle ink = swatch("ruler-ink");

    private final Rectangle accent = swatch("ruler-accent");

    private final NextFrame nextFrame = new NextFrame(this::draw);

    private @Nullable Selection measured;
    private @Nullable Level measuredIn;
    private Optional<Box> selected = Optional.empty();

    LevelRuler(Viewport viewport, Workspace workspace, boolean across) {
        this.viewport = viewport;
        this.workspace = workspace;
        this.across = across;
        setId(across ? "ruler-across" : "ruler-down");
        getStyleClass().add("level-ruler");
        setAccessibleText(across ? "Top ruler" : "Left ruler");
        setMinSize(across ? 0 : THICKNESS, across ? THICKNESS : 0);
        setPrefSize(getMinWidth(), getMinHeight());
        setCursor(across ? Cursor.V_RESIZE : Cursor.H_RESIZE);
        canvas.setManaged(false);
        getChildren().addAll(canvas, ink, accent);
        visibleProperty().bind(viewport.toolbox().showRulersProperty());
        managedProperty().bind(visibleProperty());
        Stream.of(
                        viewport.framingProperty(),
                        viewport.cursorPosition(),
                        ink.fillProperty(),
                        accent.fillProperty(),
                        visibleProperty())
                .forEach(property -> property.addListener((observable, was, is) -> redraw()));
        workspace.onChange(this::redraw);
        setOnMouseDragged(event -> workspace.current().ifPresent(level -> level.preview(dropping(event))));
        setOnMouseReleased(event -> workspace.current().ifPresent(level -> level.edit("Add guide", dropping(event))));
        Tooltip.install(this, new Tooltip("Drag a guide out of the ruler"));
    }

    private void redraw() {
        if (isVisible()) {
            nextFrame.start();
        }
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            redraw();
        }
    }

    private void draw() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        View view = viewport.view();
        graphics.save();
        if (!across) {
            // From here on x runs up the ruler, so that numbers read from the bottom.
            graphics.rotate(-90);
        }
        graphics.setFill(accent.getFill());
        graphics.setGlobalAlpha(0.25);
        workspace.current().flatMap(this::selectedBox).ifPresent(box -> {
            double start = place(view, along(box.topLeft()));
            double end = place(view, across ? box.right() : box.bottom());
            graphics.fillRect(Math.min(start, end), 0, Math.abs(end - start), THICKNESS);
        });
        graphics.setGlobalAlpha(1);
        viewport.cursorPosition().getValue().ifPresent(mouse -> tick(graphics, view, along(mouse), THICKNESS));
        drawScale(graphics, view);
        graphics.restore();
    }

    /** Steps are powers of two, so that they fall on the grid. */
    private void drawScale(GraphicsContext graphics, View view) {
        double labelStep = Math.pow(2, Math.ceil(Math.log(LEAST_LABEL_GAP / view.scale()) / Math.log(2)));
        double step = labelStep / TICKS_PER_LABEL;
        Box shown = view.visible();
        graphics.setFill(ink.getFill());
        graphics.setFont(Font.font(9));
        graphics.setTextAlign(across ? TextAlignment.LEFT : TextAlignment.RIGHT);
        for (long i = (long) Math.floor(along(shown.topLeft()) / labelStep) * TICKS_PER_LABEL;
                i * step < (across ? shown.right() : shown.bottom());
                i++) {
            boolean labelled = i % TICKS_PER_LABEL == 0;
            tick(graphics, view, i * step, labelled ? THICKNESS - 4 : 3);
            if (labelled) {
                graphics.fillText(Names.number(i * step), place(view, i * step) + (across ? 3 : -3), 10);
            }
        }
    }

    private void tick(GraphicsContext graphics, View view, double position, double length) {
        graphics.fillRect(place(view, position) - (across ? 0 : 1), THICKNESS - length, 1, length);
    }

    private double place(View view, double position) {
        double pixel = along(view.toSurface(new Box(position, position, 0, 0)).topLeft());
        return across ? pixel : -pixel;
    }

    private double along(Vec point) {
        return across ? point.x() : point.y();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing levels would read them.
    private Optional<Box> selectedBox(OpenLevel level) {
        if (measuredIn != level.index().level() || measured != level.selection()) {
            measuredIn = level.index().level();
            measured = level.selection();
            selected = level.selection().objects().size() > Reshaping.MOST_FRAMED
                    ? Optional.empty()
                    : Reshaping.of(level).frame(level.selection().objects()).map(Footprint::bounds);
        }
        return selected;
    }

    private UnaryOperator<Level> dropping(MouseEvent event) {
        View view = viewport.view();
        Point2D at = viewport.sceneToLocal(event.getSceneX(), event.getSceneY());
        Pointer pointer = new Pointer(
                view.toLevel(new Vec(at.getX(), at.getY())),
                view.scale(),
                viewport.toolbox().snap(event.isShortcutDown()),
                false,
                false);
        return level -> GuideGizmo.dropping(level, !across, pointer, view.visible());
    }

    private static Rectangle swatch(String styleClass) {
        Rectangle swatch = new Rectangle();
        swatch.getStyleClass().add(styleClass);
        swatch.setManaged(false);
        return swatch;
    }
}
