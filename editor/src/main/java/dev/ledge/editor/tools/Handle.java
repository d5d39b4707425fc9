package dev.ledge.editor.tools;

import dev.ledge.runtime.geometry.Box;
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
    // In screen pixels.
    private static final double GRIP = 6;
    private static final double SHORTEST_SIDE_WITH_MIDDLE = 28;

    /** The handles that a box has room for at this zoom. */
    static List<Handle> of(Box box, double zoom) {
        return ALL.stream()
                .filter(handle -> (handle.horizontal != 0 || box.width() * zoom >= SHORTEST_SIDE_WITH_MIDDLE))
                .filter(handle -> (handle.vertical != 0 || box.height() * zoom >= SHORTEST_SIDE_WITH_MIDDLE / 2))
                .toList();
    }

    static Optional<Handle> under(Box box, Pointer pointer) {
        // The middle of a small object is for moving it, however near its handles are.
        double inset = Math.min(box.width(), box.height()) / 4;
        return box.grown(-inset).contains(pointer.at())
                ? Optional.empty()
                : of(box, pointer.zoom()).stream()
                        .filter(handle -> Box.between(handle.on(box), handle.on(box))
                                .grown(pointer.reach(GRIP))
                                .contains(pointer.at()))
                        .findFirst();
    }

    Vec on(Box box) {
        return box.centre().plus(new Vec(horizontal * box.width() / 2, vertical * box.height() / 2));
    }

    Cursor cursor() {
        if (horizontal == 0 || vertical == 0) {
            return horizontal == 0 ? Cursor.V_RESIZE : Cursor.H_RESIZE;
        }
        if (vertical < 0) {
            return horizontal < 0 ? Cursor.NW_RESIZE : Cursor.NE_RESIZE;
        }
        return horizontal < 0 ? Cursor.SW_RESIZE : Cursor.SE_RESIZE;
    }
}
