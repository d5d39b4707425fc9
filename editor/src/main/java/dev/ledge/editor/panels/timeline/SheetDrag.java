package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Timeline;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;

/** What happens on the sheet from a press to its release. One that is cancelled is dropped, along with its preview. */
interface SheetDrag {
    /** How far the mouse must go, in pixels, before a click counts as a drag. */
    double THRESHOLD = 3;

    void move(MouseEvent mouse);

    default void release(MouseEvent mouse) {}

    default void paint(GraphicsContext graphics, Ink ink) {}

    /** A drag that previews an edit as the mouse moves, and makes it one undo step on release. */
    static SheetDrag editing(
            TimelineSession session,
            String label,
            MouseEvent press,
            BiFunction<Timeline, MouseEvent, KeyEdits.Result> edit) {
        return new SheetDrag() {
            private boolean moved;

            @Override
            public void move(MouseEvent mouse) {
                moved |= Math.hypot(mouse.getX() - press.getX(), mouse.getY() - press.getY()) > THRESHOLD;
                if (moved) {
                    session.preview(timeline -> edit.apply(timeline, mouse));
                }
            }

            @Override
            public void release(MouseEvent mouse) {
                if (moved) {
                    session.editKeys(label, timeline -> edit.apply(timeline, mouse));
                }
            }
        };
    }

    /** A drag that selects the keys in a box; with Shift, as well as those that were selected. */
    static SheetDrag boxing(TimelineSession session, MouseEvent press, Function<Box, Stream<KeyRef>> keysIn) {
        Set<KeyRef> kept = press.isShiftDown() ? session.selected() : Set.of();
        Vec start = new Vec(press.getX(), press.getY());
        session.select(kept);
        return new SheetDrag() {
            private Box box = Box.between(start, start);

            @Override
            public void move(MouseEvent mouse) {
                box = Box.between(start, new Vec(mouse.getX(), mouse.getY()));
                session.select(Stream.concat(kept.stream(), keysIn.apply(box)).collect(Collectors.toSet()));
            }

            @Override
            public void paint(GraphicsContext graphics, Ink ink) {
                graphics.setFill(ink.of(Ink.Role.ACCENT));
                graphics.setGlobalAlpha(0.15);
                graphics.fillRect(box.x(), box.y(), box.width(), box.height());
                graphics.setGlobalAlpha(1);
                graphics.setStroke(ink.of(Ink.Role.ACCENT));
                graphics.setLineWidth(1);
                graphics.strokeRect(box.x() + 0.5, box.y() + 0.5, box.width(), box.height());
            }
        };
    }
}
