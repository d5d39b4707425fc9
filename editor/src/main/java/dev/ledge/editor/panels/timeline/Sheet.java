package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.editor.viewport.NextFrame;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/**
 * The canvas of tracks and keys. It draws only the rows in view, and only after a change, so its cost does not grow
 * with the timeline.
 */
public final class Sheet extends Region {
    /** The fewest frames that fitting shows. */
    private static final double LEAST_FITTED = 60;

    private static final double BAR = 9;

    final Grid grid = new Grid();

    /** The indices of the tracks whose names were clicked. */
    final Set<Integer> picked = new HashSet<>();

    final BooleanProperty showsCurves = new SimpleBooleanProperty();
    final BooleanProperty onlySelected = new SimpleBooleanProperty();
    final Ruler ruler;
    final TrackNames names;
    private final TimelineSession session;
    private final DopeSheet dopeSheet;
    private final CurveEditor curves;
    private final Canvas canvas = new Canvas();
    private final Font font = Font.font(11.5);
    private final Ink ink = new Ink(this::redraw);
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final NextFrame nextFrame = new NextFrame(this::draw);
    private @Nullable SheetDrag drag;
    private List<Object> subject = List.of();
    private int trackCount;

    /** Whether the zoom still follows the panel's width, as it does until the designer zooms or pans. */
    private boolean fitted = true;

    Sheet(TimelineSession session) {
        this.session = session;
        ruler = new Ruler(session, grid);
        names = new TrackNames(session, grid, picked);
        dopeSheet = new DopeSheet(session, grid);
        curves = new CurveEditor(session, grid, picked);
        setId("timeline-sheet");
        setAccessibleText("Tracks and keys");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        canvas.setManaged(false);
        down.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(ink, canvas, across, down);
        across.valueProperty().addListener((property, was, is) -> {
            grid.startAt(is.doubleValue());
            redraw();
        });
        down.valueProperty().addListener((property, was, is) -> {
            grid.scrollTo(is.doubleValue());
            redraw();
        });
        showsCurves.addListener((property, was, is) -> follow());
        onlySelected.addListener((property, was, is) -> follow());
        session.onChange(this::follow);
    }

    /** Where a frame lies on the ruler, in the sheet's own pixels. */
    public Vec placeOf(double frame) {
        return new Vec(grid.x(frame), Grid.RULER - 5);
    }

    /** Where a key is drawn, in the sheet's own pixels. */
    public Optional<Vec> placeOf(KeyRef key) {
        return session.timeline().flatMap(timeline -> view().placeOf(timeline, key));
    }

    /** Draws now what would be drawn in the next frame. */
    public void draw() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        Timeline timeline = session.timeline().orElse(null);
        if (timeline == null || getScene() == null || grid.width <= Grid.NAMES) {
            return;
        }
        fitCurves(timeline);
        graphics.setFont(font);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setFill(ink.of(Ink.Role.PAPER));
        graphics.fillRect(0, 0, grid.width, grid.height);
        ruler.paintBehind(graphics, ink);
        if (grid.tracks.isEmpty()) {
            graphics.setFill(ink.of(Ink.Role.MUTED));
            graphics.fillText(
                    timeline.tracks().isEmpty()
                            ? "Select something, then press the diamond beside a field in the Inspector."
                            : "What is selected has no tracks here.",
                    Grid.NAMES + 24,
                    Grid.RULER + 20);
        } else {
            view().paint(graphics, ink, timeline);
        }
        if (drag != null) {
            drag.paint(graphics, ink);
        }
        ruler.paint(graphics, ink, timeline);
        names.paint(graphics, ink, timeline, showsCurves.get());
        ruler.paintCorner(graphics, ink, timeline);
    }

    KeyView view() {
        return showsCurves.get() ? curves : dopeSheet;
    }

    @Nullable
    SheetDrag drag() {
        return drag;
    }

    void setDrag(@Nullable SheetDrag newDrag) {
        drag = newDrag;
        viewMoved();
    }

    /** Shows the whole timeline, with room to key beyond its end. */
    void fit() {
        fitted = true;
        grid.fit(Math.max(LEAST_FITTED, 1.1 * session.length()));
        viewMoved();
    }

    void zoom(double factor, double x) {
        fitted = false;
        grid.zoomBy(factor, x);
        viewMoved();
    }

    void zoom(double factor) {
        zoom(factor, Math.max(Grid.NAMES, Math.min(grid.width, grid.x(session.frame()))));
    }

    /** Drags the view by so many pixels. */
    void pan(double x, double y) {
        fitted &= x == 0;
        grid.startAt(grid.start() - x / grid.zoom());
        grid.scrollTo(grid.top() - y);
        viewMoved();
    }

    void revealPlayhead() {
        if (session.frame() < grid.start() || session.frame() > grid.start() + grid.framesInView()) {
            grid.startAt(session.frame() - grid.framesInView() / 2);
            viewMoved();
        }
    }

    void redraw() {
        nextFrame.start();
    }

    @Override
    protected void layoutChildren() {
        double width = Math.max(0, getWidth() - BAR);
        double height = Math.max(0, getHeight() - BAR);
        across.resizeRelocate(Grid.NAMES, height, Math.max(0, width - Grid.NAMES), BAR);
        down.resizeRelocate(width, Grid.RULER, BAR, Math.max(0, height - Grid.RULER));
        if (width != grid.width || height != grid.height) {
            grid.width = width;
            grid.height = height;
            canvas.setWidth(width);
            canvas.setHeight(height);
            if (fitted) {
                fit();
            }
            viewMoved();
            draw();
        }
    }

    private void follow() {
        int count = session.timeline().map(timeline -> timeline.tracks().size()).orElse(0);
        grid.tracks = listed(count);
        List<Object> now = List.of(session.level(), session.chosen());
        if (!now.equals(subject)) {
            subject = now;
            drag = null;
            picked.clear();
            grid.scrollTo(0);
            fit();
        } else if (count != trackCount) {
            picked.clear();
            if (count > trackCount) {
                grid.reveal(grid.tracks.size() - 1);
            }
        }
        trackCount = count;
        viewMoved();
    }

    private List<Integer> listed(int count) {
        Selection selection = session.level().map(OpenLevel::selection).orElse(Selection.NONE);
        if (!onlySelected.get() || session.isOfKind()) {
            return IntStream.range(0, count).boxed().toList();
        }
        List<Track> tracks = session.timeline().map(Timeline::tracks).orElse(List.of());
        return IntStream.range(0, count)
                .filter(index -> belongsTo(selection, tracks.get(index)))
                .boxed()
                .toList();
    }

    /** Events go with the level, which is what no selection stands for. */
    private static boolean belongsTo(Selection selection, Track track) {
        return switch (track.isEvents() ? Track.Scope.LEVEL : track.scope()) {
            case LEVEL -> selection.equals(Selection.NONE);
            case LAYER -> track.target().equals(selection.layer());
            case OBJECT -> selection.objects().contains(track.target());
        };
    }

    /** The range of values holds still during a drag, or the keys would slip from under the mouse. */
    private void fitCurves(Timeline timeline) {
        if (drag == null && showsCurves.get()) {
            curves.fit(timeline);
        }
    }

    private void viewMoved() {
        grid.scrollTo(grid.top());
        double start = grid.start();
        double top = grid.top();
        span(across, start, Math.max(start, 1.1 * session.length() - grid.framesInView()), grid.framesInView());
        span(down, top, grid.mostTop(), grid.height - Grid.RULER);
        redraw();
    }

    private static void span(ScrollBar bar, double value, double most, double inView) {
        bar.setVisible(most > 1e-6);
        bar.setMax(Math.max(most, 1e-6));
        bar.setVisibleAmount(most * inView / Math.max(1e-6, most + inView));
        bar.setBlockIncrement(inView);
        bar.setUnitIncrement(inView / 8);
        bar.setValue(value);
    }
}
