package dev.ledge.editor.tools;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Names;
import java.util.List;

/** What a tool can draw over the level. Boxes are in level pixels. */
public interface Overlay {
    /** Screen pixels per level pixel. */
    double zoom();

    /** A see-through picture of an object that is not there yet. */
    void ghost(Look look, Box box);

    /** A faint picture of an object as it is at another time, at an opacity from 0 to 1. */
    default void skin(Look look, Box box, double opacity) {
        ghost(look, box);
    }

    /** Marks the object that a click would take. */
    void highlight(Box box);

    /** A shaded rectangle that is being dragged out. */
    void band(Box box);

    /** A square to drag, of a fixed size on the screen. */
    void handle(Vec centre);

    /** A line through the points, in turn. */
    default void line(List<Vec> points) {
        points.forEach(point -> highlight(Box.between(point, point)));
    }

    /** A round mark to drag, of a fixed size on the screen; hollow for one that is not there yet. */
    default void point(Vec centre, boolean filled) {
        handle(centre);
    }

    /** A few words beside a box. */
    void caption(Box box, String text);

    /** Says how large a box is. */
    default void size(Box box) {
        caption(box, Names.number(Math.rint(box.width())) + " × " + Names.number(Math.rint(box.height())));
    }
}
