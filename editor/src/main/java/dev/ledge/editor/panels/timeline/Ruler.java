package dev.ledge.editor.panels.timeline;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Timeline;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;

/** The strip along the top of the sheet: frame numbers, labels, the timeline's end and the playhead. */
final class Ruler {
    /** The height of the upper part, where labels and the end can be dragged. In pixels. */
    private static final double FLAGS = 13;

    private static final double LETTER = 6.3;
    private static final double WIDEST_FLAG = 120;

    private final TimelineSession session;
    private final Grid grid;

    Ruler(TimelineSession session, Grid grid) {
        this.session = session;
        this.grid = grid;
    }

    /** Draws what lies behind the keys: a line at each numbered frame, and shade beyond the end. */
    void paintBehind(GraphicsContext graphics, Ink ink) {
        if (session.length() > 0) {
            graphics.setFill(ink.of(Ink.Role.BAND));
            graphics.fillRect(Math.max(0, grid.x(session.length())), 0, grid.width, grid.height);
        }
        graphics.setFill(ink.of(Ink.Role.RULE));
        numbered().forEach(frame -> graphics.fillRect(Math.floor(grid.x(frame)), Grid.RULER, 1, grid.height));
    }

    void paint(GraphicsContext graphics, Ink ink, Timeline timeline) {
        graphics.setFill(ink.of(Ink.Role.BAND));
        graphics.fillRect(0, 0, grid.width, Grid.RULER);
        graphics.setFill(ink.of(Ink.Role.MUTED));
        numbered().forEach(frame -> {
            graphics.fillRect(Math.floor(grid.x(frame)), FLAGS + 3, 1, Grid.RULER - FLAGS - 3);
            graphics.fillText(Names.number(frame), grid.x(frame) + 6, FLAGS + 7);
        });
        if (session.length() > 0) {
            double end = grid.x(session.length());
            graphics.fillPolygon(new double[] {end - 9, end + 1, end + 1}, new double[] {1, 1, FLAGS - 1}, 3);
        }
        timeline.labels().forEach((name, frame) -> {
            Box flag = flag(name, frame);
            graphics.setFill(ink.of(Ink.Role.LABEL));
            graphics.fillRect(flag.x(), 0, 1, grid.height);
            graphics.fillRect(flag.x(), 0, flag.width(), flag.height());
            graphics.setFill(ink.of(Ink.Role.PAPER));
            graphics.fillText(TrackNames.fitted(name, WIDEST_FLAG), flag.x() + 4, FLAGS / 2, flag.width() - 6);
        });
        double x = Math.floor(grid.x(session.frame()));
        graphics.setFill(ink.of(session.isPosed() ? Ink.Role.PLAYHEAD : Ink.Role.MUTED));
        graphics.fillRect(x, FLAGS, 1.5, grid.height);
        graphics.fillPolygon(new double[] {x - 5, x + 6.5, x + 0.75}, new double[] {FLAGS, FLAGS, FLAGS + 8}, 3);
    }

    /** Draws the corner above the names, which says whether the level is posed and at what time. */
    void paintCorner(GraphicsContext graphics, Ink ink, Timeline timeline) {
        graphics.setFill(ink.of(Ink.Role.BAND));
        graphics.fillRect(0, 0, Grid.NAMES - 1, Grid.RULER);
        graphics.setFill(ink.of(Ink.Role.RULE));
        graphics.fillRect(0, Grid.RULER - 1, grid.width, 1);
        graphics.setFill(ink.of(session.isPosed() ? Ink.Role.PLAYHEAD : Ink.Role.MUTED));
        double fps = Math.max(Timeline.FPS.min(), Timeline.FPS.get(timeline.props()));
        graphics.fillText(
                session.isPosed()
                        ? String.format(Locale.ROOT, "%.2f s · edits set keys", session.frame() / fps)
                        : "At rest · drag the ruler to pose",
                8,
                Grid.RULER / 2,
                Grid.NAMES - 14);
    }

    Optional<String> labelAt(Timeline timeline, double x, double y) {
        return timeline.labels().entrySet().stream()
                .filter(label -> flag(label.getKey(), label.getValue()).contains(new Vec(x, y)))
                .map(Map.Entry::getKey)
                .reduce((under, over) -> over);
    }

    /** Starts to drag a label, the end, or else the playhead. */
    SheetDrag press(Timeline timeline, MouseEvent press) {
        Set<KeyRef> selected = session.selected();
        String label = labelAt(timeline, press.getX(), press.getY()).orElse(null);
        if (label != null) {
            double offset = grid.x(requireNonNull(timeline.labels().get(label))) - press.getX();
            return SheetDrag.editing(
                    session,
                    "Move label",
                    press,
                    (before, mouse) -> new KeyEdits.Result(
                            KeyEdits.setLabel(
                                    before, label, grid.snapped(mouse.getX() + offset, mouse.isShortcutDown())),
                            selected));
        }
        double offset = grid.x(session.length()) - press.getX();
        if (session.length() > 0 && press.getY() < FLAGS && offset > -3 && offset < 10) {
            return SheetDrag.editing(
                    session,
                    "Set length",
                    press,
                    (before, mouse) -> new KeyEdits.Result(
                            before.withProps(Timeline.FRAMES.set(
                                    before.props(), Math.max(1, grid.snapped(mouse.getX() + offset, false)))),
                            selected));
        }
        SheetDrag scrub = mouse -> session.scrub(grid.snapped(mouse.getX(), mouse.isShortcutDown()));
        scrub.move(press);
        return scrub;
    }

    private Box flag(String name, double frame) {
        return new Box(
                Math.floor(grid.x(frame)),
                0,
                TrackNames.fitted(name, WIDEST_FLAG).length() * LETTER + 8,
                FLAGS);
    }

    private DoubleStream numbered() {
        double step = grid.step();
        return DoubleStream.iterate(
                Math.floor(grid.start() / step) * step, frame -> grid.x(frame) < grid.width, frame -> frame + step);
    }
}
