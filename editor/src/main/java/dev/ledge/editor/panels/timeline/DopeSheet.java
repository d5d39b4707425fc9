package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.PropertyType;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Timeline;
import dev.ledge.runtime.model.Track;
import dev.ledge.runtime.model.Value;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;

/** Shows each track as a row of keys. A selection that spans time gets a grip at each end, which stretches it. */
final class DopeSheet implements KeyView {
    /** How far outside the first and last selected keys their grips stand, in pixels. */
    private static final double GRIP_GAP = 12;

    private static final double GRIP_REACH = 4;
    private static final double KEY_RADIUS = 5.5;

    /** The least room after a key in which to write its value, in pixels. */
    private static final double ROOM_FOR_TEXT = 40;

    private final TimelineSession session;
    private final Grid grid;

    DopeSheet(TimelineSession session, Grid grid) {
        this.session = session;
        this.grid = grid;
    }

    @Override
    public void paint(GraphicsContext graphics, Ink ink, Timeline timeline) {
        selectionBox().ifPresent(box -> {
            graphics.setFill(ink.of(Ink.Role.WASH));
            graphics.fillRect(box.x(), box.y(), box.width(), box.height());
            graphics.setFill(ink.of(Ink.Role.ACCENT));
            graphics.fillRect(box.x() - 1.5, box.y() + 2, 3, box.height() - 4);
            graphics.fillRect(box.right() - 1.5, box.y() + 2, 3, box.height() - 4);
        });
        grid.rowsInView().forEach(row -> paintRow(graphics, ink, timeline, row));
    }

    @Override
    public Optional<Vec> placeOf(Timeline timeline, KeyRef key) {
        int row = grid.tracks.indexOf(key.track());
        return row < 0 ? Optional.empty() : Optional.of(new Vec(grid.x(key.frame()), grid.y(row) + Grid.ROW / 2));
    }

    @Override
    public Stream<KeyRef> keysIn(Timeline timeline, Box area) {
        return grid.rows(area.y() + KEY_RADIUS, Math.max(area.y() + KEY_RADIUS, area.bottom() - KEY_RADIUS))
                .boxed()
                .flatMap(row -> KeyRef.allOn(timeline, grid.tracks.get(row)))
                .filter(key -> grid.x(key.frame()) >= area.x() && grid.x(key.frame()) <= area.right());
    }

    @Override
    public Optional<SheetDrag> pressHandle(Timeline timeline, MouseEvent press) {
        Box box = selectionBox()
                .filter(found -> press.getY() >= found.y() && press.getY() <= found.bottom())
                .orElse(null);
        boolean atEnd = box != null && Math.abs(press.getX() - box.right()) <= GRIP_REACH;
        if (box == null || (!atEnd && Math.abs(press.getX() - box.x()) > GRIP_REACH)) {
            return Optional.empty();
        }
        Set<KeyRef> keys = session.selected();
        DoubleSummaryStatistics span = KeyEdits.span(keys);
        double pivot = atEnd ? span.getMin() : span.getMax();
        double grabbed = atEnd ? span.getMax() : span.getMin();
        double offset = grid.x(grabbed) - press.getX();
        return Optional.of(SheetDrag.editing(session, "Scale keys", press, (before, mouse) -> {
            double reached = grid.snapped(mouse.getX() + offset, mouse.isShortcutDown());
            double factor = (reached - pivot) / (grabbed - pivot);
            return KeyEdits.scale(before, keys, pivot, Math.max(factor, Math.min(1, 1 / Math.abs(grabbed - pivot))));
        }));
    }

    @Override
    public double rise(double pixels) {
        return 0;
    }

    @Override
    public int trackAt(Timeline timeline, Vec place) {
        return grid.track(place.y());
    }

    private Optional<Box> selectionBox() {
        DoubleSummaryStatistics span = KeyEdits.span(session.selected());
        int[] rows = KeyEdits.tracksOf(session.selected()).stream()
                .mapToInt(grid.tracks::indexOf)
                .filter(row -> row >= 0)
                .toArray();
        if (rows.length == 0 || span.getMin() == span.getMax()) {
            return Optional.empty();
        }
        return Optional.of(Box.between(
                new Vec(grid.x(span.getMin()) - GRIP_GAP, grid.y(rows[0])),
                new Vec(grid.x(span.getMax()) + GRIP_GAP, grid.y(rows[rows.length - 1] + 1))));
    }

    private void paintRow(GraphicsContext graphics, Ink ink, Timeline timeline, int row) {
        int index = grid.tracks.get(row);
        Track track = timeline.tracks().get(index);
        List<Props> keys = track.keys().stream()
                .sorted(Comparator.comparingDouble(Track.FRAME::get))
                .toList();
        boolean colors = session.propertyOf(track)
                .filter(found -> found.property().type() == PropertyType.COLOR)
                .isPresent();
        double y = grid.y(row) + Grid.ROW / 2;
        double drawn = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < keys.size(); i++) {
            Props key = keys.get(i);
            double x = grid.x(Track.FRAME.get(key));
            double next = i + 1 < keys.size() ? grid.x(Track.FRAME.get(keys.get(i + 1))) : grid.width;
            boolean selected = session.selected().contains(new KeyRef(index, Track.FRAME.get(key)));
            if (next < Grid.NAMES - KEY_RADIUS
                    || x > grid.width + KEY_RADIUS
                    || (x - drawn < 2 && !selected && next - x < 2)) {
                continue;
            }
            drawn = x;
            if (colors) {
                paintColors(graphics, track, Math.max(x, Grid.NAMES), Math.min(next, grid.width), y);
            } else if (!(Track.valueOf(key) instanceof Value.Num) && next - x > ROOM_FOR_TEXT) {
                graphics.setFill(ink.of(Ink.Role.MUTED));
                graphics.fillText(TrackNames.fitted(TrackNames.textOf(Track.valueOf(key)), next - x - 18), x + 10, y);
            } else if (i + 1 < keys.size() && !Track.valueOf(key).equals(Track.valueOf(keys.get(i + 1)))) {
                graphics.setFill(ink.of(Ink.Role.MUTED));
                graphics.fillRect(Math.max(x, 0), y - 0.5, Math.min(next, grid.width) - Math.max(x, 0), 1);
            }
            graphics.setFill(ink.of(selected ? Ink.Role.ACCENT : track.isEvents() ? Ink.Role.PURPLE : Ink.Role.TEXT));
            paintKey(graphics, Track.EASING.get(key), x, y, selected ? KEY_RADIUS + 1 : KEY_RADIUS);
        }
    }

    /** A diamond for a linear way in, a square for a step and a disc for a curve. */
    private static void paintKey(GraphicsContext graphics, String easing, double x, double y, double radius) {
        switch (easing) {
            case "linear" -> KeyView.diamond(graphics, x, y, radius);
            case "step" -> graphics.fillRect(x - radius + 1.5, y - radius + 1.5, 2 * radius - 3, 2 * radius - 3);
            default -> graphics.fillOval(x - radius + 1, y - radius + 1, 2 * radius - 2, 2 * radius - 2);
        }
    }

    private void paintColors(GraphicsContext graphics, Track track, double from, double to, double y) {
        Catalog catalog = session.level().orElseThrow().catalog();
        session.channel(track).ifPresent(channel -> {
            for (double x = Math.floor(from); x < to; x += 4) {
                Rgba color = catalog.color(TrackNames.textOf(channel.at(grid.frame(x), catalog)));
                if (color != null) {
                    graphics.setFill(CanvasPainter.color(color));
                    graphics.fillRect(x, y - 3, 4, 6);
                }
            }
        });
    }
}
