package dev.ledge.editor.viewport;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.runtime.color.ColorVision;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.render.LevelIndex;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows the level in front, through the runtime's renderer. It draws only after something has changed. */
public final class Viewport extends Region {
    /** From far away, more outlines than this would only be a slow blur. */
    private static final int MOST_FAR_OUTLINES = 1000;

    private final Workspace workspace;
    private final Toolbox toolbox;
    private final Canvas canvas = new Canvas();
    private final CanvasPainter painter = new CanvasPainter(canvas);
    private final Map<OpenLevel, Chosen> framings = new WeakHashMap<>();
    private final ReadOnlyObjectWrapper<Framing> framing = new ReadOnlyObjectWrapper<>(new Framing(Vec.ZERO, 1));
    private final ObjectProperty<ColorVision> vision = new SimpleObjectProperty<>(ColorVision.NORMAL);
    private final VisionFilter visionFilter = new VisionFilter();
    private final ViewportInput input;
    private final NextFrame nextFrame = new NextFrame(this::draw);

    private final BooleanProperty animateTiles = new SimpleBooleanProperty();
    private final PauseTransition nextTileFrame = new PauseTransition(Duration.millis(50));
    private final long started = System.nanoTime();

    private final List<Painting> paintings = new ArrayList<>();
    private @Nullable Painting picture;
    private @Nullable OpenLevel drawn;
    private @Nullable Renderer renderer;

    /** A framing, and the level's bounds and the viewport's size when it was chosen. */
    private record Chosen(Framing framing, Box level, Vec size) {}

    public Viewport(Workspace workspace, Toolbox toolbox) {
        this.workspace = workspace;
        this.toolbox = toolbox;
        setId("viewport");
        setAccessibleText("Level viewport");
        setFocusTraversable(true);
        setMinSize(0, 0);
        canvas.setManaged(false);
        getChildren().addAll(canvas, VisionFilter.badge(vision));
        input = new ViewportInput(this, workspace, toolbox);
        workspace.onChange(this::followLevel);
        nextTileFrame.setOnFinished(event -> redraw());
        Stream.of(toolbox.toolProperty(), toolbox.showGridProperty(), toolbox.gridSizeProperty(), vision, animateTiles)
                .forEach(property -> property.addListener((observable, was, is) -> redraw()));
    }

    public ReadOnlyObjectProperty<Framing> framingProperty() {
        return framing.getReadOnlyProperty();
    }

    /** Whose eyes the level is shown through. The editor's own marks keep their colours. */
    public ObjectProperty<ColorVision> visionProperty() {
        return vision;
    }

    /** Whether animated tiles play while the level is edited. */
    public BooleanProperty animateTilesProperty() {
        return animateTiles;
    }

    /** Where the mouse is in the level; empty while it is outside the viewport. */
    public ObservableValue<Optional<Vec>> cursorPosition() {
        return input.position();
    }

    public View view() {
        return new View(framing.get().origin(), framing.get().zoom(), size());
    }

    /** Steps to the next round zoom, around the mouse if it is here. */
    public void zoom(boolean in) {
        zoomTo(framing.get().step(in));
    }

    public void zoomTo(double zoom) {
        frame(framing.get()
                .zoomed(zoom, cursorPosition().getValue().map(view()::toSurface).orElse(size().times(0.5))));
    }

    /** Lays a control over the top of the level, in the middle. */
    public void addBanner(Region banner) {
        banner.layoutXProperty()
                .bind(widthProperty().subtract(banner.widthProperty()).divide(2));
        banner.setLayoutY(8);
        banner.addEventHandler(MouseEvent.ANY, Event::consume);
        getChildren().add(banner);
    }

    /** Shows the whole level. */
    public void fit() {
        workspace
                .current()
                .ifPresent(level -> frame(Framing.fitting(level.scene().bounds(), size())));
    }

    /** Brings the selection to the middle, unless some of it is in view. */
    public void revealSelection() {
        workspace.current().ifPresent(level -> {
            List<Box> boxes =
                    level.selectedObjects().stream().map(level.catalog()::box).toList();
            if (!boxes.isEmpty() && boxes.stream().noneMatch(view().visible()::overlaps)) {
                frame(framing.get().centredOn(boxes.get(0).centre(), size()));
            }
        });
    }

    /** Abandons a drag in progress. Says whether there was one. */
    public boolean cancelDrag() {
        return input.cancel();
    }

    /** Asks for one drawing in the next frame, however often it is called before then. */
    public void redraw() {
        nextFrame.start();
    }

    /** Draws this, such as a running game, in the place of the level; null brings the level back. */
    public void setPicture(@Nullable Painting newPicture) {
        picture = newPicture;
        redraw();
    }

    /** Draws this over the level and the grid, and under the selection and the tools' marks. */
    public void addPainting(Painting painting) {
        paintings.add(painting);
    }

    Toolbox toolbox() {
        return toolbox;
    }

    /** Shows another part of the level in front. */
    public void frame(Framing next) {
        workspace
                .current()
                .ifPresent(level ->
                        framings.put(level, new Chosen(next, level.scene().bounds(), size())));
        framing.set(next);
        input.viewMoved();
        redraw();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            draw();
        }
    }

    private Vec size() {
        return new Vec(getWidth(), getHeight());
    }

    /** Until the designer touches the level, it follows the window, which may still be finding its size. */
    private Framing framingOf(OpenLevel level) {
        Chosen chosen = framings.get(level);
        return chosen == null
                ? Framing.opening(level.scene().bounds(), size())
                : chosen.framing().resized(chosen.level(), chosen.size(), size());
    }

    private void followLevel() {
        workspace.current().ifPresent(level -> {
            if (level == drawn
                    && !(level.undoLabels().isEmpty() && level.selection().equals(Selection.NONE))) {
                framings.computeIfAbsent(
                        level, unused -> new Chosen(framing.get(), level.scene().bounds(), size()));
            }
            framing.set(framingOf(level));
        });
        redraw();
    }

    /** Hatches what the game does not show, and outlines the selection. A crowded layer has its hatching drawn with it. */
    private void markObjects(OpenLevel level, View view, Marks marks) {
        LevelIndex index = level.index();
        Set<String> selection = level.selection().objects();
        List<Placed> selected = new ArrayList<>();
        for (ObjectLayer layer : index.level().objectLayers()) {
            if (index.isCrowded(layer, view)) {
                selection.stream()
                        .limit(MOST_FAR_OUTLINES)
                        .map(id -> index.find(layer, id))
                        .filter(Objects::nonNull)
                        .forEach(selected::add);
                continue;
            }
            for (Placed placed : index.objectsIn(layer.id(), view.visible())) {
                if (layer.visible() && placed.look().unseen()) {
                    marks.unseen(placed, level.catalog());
                }
                if (selection.contains(placed.id())) {
                    selected.add(placed);
                }
            }
        }
        selected.forEach(marks::selected);
    }

    private void draw() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        OpenLevel level = workspace.current().orElse(null);
        OpenLevel before = drawn;
        drawn = level;
        if (level == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        Level scene = level.index().level();
        framing.set(framingOf(level));
        View view = view();
        if (renderer == null || level != before) {
            renderer = new Renderer(painter, level.assets());
        }
        if (picture == null) {
            renderer.drawLevel(level.index(), view, animateTiles.get() ? (System.nanoTime() - started) / 1e9 : 0);
        } else {
            picture.paint(level, graphics, renderer, view);
        }
        if (animateTiles.get() && renderer.hasDrawnAnimatedTiles()) {
            nextTileFrame.playFromStart();
        }
        visionFilter.apply(canvas, vision.get());

        Marks marks = new Marks(graphics, renderer, view);
        if (toolbox.drawsGrid()) {
            marks.grid(scene.bounds(), toolbox.gridSizeProperty().get());
        }
        marks.levelEdge(scene.bounds());
        paintings.forEach(painting -> painting.paint(level, graphics, renderer, view));

        markObjects(level, view, marks);
        input.paint(level, marks);
    }

    /** Puts a point of the level in the middle of the view. */
    public void centreOn(Vec point) {
        frame(framing.get().centredOn(point, size()));
    }
}
