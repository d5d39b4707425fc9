package dev.ledge.runtime.model;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Route;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shape or a text that is more than a plain fill of its box.
 *
 * @param strokeWidth in level pixels; 0 if there is no stroke
 */
public record Drawing(Form form, @Nullable Rgba stroke, double strokeWidth) {
    private static final double LARGEST_LETTERS = 1000;
    private static final double WIDEST_STROKE = 1000;
    private static final Form SLOPE = new Polyline(List.of(new Vec(0, 1), new Vec(1, 0), new Vec(1, 1)), true, false);

    /** What is drawn, whatever its colours and the size of its box. */
    public sealed interface Form {}

    /** A rectangle whose corners are rounded by so many pixels. */
    public record Rectangle(double radius) implements Form {}

    /** The ellipse that fills the box. */
    public record Ellipse() implements Form {}

    /** A polygon if it is closed, and otherwise a line. */
    public record Polyline(List<Vec> points, boolean closed, boolean curved) implements Form {
        public Polyline {
            points = List.copyOf(points);
        }

        /** The corners of the straight pieces that it is drawn with. */
        public List<Vec> course() {
            return points.isEmpty() ? points : new Route(points, closed, curved).points();
        }

        /** The box around its course. */
        public Box bounds() {
            return course().stream().map(Vec::bounds).reduce(Box::union).orElse(Vec.ZERO.bounds());
        }

        /** Stretched so that its course fills a box of this size, from 0, 0. One with no width or height lies in the middle. */
        public Polyline filling(Vec size) {
            Box own = bounds();
            return new Polyline(
                    points.stream()
                            .map(point -> new Vec(
                                    own.width() == 0 ? size.x() / 2 : (point.x() - own.x()) * size.x() / own.width(),
                                    own.height() == 0 ? size.y() / 2 : (point.y() - own.y()) * size.y() / own.height()))
                            .toList(),
                    closed,
                    curved);
        }
    }

    /** Text, with the values of {@link ShapeProperties}. */
    public record Words(String text, String font, double size, String align) implements Form {}

    /** What resolved properties describe; null for a sprite, or for a fill that needs no more than its {@link Look}. */
    static @Nullable Drawing of(Props resolved, Catalog catalog) {
        String shape = ShapeProperties.shapeOf(resolved);
        if (shape.isEmpty()) {
            return null;
        }
        double width = Math.min(WIDEST_STROKE, ShapeProperties.STROKE_WIDTH.get(resolved));
        Rgba stroke = width > 0 ? catalog.color(ShapeProperties.STROKE.get(resolved)) : null;
        Form form = formOf(resolved);
        boolean plain = form instanceof Ellipse
                || (form.equals(SLOPE) && !ShapeProperties.hasPoints(resolved))
                || form.equals(new Rectangle(0));
        return plain && stroke == null ? null : new Drawing(form, stroke, stroke == null ? 0 : width);
    }

    /** The form of an object with no sprite. As for a plain fill, the shape of its body has a say. */
    public static Form formOf(Props resolved) {
        String shape = ObjectProperties.SHAPE.get(resolved);
        String body = ObjectProperties.bodyShape(resolved);
        if (shape.equals(ShapeProperties.WORDS)) {
            return new Words(
                    ShapeProperties.TEXT.get(resolved),
                    ShapeProperties.FONT.get(resolved),
                    Math.max(1, Math.min(LARGEST_LETTERS, ShapeProperties.FONT_SIZE.get(resolved))),
                    ShapeProperties.ALIGN.get(resolved));
        }
        if (ShapeProperties.hasPoints(resolved)) {
            return new Polyline(
                    ShapeProperties.POINTS.get(resolved),
                    shape.equals(ShapeProperties.POLYGON),
                    ShapeProperties.CURVED.get(resolved));
        }
        if (body.equals("slope")) {
            return SLOPE;
        }
        return shape.equals(ShapeProperties.ELLIPSE) || body.equals("circle")
                ? new Ellipse()
                : new Rectangle(Math.max(0, ShapeProperties.CORNER_RADIUS.get(resolved)));
    }

    /** Whether it has an inside for a fill to colour. */
    public boolean encloses() {
        return !(form instanceof Polyline line) || line.closed();
    }
}
