package dev.ledge.editor.panels.sprites;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.render.View;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** Draws over a sheet, in its own pixels. The colours are fixed, since they lie over art and not over the theme. */
record SheetMarks(GraphicsContext graphics, View view) {
    static final Color ACCENT = Color.web("#1f8fff");
    static final Color SECOND = Color.web("#ff4fa3");
    static final Color FAINT = Color.rgb(128, 138, 156, 0.75);

    private static final Color GRID = Color.rgb(20, 24, 32, 0.25);
    private static final Color SHADE = Color.rgb(20, 24, 32, 0.4);
    private static final Color CAPTION = Color.rgb(20, 24, 32, 0.8);
    // In screen pixels.
    private static final double FINEST_GRID = 6;
    private static final double HANDLE = 4;
    private static final double DIGIT_WIDTH = 6.5;
    private static final double CAPTION_HEIGHT = 13;

    void outline(Box box, Color color, double thickness) {
        Box area = view.toSurface(box);
        graphics.setStroke(color);
        graphics.setLineWidth(thickness);
        graphics.strokeRect(
                area.x() + thickness / 2,
                area.y() + thickness / 2,
                area.width() - thickness,
                area.height() - thickness);
    }

    /** A line along one of the sheet's axes. */
    void line(Vec from, Vec to, Color color) {
        Box area = view.toSurface(Box.between(from, to));
        graphics.setFill(color);
        graphics.fillRect(area.x(), area.y(), Math.max(1, area.width()), Math.max(1, area.height()));
    }

    /** Darkens what lies in the outer box and outside the inner one. */
    void shadeAround(Box inner, Box outer) {
        graphics.setFill(SHADE);
        Stream.of(
                        Box.between(outer.topLeft(), new Vec(outer.right(), inner.y())),
                        Box.between(new Vec(outer.x(), inner.bottom()), new Vec(outer.right(), outer.bottom())),
                        Box.between(new Vec(outer.x(), inner.y()), new Vec(inner.x(), inner.bottom())),
                        Box.between(new Vec(inner.right(), inner.y()), new Vec(outer.right(), inner.bottom())))
                .map(view::toSurface)
                .forEach(area -> graphics.fillRect(area.x(), area.y(), area.width(), area.height()));
    }

    /** Lines between the pixels of a box, if they are large enough to tell apart. */
    void pixelGrid(Box box) {
        if (view.scale() >= FINEST_GRID) {
            for (double x = box.x() + 1; x < box.right(); x++) {
                line(new Vec(x, box.y()), new Vec(x, box.bottom()), GRID);
            }
            for (double y = box.y() + 1; y < box.bottom(); y++) {
                line(new Vec(box.x(), y), new Vec(box.right(), y), GRID);
            }
        }
    }

    /** A handle in the middle of each side of a box. */
    void sideHandles(Box box) {
        Vec centre = box.centre();
        for (Vec point : List.of(
                new Vec(box.x(), centre.y()),
                new Vec(box.right(), centre.y()),
                new Vec(centre.x(), box.y()),
                new Vec(centre.x(), box.bottom()))) {
            Box area = view.toSurface(Box.between(point, point)).grown(HANDLE);
            graphics.setFill(ACCENT);
            graphics.fillRect(area.x(), area.y(), area.width(), area.height());
            graphics.setFill(Color.WHITE);
            graphics.fillRect(area.x() + 1, area.y() + 1, area.width() - 2, area.height() - 2);
        }
    }

    void target(Vec point) {
        Vec at = view.toSurface(point);
        for (Color color : List.of(Color.WHITE, SECOND)) {
            graphics.setStroke(color);
            graphics.setLineWidth(color.equals(SECOND) ? 1.5 : 3.5);
            graphics.strokeOval(at.x() - HANDLE, at.y() - HANDLE, 2 * HANDLE, 2 * HANDLE);
            graphics.strokeLine(at.x() - 2 * HANDLE, at.y(), at.x() + 2 * HANDLE, at.y());
            graphics.strokeLine(at.x(), at.y() - 2 * HANDLE, at.x(), at.y() + 2 * HANDLE);
        }
    }

    /** Writes a number in the top left corner of a box, if that leaves most of the box in sight. */
    void number(Box box, int number, boolean stressed) {
        Box area = view.toSurface(box);
        String text = Integer.toString(number);
        double width = text.length() * DIGIT_WIDTH + 4;
        if (area.width() >= 2.5 * width && area.height() >= 2 * CAPTION_HEIGHT) {
            graphics.setFill(stressed ? ACCENT : CAPTION);
            graphics.fillRect(area.x(), area.y(), width, CAPTION_HEIGHT);
            graphics.setFill(Color.WHITE);
            graphics.setFont(Font.font(10));
            graphics.fillText(text, area.x() + 2, area.y() + 10);
        }
    }
}
