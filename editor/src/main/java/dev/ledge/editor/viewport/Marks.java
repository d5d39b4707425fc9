package dev.ledge.editor.viewport;

import dev.ledge.editor.tools.Overlay;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Names;
import dev.ledge.runtime.model.Nesting;
import dev.ledge.runtime.render.Figure;
import dev.ledge.runtime.render.Placed;
import dev.ledge.runtime.render.Renderer;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/**
 * Draws what only the editor shows: the grid, hatching, the selection and the tools' marks. The colours are fixed,
 * since they lie over the level's art and not over the theme.
 */
final class Marks implements Overlay {
    private static final Color ACCENT = Color.web("#1f8fff");
    private static final Color GUIDE = Color.web("#ff2d87");
    private static final Color HIGHLIGHT = Color.rgb(255, 255, 255, 0.9);
    private static final Color GRID = Color.rgb(70, 80, 100, 0.14);
    private static final Color EDGE = Color.rgb(128, 138, 156, 0.9);
    private static final Color CAPTION = Color.rgb(20, 24, 32, 0.85);
    // In screen pixels.
    private static final double HANDLE = 7;
    private static final double DASH = 4;
    private static final double OFF_SCREEN = 24;
    private static final double FINEST_GRID = 12;
    private static final double LETTER_WIDTH = 7;

    private final GraphicsContext graphics;
    private final Renderer renderer;
    private final View view;

    Marks(GraphicsContext graphics, Renderer renderer, View view) {
        this.graphics = graphics;
        this.renderer = renderer;
        this.view = view;
    }

    /** Draws the grid within the level, leaving out lines until they are far enough apart to tell. */
    void grid(Box level, double size) {
        double step = size;
        while (step * view.scale() < FINEST_GRID) {
            step *= 2;
        }
        Box shown = view.visible();
        Box area = onScreen(level);
        graphics.setFill(GRID);
        for (double x = Math.max(step, Math.ceil(shown.x() / step) * step);
                x < Math.min(shown.right(), level.right());
                x += step) {
            graphics.fillRect(view.toSurface(new Box(x, 0, 0, 0)).x(), area.y(), 1, area.height());
        }
        for (double y = Math.max(step, Math.ceil(shown.y() / step) * step);
                y < Math.min(shown.bottom(), level.bottom());
                y += step) {
            graphics.fillRect(area.x(), view.toSurface(new Box(0, y, 0, 0)).y(), area.width(), 1);
        }
    }

    void levelEdge(Box level) {
        outline(onScreen(level).grown(1), EDGE, 1);
    }

    /** Marks an object that the game does not show. */
    void hatch(Box box) {
        Hatching.draw(graphics, onScreen(box));
    }

    /** Marks an object in view that the game does not show. */
    void unseen(Placed placed, Catalog catalog) {
        Look look = placed.look();
        if (look.sprite() == null
                && (look.ellipse() || (look.drawing() != null && look.drawing().form() instanceof Drawing.Polyline))) {
            // Its box would hide what it is, and much of the level besides.
            Look shown = catalog.look(placed.object().kind(), Hatching.OUTLINED.over(catalog.resolve(placed.object())));
            renderer.drawFigure(Figure.still(shown, placed.box()), view);
        } else if (!Nesting.isGroup(catalog, placed.object())) {
            hatch(placed.box());
        }
    }

    /** A turned or scaled picture is outlined where it is. */
    void selected(Placed placed) {
        Footprint footprint = placed.footprint();
        if (footprint.isSquareOn()) {
            selected(footprint.bounds());
        } else {
            outline(footprint, Color.WHITE, 3.5);
            outline(footprint, ACCENT, 2);
        }
    }

    private void selected(Box box) {
        outline(onScreen(box).grown(2), Color.WHITE, 1);
        outline(onScreen(box).grown(1), ACCENT, 2);
    }

    @Override
    public double zoom() {
        return view.scale();
    }

    @Override
    public void ghost(Look look, Box box) {
        if (look.unseen()) {
            hatch(box);
        } else {
            renderer.drawFigure(new Figure(look, box, 0.7, "", 0, false), view);
        }
        highlight(box);
    }

    @Override
    public void skin(Look look, Box box, double opacity) {
        renderer.drawFigure(new Figure(look, box, opacity * look.opacity(), "", 0, false), view);
    }

    @Override
    public void highlight(Box box) {
        outline(onScreen(box).grown(1), HIGHLIGHT, 1);
    }

    @Override
    public void band(Box box) {
        Box area = onScreen(box);
        graphics.setFill(ACCENT.deriveColor(0, 1, 1, 0.2));
        graphics.fillRect(area.x(), area.y(), area.width(), area.height());
        outline(area, ACCENT, 1);
    }

    @Override
    public void handle(Vec centre) {
        Box area = view.toSurface(Box.between(centre, centre)).grown((HANDLE + 1) / 2);
        graphics.setFill(Color.WHITE);
        graphics.fillRect(area.x(), area.y(), area.width(), area.height());
        outline(area, ACCENT, 1);
    }

    @Override
    public void line(List<Vec> points) {
        graphics.beginPath();
        points.stream().map(view::toSurface).forEach(point -> graphics.lineTo(point.x(), point.y()));
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setStroke(Color.WHITE);
        graphics.setLineWidth(3);
        graphics.stroke();
        graphics.setStroke(ACCENT);
        graphics.setLineWidth(1.5);
        graphics.stroke();
        graphics.setLineJoin(StrokeLineJoin.MITER);
    }

    @Override
    public void point(Vec centre, boolean filled) {
        Box area = view.toSurface(Box.between(centre, centre)).grown(filled ? HANDLE - 2 : HANDLE - 3);
        graphics.setFill(filled ? ACCENT : Color.WHITE);
        graphics.fillOval(area.x(), area.y(), area.width(), area.height());
        graphics.setStroke(filled ? Color.WHITE : ACCENT);
        graphics.setLineWidth(1.5);
        graphics.strokeOval(area.x(), area.y(), area.width(), area.height());
    }

    @Override
    public void caption(Box box, String text) {
        Box area = onScreen(box);
        double width = text.length() * LETTER_WIDTH + 12;
        double left =
                Math.max(2, Math.min(view.size().x() - width - 2, area.centre().x() - width / 2));
        double top = Math.max(2, area.y() - 28);
        graphics.setFill(CAPTION);
        graphics.fillRoundRect(left, top, width, 20, 6, 6);
        graphics.setFill(Color.WHITE);
        graphics.setFont(Font.font(12));
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.fillText(text, left + width / 2, top + 14);
    }

    @Override
    public void render(BiConsumer<Renderer, View> drawing) {
        drawing.accept(renderer, view);
    }

    @Override
    public void draw(BiConsumer<GraphicsContext, View> drawing) {
        graphics.save();
        drawing.accept(graphics, view);
        graphics.restore();
    }

    @Override
    public Box visible() {
        return view.visible();
    }

    @Override
    public void highlight(Footprint footprint) {
        if (footprint.isSquareOn()) {
            highlight(footprint.bounds());
        } else {
            outline(footprint, HIGHLIGHT, 1);
        }
    }

    @Override
    public void dashed(Footprint footprint) {
        if (footprint.isSquareOn()) {
            Box area = onScreen(footprint.bounds()).grown(1);
            outline(area, Color.WHITE, 1);
            graphics.setLineDashes(DASH, DASH);
            outline(area, ACCENT, 1);
            graphics.setLineDashes();
        } else {
            highlight(footprint);
        }
    }

    @Override
    public void guide(Vec from, Vec to) {
        Box area = onScreen(Box.between(from, to));
        graphics.setFill(GUIDE);
        graphics.fillRect(area.x(), area.y(), Math.max(1, area.width()), Math.max(1, area.height()));
    }

    @Override
    public void gap(Vec from, Vec to) {
        guide(from, to);
        Vec tick = (from.y() == to.y() ? new Vec(0, DASH) : new Vec(DASH, 0)).times(1 / view.scale());
        Stream.of(from, to).forEach(end -> guide(end.minus(tick), end.plus(tick)));
        Vec middle = view.toSurface(from.plus(to).times(0.5));
        String text = Names.number(Math.rint(from.distanceTo(to) * 10) / 10);
        double width = text.length() * LETTER_WIDTH + 4;
        Vec corner = from.y() == to.y()
                ? new Vec(middle.x() - width / 2, middle.y() + 5)
                : new Vec(middle.x() + 6, middle.y() - 7);
        graphics.fillRoundRect(corner.x(), corner.y(), width, 14, 4, 4);
        graphics.setFill(Color.WHITE);
        graphics.setFont(Font.font(10));
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.fillText(text, corner.x() + width / 2, corner.y() + 11);
    }

    private void outline(Footprint footprint, Color color, double thickness) {
        List<Vec> corners = footprint.corners().stream().map(view::toSurface).toList();
        graphics.setStroke(color);
        graphics.setLineWidth(thickness);
        graphics.strokePolygon(
                corners.stream().mapToDouble(Vec::x).toArray(),
                corners.stream().mapToDouble(Vec::y).toArray(),
                corners.size());
    }

    /** The box on the screen, cut to a little more than the viewport so that a huge one costs no more to draw. */
    private Box onScreen(Box box) {
        Box area = view.toSurface(box);
        return Box.between(near(area.x(), area.y()), near(area.right(), area.bottom()));
    }

    private Vec near(double x, double y) {
        return new Vec(
                Math.max(-OFF_SCREEN, Math.min(view.size().x() + OFF_SCREEN, x)),
                Math.max(-OFF_SCREEN, Math.min(view.size().y() + OFF_SCREEN, y)));
    }

    /** Draws a line just inside the area's edge. */
    private void outline(Box area, Color color, double thickness) {
        graphics.setStroke(color);
        graphics.setLineWidth(thickness);
        graphics.strokeRect(
                area.x() + thickness / 2,
                area.y() + thickness / 2,
                area.width() - thickness,
                area.height() - thickness);
    }
}
