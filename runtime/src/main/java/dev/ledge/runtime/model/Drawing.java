package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Route;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A shape or a text that is more than a plain fill of its box.
 *
 * @param strokeWidth in level pixels; 0 if there is no stroke
 * @param label the colour of the letters on a plate or a display; null for any other form
 */
@Internal
public record Drawing(
        Form form,
        @Nullable Rgba stroke,
        double strokeWidth,
        @Nullable Rgba label) {
    private static final int MOST_DIGITS = 200;
    private static final double LARGEST_LETTERS = 1000;
    private static final double WIDEST_STROKE = 1000;
    private static final Form SLOPE = new Polyline(List.of(new Vec(0, 1), new Vec(1, 0), new Vec(1, 1)), true, false);

    /** A drawing with no label. */
    public Drawing(Form form, @Nullable Rgba stroke, double strokeWidth) {
        this(form, stroke, strokeWidth, null);
    }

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

    /** A rectangle with words in its middle, such as a button. */
    public record Plate(Rectangle outline, Words words) implements Form {}

    /**
     * A 14-segment display.
     *
     * @param scroll letters a second, to the left
     * @param scrolled how many letters it has gone so far
     */
    public record Segments(Rectangle outline, String text, int digits, String align, double scroll, long scrolled)
            implements Form {
        /** The lit segments of each digit, as {@link SegmentFont} has them. */
        public List<String> shown() {
            List<String> cells = SegmentFont.cells(text);
            int spare = digits - cells.size();
            long first = scroll != 0
                    ? scrolled
                    : switch (align) {
                        case "right" -> -spare;
                        case "centre" -> -spare / 2;
                        default -> 0;
                    };
            // A text that scrolls goes wholly out of sight before it comes round.
            return LongStream.range(first, first + digits)
                    .map(place -> scroll == 0 ? place : place % (cells.size() + digits))
                    .mapToObj(place -> place >= 0 && place < cells.size() ? cells.get((int) place) : "")
                    .toList();
        }
    }

    /** As it is so long into play. Only a display that scrolls changes. */
    public Drawing after(double seconds) {
        return form instanceof Segments display && display.scroll() != 0
                ? new Drawing(
                        new Segments(
                                display.outline(),
                                display.text(),
                                display.digits(),
                                display.align(),
                                display.scroll(),
                                Math.floorMod(
                                        (long) (Math.max(0, seconds) * display.scroll()
                                                + Math.copySign(1e-9, display.scroll())),
                                        (long) SegmentFont.cells(display.text()).size() + display.digits())),
                        stroke,
                        strokeWidth,
                        label)
                : this;
    }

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
        Rgba label = ShapeProperties.isLabelled(resolved)
                ? Objects.requireNonNullElse(catalog.color(ShapeProperties.TEXT_COLOR.get(resolved)), Rgba.WHITE)
                : null;
        return plain && stroke == null ? null : new Drawing(form, stroke, stroke == null ? 0 : width, label);
    }

    /** The form of an object with no sprite. As for a plain fill, the shape of its body has a say. */
    public static Form formOf(Props resolved) {
        String shape = ObjectProperties.SHAPE.get(resolved);
        String body = ObjectProperties.bodyShape(resolved);
        Rectangle rectangle = new Rectangle(Math.max(0, ShapeProperties.CORNER_RADIUS.get(resolved)));
        if (shape.equals(ShapeProperties.SEGMENTS)) {
            return new Segments(
                    rectangle,
                    ShapeProperties.TEXT.get(resolved),
                    Math.max(1, Math.min(MOST_DIGITS, ShapeProperties.DIGITS.get(resolved))),
                    ShapeProperties.ALIGN.get(resolved),
                    ShapeProperties.SCROLL.get(resolved),
                    0);
        }
        if (shape.equals(ShapeProperties.WORDS) || shape.equals(ShapeProperties.PLATE)) {
            Words words = new Words(
                    ShapeProperties.TEXT.get(resolved),
                    ShapeProperties.FONT.get(resolved),
                    Math.max(1, Math.min(LARGEST_LETTERS, ShapeProperties.FONT_SIZE.get(resolved))),
                    ShapeProperties.ALIGN.get(resolved));
            return shape.equals(ShapeProperties.WORDS) ? words : new Plate(rectangle, words);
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
        return shape.equals(ShapeProperties.ELLIPSE) || body.equals("circle") ? new Ellipse() : rectangle;
    }

    /** Whether it has an inside for a fill to colour. */
    public boolean encloses() {
        return !(form instanceof Polyline line) || line.closed();
    }
}
