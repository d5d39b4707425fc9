package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.BodyProperties;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;

/** Makes a polygon or a line solid, for a physics that has only boxes and slopes, with a piece along each edge. */
final class Outlines {
    /** Of the piece along a level or upright edge, in pixels. */
    private static final double THICKNESS = 4;

    /** An edge that strays less than this, in pixels, is level or upright. */
    private static final double STRAIGHT = 1;

    private Outlines() {}

    /** The box, the flips and the body's shape of each piece. A polygon's lie inside it, and a line's below it. */
    static List<Props> pieces(Props resolved) {
        if (!(Drawing.formOf(resolved) instanceof Drawing.Polyline outline)) {
            return List.of();
        }
        Box box = ObjectProperties.box(resolved);
        List<Vec> points = outline.filling(new Vec(box.width(), box.height())).course().stream()
                .map(box.topLeft()::plus)
                .toList();
        double area = 0;
        for (int i = 0; i < points.size(); i++) {
            Vec next = points.get((i + 1) % points.size());
            area += points.get(i).x() * next.y() - next.x() * points.get(i).y();
        }
        List<Props> pieces = new ArrayList<>();
        for (int i = 0; i < points.size() - (outline.closed() ? 0 : 1); i++) {
            Vec from = points.get(i);
            Vec to = points.get((i + 1) % points.size());
            boolean solidOnTheRight = outline.closed() ? area > 0 : to.x() >= from.x();
            if (to.minus(from).length() >= STRAIGHT) {
                pieces.add(solidOnTheRight ? piece(from, to) : piece(to, from));
            }
        }
        return pieces;
    }

    /** The piece to the right of someone who goes along the edge. */
    private static Props piece(Vec from, Vec to) {
        Box box = Box.between(from, to);
        if (box.height() < STRAIGHT) {
            return boxed(new Box(box.x(), to.x() > from.x() ? box.y() : box.y() - THICKNESS, box.width(), THICKNESS));
        }
        if (box.width() < STRAIGHT) {
            return boxed(new Box(to.y() > from.y() ? box.x() - THICKNESS : box.x(), box.y(), THICKNESS, box.height()));
        }
        Props slope = boxed(box).withAt(BodyProperties.SECTION.pathTo(BodyProperties.SHAPE), Value.of("slope"));
        return ObjectProperties.FLIP_Y.set(ObjectProperties.FLIP_X.set(slope, to.y() > from.y()), to.x() < from.x());
    }

    private static Props boxed(Box box) {
        return Boxes.stated(Props.EMPTY, box);
    }
}
