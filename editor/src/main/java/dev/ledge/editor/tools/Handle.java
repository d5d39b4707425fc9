package dev.ledge.editor.tools;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;

/** A place on the edge of the selection by which it is resized. Each side is -1, 0 or 1: start, middle or end. */
record Handle(int horizontal, int vertical) {
    /** Corners first, so that they win where handles overlap. */
    private static final List<Handle> ALL = List.of(
            new Handle(1, 1),
            new Handle(-1, 1),
            new Handle(1, -1),
            new Handle(-1, -1),
            new Handle(1, 0),
            new Handle(-1, 0),
            new Handle(0, 1),
            new Handle(0, -1));

    private static final Handle TOP = new Handle(0, -1);
    /** Clockwise from the right. */
    private static final List<Cursor> CURSORS = List.of(
            Cursor.H_RESIZE,
            Cursor.SE_RESIZE,
            Cursor.V_RESIZE,
            Cursor.SW_RESIZE,
            Cursor.H_RESIZE,
            Cursor.NW_RESIZE,
            Cursor.V_RESIZE,
            Cursor.NE_RESIZE);

    // In screen pixels.
    private static final double STALK = 20;
    private static final double GRIP = 6;
    private static final double SHORTEST_SIDE_WITH_MIDDLE = 28;

    /** The handles that a frame has room for at this zoom. */
    static List<Handle> of(Footprint frame, double zoom) {
        return ALL.stream()
                .filter(handle -> (handle.horizontal != 0 || frame.size().x() * zoom >= SHORTEST_SIDE_WITH_MIDDLE))
                .filter(handle -> (handle.vertical != 0 || frame.size().y() * zoom >= SHORTEST_SIDE_WITH_MIDDLE / 2))
                .toList();
    }

    static Optional<Handle> under(Footprint frame, Pointer pointer) {
        // The middle of a small object is for moving it, however near its handles are.
        Box box = frame.upright();
        Vec at = frame.toUpright(pointer.at());
        return box.grown(-Math.min(box.width(), box.height()) / 4).contains(at)
                ? Optional.empty()
                : of(frame, pointer.zoom()).stream()
                        .filter(handle -> handle.on(box)
                                .bounds()
                                .grown(pointer.reach(GRIP))
                                .contains(at))
                        .findFirst();
    }

    /** Where the knob that turns a frame is: a little way out from the middle of its top. */
    static Vec knob(Footprint frame, double zoom) {
        return frame.toLevel(TOP.on(frame.upright()).minus(new Vec(0, STALK / zoom)));
    }

    static boolean isOnKnob(Footprint frame, Pointer pointer) {
        return pointer.at().distanceTo(knob(frame, pointer.zoom())) <= pointer.reach(GRIP);
    }

    static void paint(Footprint frame, Overlay overlay) {
        Vec knob = knob(frame, overlay.zoom());
        overlay.line(List.of(frame.toLevel(TOP.on(frame.upright())), knob));
        overlay.point(knob, false);
        of(frame, overlay.zoom()).forEach(handle -> overlay.handle(frame.toLevel(handle.on(frame.upright()))));
    }

    Vec on(Box box) {
        return box.centre().plus(new Vec(horizontal * box.width() / 2, vertical * box.height() / 2));
    }

    /** The arrow that points the way that the handle faces on a frame turned so far. */
    Cursor cursor(double degrees) {
        return CURSORS.get(Math.floorMod(
                Math.round((new Vec(horizontal, vertical).angle() + degrees) / 45), CURSORS.size()));
    }
}
