package dev.ledge.runtime.render;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The fill and the stroke of a drawing as polygons, from the top left of its box. Working them out here, and not in each
 * painter, is what makes joins, caps and letters the same in the window and in a PNG.
 */
@Internal
public final class Contours {
    /** How far a straight piece may stray from the curve that it stands for, in level pixels. */
    private static final double FLATNESS = 0.02;

    private static final int MOST_REMEMBERED = 4096;
    /** Letters and strokes are slow to work out, and most are drawn unchanged in every frame. */
    private static final Map<Key, Contours> RECENT = new ConcurrentHashMap<>();

    final List<List<Vec>> fill;
    final List<List<Vec>> stroke;
    /** The letters on a plate, or the lit bars of a display. */
    final List<List<Vec>> label;

    final List<List<Vec>> unlit;
    /** Whether the stroke is drawn first, so that only its outer half shows. */
    final boolean strokeBehind;

    private final Shape inside;
    private final Shape edge;
    private final Box bounds;

    private record Key(Drawing.Form form, double strokeWidth, Vec size) {}

    private Contours(Shape inside, Shape edge, boolean strokeBehind) {
        this(inside, edge, strokeBehind, List.of(), List.of());
    }

    private Contours(Shape inside, Shape edge, boolean strokeBehind, List<List<Vec>> label, List<List<Vec>> unlit) {
        this.label = label;
        this.unlit = unlit;
        this.inside = inside;
        this.edge = edge;
        this.strokeBehind = strokeBehind;
        fill = polygons(inside);
        stroke = polygons(edge);
        bounds = Stream.of(fill, stroke, label)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .map(Vec::bounds)
                .reduce(Box::union)
                .orElse(Vec.ZERO.bounds());
    }

    /** Those of a drawing in a box of this size. */
    public static Contours of(Drawing drawing, Vec size) {
        if (RECENT.size() > MOST_REMEMBERED) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(new Key(drawing.form(), drawing.strokeWidth(), size), Contours::make);
    }

    /** The box around all that is drawn, which a stroke or a long word takes outside the object's own. */
    public Box bounds() {
        return bounds;
    }

    /** Whether the stroke, or the inside if that {@code isFilled}, comes within {@code reach} of a point. */
    public boolean touches(Vec point, double reach, boolean isFilled) {
        double half = Math.max(reach, FLATNESS);
        Rectangle2D near = new Rectangle2D.Double(point.x() - half, point.y() - half, 2 * half, 2 * half);
        return edge.intersects(near) || (isFilled && inside.intersects(near));
    }

    private static Contours make(Key key) {
        double width = key.size().x();
        double height = key.size().y();
        double thickness = key.strokeWidth();
        if (key.form() instanceof Drawing.Words words) {
            Lettering lettering = new Lettering(words);
            Shape letters = lettering.outline(width);
            return new Contours(
                    letters,
                    stroked(
                            letters,
                            2 * thickness,
                            lettering.isPixelated() ? BasicStroke.JOIN_MITER : BasicStroke.JOIN_ROUND),
                    true);
        }
        if (key.form() instanceof Drawing.Polyline line) {
            Path2D course = path(line.filling(key.size()));
            return new Contours(
                    line.closed() ? course : new Area(), stroked(course, thickness, BasicStroke.JOIN_ROUND), false);
        }
        if (key.form() instanceof Drawing.Plate plate) {
            Lettering lettering = new Lettering(plate.words());
            double margin = Math.min(width / 4, thickness + plate.words().size() / 2);
            Path2D letters = lettering.outline(width - 2 * margin);
            // A line leaves more room above its capitals than below them.
            double top = (height - lettering.size(width - 2 * margin).y()) / 2
                    - plate.words().size() / 16;
            letters.transform(AffineTransform.getTranslateInstance(Math.rint(margin), Math.rint(top)));
            return bordered(plate.outline(), key, polygons(letters), List.of());
        }
        if (key.form() instanceof Drawing.Segments display) {
            return bordered(
                    display.outline(),
                    key,
                    SegmentBars.of(display, key.size(), thickness, true),
                    SegmentBars.of(display, key.size(), thickness, false));
        }
        return bordered(key.form(), key, List.of(), List.of());
    }

    private static Contours bordered(Drawing.Form outline, Key key, List<List<Vec>> label, List<List<Vec>> unlit) {
        double width = key.size().x();
        double height = key.size().y();
        double thickness = key.strokeWidth();
        Shape whole = inset(outline, width, height, 0);
        Area ring = thickness > 0 ? new Area(whole) : new Area();
        ring.subtract(new Area(inset(outline, width, height, thickness)));
        return new Contours(whole, ring, false, label, unlit);
    }

    private static Shape inset(Drawing.Form form, double width, double height, double by) {
        if (form instanceof Drawing.Rectangle rectangle) {
            double round = 2 * Math.max(0, Math.min(rectangle.radius(), Math.min(width, height) / 2) - by);
            return new RoundRectangle2D.Double(by, by, width - 2 * by, height - 2 * by, round, round);
        }
        return new Ellipse2D.Double(by, by, width - 2 * by, height - 2 * by);
    }

    private static Path2D path(Drawing.Polyline line) {
        Path2D path = new Path2D.Double();
        for (Vec point : line.course()) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(point.x(), point.y());
            }
            path.lineTo(point.x(), point.y());
        }
        if (line.closed() && path.getCurrentPoint() != null) {
            path.closePath();
        }
        return path;
    }

    private static Shape stroked(Shape shape, double thickness, int join) {
        return thickness > 0
                ? new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, join, 2).createStrokedShape(shape)
                : new Area();
    }

    private static List<List<Vec>> polygons(Shape shape) {
        List<List<Vec>> all = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator pieces = shape.getPathIterator(null, FLATNESS); !pieces.isDone(); pieces.next()) {
            int type = pieces.currentSegment(at);
            if (type == PathIterator.SEG_MOVETO) {
                all.add(new ArrayList<>());
            }
            if (type != PathIterator.SEG_CLOSE) {
                all.get(all.size() - 1).add(new Vec(at[0], at[1]));
            }
        }
        return all;
    }
}
