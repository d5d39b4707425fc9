package dev.ledge.editor.panels.sprites;

import dev.ledge.editor.document.Overrides;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Section;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Value;
import javafx.scene.Cursor;

/**
 * Drags the sides of a box that lies within a frame, as the border and the collision box do.
 *
 * @param across which side moves: -1 the left, 1 the right, 0 neither
 * @param down which side moves: -1 the top, 1 the bottom, 0 neither
 */
record InsetDrag(Box frame, Sprite.Border strips, int across, int down) {
    /** The sides, if any, that a press is near. */
    static InsetDrag at(Page.Press press, Box frame, Sprite.Border strips) {
        Box inner = inner(frame, strips);
        boolean near = frame.grown(press.reach()).contains(press.point());
        return new InsetDrag(
                frame,
                strips,
                near ? side(press.point().x(), inner.x(), inner.right(), press.reach()) : 0,
                near ? side(press.point().y(), inner.y(), inner.bottom(), press.reach()) : 0);
    }

    /** What is left of a frame inside these strips; at least a pixel. */
    static Box inner(Box frame, Sprite.Border strips) {
        double left = Math.min(strips.left(), frame.width() - 1);
        double top = Math.min(strips.top(), frame.height() - 1);
        return new Box(
                frame.x() + left,
                frame.y() + top,
                Math.max(1, frame.width() - left - strips.right()),
                Math.max(1, frame.height() - top - strips.bottom()));
    }

    /** States in a section the strips that leave this box within a frame. */
    static Props write(Props sprite, Section section, Box frame, Box inner) {
        double[] strips = {
            inner.x() - frame.x(), frame.right() - inner.right(), inner.y() - frame.y(), frame.bottom() - inner.bottom()
        };
        Props result = sprite;
        for (int i = 0; i < strips.length; i++) {
            result = Overrides.set(
                    result, Props.EMPTY, section, section.properties().get(i), Value.of(strips[i]));
        }
        return result;
    }

    boolean holdsASide() {
        return across != 0 || down != 0;
    }

    Cursor cursor() {
        if (across != 0 && down != 0) {
            return across == down ? Cursor.NW_RESIZE : Cursor.NE_RESIZE;
        }
        return across != 0 ? Cursor.H_RESIZE : down != 0 ? Cursor.V_RESIZE : Cursor.DEFAULT;
    }

    /** The box with the held sides at the pixel edges nearest to a point. */
    Box to(Vec point) {
        Box box = inner(frame, strips);
        return Box.between(
                new Vec(
                        across < 0 ? nearestEdge(point.x(), frame.x(), box.right() - 1) : box.x(),
                        down < 0 ? nearestEdge(point.y(), frame.y(), box.bottom() - 1) : box.y()),
                new Vec(
                        across > 0 ? nearestEdge(point.x(), box.x() + 1, frame.right()) : box.right(),
                        down > 0 ? nearestEdge(point.y(), box.y() + 1, frame.bottom()) : box.bottom()));
    }

    private static int side(double position, double low, double high, double reach) {
        double toLow = Math.abs(position - low);
        double toHigh = Math.abs(position - high);
        return Math.min(toLow, toHigh) > reach ? 0 : toLow < toHigh ? -1 : 1;
    }

    private static double nearestEdge(double position, double least, double most) {
        return Math.max(least, Math.min(most, Math.rint(position)));
    }
}
