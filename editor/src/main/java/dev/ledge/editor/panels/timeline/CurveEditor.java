package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.animation.Bezier;
import dev.ledge.runtime.animation.Channel;
import dev.ledge.runtime.animation.Easings;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;

/**
 * Shows numbers as curves over time: those of the picked tracks, or else of the rows in view. The stretches on either
 * side of a selected key have Bézier handles.
 */
final class CurveEditor implements KeyView {
    private static final List<Ink.Role> COLORS =
            List.of(Ink.Role.ACCENT, Ink.Role.GREEN, Ink.Role.PURPLE, Ink.Role.LABEL);

    /** In pixels: between samples of a curve, and above and below the curves. */
    private static final double SAMPLE = 2;

    private static final double MARGIN = 14;

    /** With more keys selected, handles would hide the curves. */
    private static final int MOST_WITH_HANDLES = 32;

    private final TimelineSession session;
    private final Grid grid;
    private final Set<Integer> picked;
    private double low;
    private double high = 1;

    /** One handle of the way into a key, which runs from {@code start} to {@code end} on the sheet. */
    private record Handle(KeyRef key, Bezier curve, boolean second, Vec start, Vec end) {
        Vec anchor() {
            return second ? end : start;
        }

        Vec place() {
            return new Vec(
                    start.x() + (end.x() - start.x()) * (second ? curve.x2() : curve.x1()),
                    start.y() + (end.y() - start.y()) * (second ? curve.y2() : curve.y1()));
        }

        /** Between equal values a handle has no height to take, and keeps its own. */
        Bezier movedTo(double x, double y) {
            double across = (x - start.x()) / (end.x() - start.x());
            double up = Math.abs(end.y() - start.y()) < 1
                    ? (second ? curve.y2() : curve.y1())
                    : (y - start.y()) / (end.y() - start.y());
            return second
                    ? new Bezier(curve.x1(), curve.y1(), across, up)
                    : new Bezier(across, up, curve.x2(), curve.y2());
        }
    }

    CurveEditor(TimelineSession session, Grid grid, Set<Integer> picked) {
        this.session = session;
        this.grid = grid;
        this.picked = picked;
    }

    static Ink.Role colorOf(int track) {
        return COLORS.get(track % COLORS.size());
    }

    /** Chooses the range of values so that the curves and their handles fill the height. */
    void fit(Timeline timeline) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int track : shown(timeline)) {
            keysOf(timeline, track).forEach(key -> range.accept(Track.VALUE.get(key)));
            Arrays.stream(samples(timeline, track, 4 * SAMPLE)).forEach(range);
        }
        handles(timeline).forEach(handle -> range.accept(value(handle.place().y())));
        if (range.getCount() > 0) {
            double spare = range.getMax() - range.getMin() < 1e-6 ? Math.max(1, Math.abs(range.getMax()) / 4) : 0;
            low = range.getMin() - spare;
            high = range.getMax() + spare;
        }
    }

    @Override
    public void paint(GraphicsContext graphics, Ink ink, Timeline timeline) {
        List<Integer> shown = shown(timeline);
        if (shown.isEmpty()) {
            graphics.setFill(ink.of(Ink.Role.MUTED));
            graphics.fillText(
                    "Pick a track of numbers at the left to see its curve.", Grid.NAMES + 24, Grid.RULER + 20);
            return;
        }
        paintScale(graphics, ink);
        for (int track : shown) {
            graphics.setStroke(ink.of(colorOf(track)));
            graphics.setLineWidth(1.5);
            graphics.beginPath();
            double[] values = samples(timeline, track, SAMPLE);
            for (int i = 0; i < values.length; i++) {
                graphics.lineTo(Grid.NAMES + i * SAMPLE, y(values[i]));
            }
            graphics.stroke();
            for (Props key : keysOf(timeline, track)) {
                boolean selected = session.selected().contains(new KeyRef(track, Track.FRAME.get(key)));
                Vec place = place(key);
                if (place.x() > Grid.NAMES - REACH && place.x() < grid.width + REACH) {
                    graphics.setFill(ink.of(selected ? Ink.Role.TEXT : colorOf(track)));
                    KeyView.diamond(graphics, place.x(), place.y(), selected ? 6.5 : 5);
                }
            }
        }
        graphics.setStroke(ink.of(Ink.Role.TEXT));
        graphics.setFill(ink.of(Ink.Role.PAPER));
        graphics.setLineWidth(1);
        for (Handle handle : handles(timeline)) {
            Vec place = handle.place();
            graphics.strokeLine(handle.anchor().x(), handle.anchor().y(), place.x(), place.y());
            graphics.fillOval(place.x() - 3.5, place.y() - 3.5, 7, 7);
            graphics.strokeOval(place.x() - 3.5, place.y() - 3.5, 7, 7);
        }
    }

    @Override
    public Optional<Vec> placeOf(Timeline timeline, KeyRef key) {
        return key.in(timeline).map(this::place);
    }

    @Override
    public Stream<KeyRef> keysIn(Timeline timeline, Box area) {
        return shown(timeline).stream()
                .flatMap(track -> keysOf(timeline, track).stream()
                        .filter(key -> area.contains(place(key)))
                        .map(key -> new KeyRef(track, Track.FRAME.get(key))));
    }

    @Override
    public Optional<SheetDrag> pressHandle(Timeline timeline, MouseEvent press) {
        Vec at = new Vec(press.getX(), press.getY());
        Set<KeyRef> selected = session.selected();
        return handles(timeline).stream()
                .filter(handle -> handle.place().minus(at).length()
                        <= Math.min(REACH, handle.anchor().minus(at).length()))
                .findFirst()
                .map(handle -> SheetDrag.editing(
                        session,
                        "Shape curve",
                        press,
                        (before, mouse) -> new KeyEdits.Result(
                                KeyEdits.change(
                                                before,
                                                Set.of(handle.key()),
                                                key -> KeyEdits.shaped(key, handle.movedTo(mouse.getX(), mouse.getY())))
                                        .timeline(),
                                selected)));
    }

    /** In round steps about as fine as a pixel. */
    @Override
    public double rise(double pixels) {
        double step = Grid.roundStep(perPixel() / 2);
        return Math.rint(-pixels * perPixel() / step) * step;
    }

    @Override
    public int trackAt(Timeline timeline, Vec place) {
        return shown(timeline).stream()
                .min(Comparator.comparingDouble(track ->
                        Math.abs(y(valuesOf(timeline, track).applyAsDouble(grid.frame(place.x()))) - place.y())))
                .orElse(-1);
    }

    private List<Integer> shown(Timeline timeline) {
        Stream<Integer> wanted = picked.isEmpty()
                ? grid.rowsInView().mapToObj(grid.tracks::get)
                : grid.tracks.stream().filter(picked::contains);
        return wanted.filter(track -> session.channel(timeline.tracks().get(track))
                        .filter(channel -> channel.at(0, catalog()) instanceof Value.Num)
                        .isPresent())
                .toList();
    }

    private List<Handle> handles(Timeline timeline) {
        List<Handle> handles = new ArrayList<>();
        Set<KeyRef> selected = session.selected().size() > MOST_WITH_HANDLES ? Set.of() : session.selected();
        for (int track : shown(timeline)) {
            List<Props> keys = keysOf(timeline, track);
            for (int i = 1; i < keys.size(); i++) {
                KeyRef key = new KeyRef(track, Track.FRAME.get(keys.get(i)));
                double before = Track.FRAME.get(keys.get(i - 1));
                if ((selected.contains(key) || selected.contains(new KeyRef(track, before)))
                        && before < key.frame()
                        && !Track.EASING.get(keys.get(i)).equals("step")) {
                    Bezier curve = bezierLike(keys.get(i));
                    handles.add(new Handle(key, curve, false, place(keys.get(i - 1)), place(keys.get(i))));
                    handles.add(new Handle(key, curve, true, place(keys.get(i - 1)), place(keys.get(i))));
                }
            }
        }
        return handles;
    }

    /** The key's own handles, or those of the curve that meets its easing at a third and at two thirds of the way. */
    private static Bezier bezierLike(Props key) {
        DoubleUnaryOperator easing = Easings.into(key);
        if (easing instanceof Bezier own) {
            return own;
        }
        double first = 27 * easing.applyAsDouble(1 / 3.0) - 1;
        double second = 27 * easing.applyAsDouble(2 / 3.0) - 8;
        return new Bezier(1 / 3.0, (2 * first - second) / 18, 2 / 3.0, (2 * second - first) / 18);
    }

    private void paintScale(GraphicsContext graphics, Ink ink) {
        double step = Grid.roundStep(26 * perPixel());
        for (double line = Math.ceil(value(grid.height) / step); line * step <= value(Grid.RULER); line++) {
            double y = Math.rint(y(line * step));
            graphics.setFill(ink.of(Ink.Role.RULE));
            graphics.fillRect(Grid.NAMES, y, grid.width, 1);
            graphics.setFill(ink.of(Ink.Role.MUTED));
            graphics.setTextAlign(TextAlignment.RIGHT);
            // The ruler would hide the top of a number that is just below it.
            if (y - Grid.RULER >= MARGIN) {
                graphics.fillText(TrackNames.textOf(Value.of(line * step)), grid.width - 4, y - 6);
            }
            graphics.setTextAlign(TextAlignment.LEFT);
        }
    }

    private double[] samples(Timeline timeline, int track, double gap) {
        DoubleUnaryOperator values = valuesOf(timeline, track);
        return IntStream.rangeClosed(0, (int) Math.ceil((grid.width - Grid.NAMES) / gap))
                .mapToDouble(i -> values.applyAsDouble(grid.frame(Grid.NAMES + i * gap)))
                .toArray();
    }

    private DoubleUnaryOperator valuesOf(Timeline timeline, int track) {
        Channel channel = session.channel(timeline.tracks().get(track)).orElseThrow();
        Catalog catalog = catalog();
        return frame -> channel.at(frame, catalog) instanceof Value.Num number ? number.value() : 0;
    }

    private static List<Props> keysOf(Timeline timeline, int track) {
        return timeline.tracks().get(track).keys().stream()
                .sorted(Comparator.comparingDouble(Track.FRAME::get))
                .toList();
    }

    private Catalog catalog() {
        return session.level().orElseThrow().catalog();
    }

    private Vec place(Props key) {
        return new Vec(grid.x(Track.FRAME.get(key)), y(Track.VALUE.get(key)));
    }

    private double perPixel() {
        return (high - low) / Math.max(1, grid.height - Grid.RULER - 2 * MARGIN);
    }

    private double y(double value) {
        return Grid.RULER + MARGIN + (high - value) / perPixel();
    }

    private double value(double y) {
        return high - (y - Grid.RULER - MARGIN) * perPixel();
    }
}
