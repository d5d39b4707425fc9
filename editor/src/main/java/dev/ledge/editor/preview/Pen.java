package dev.ledge.editor.preview;

import dev.ledge.editor.analysis.play.Trail;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.render.View;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Draws trails and arcs. Its colours are fixed, since they lie over the level's art and not over the theme. */
final class Pen {
    static final Color TRAIL = Color.web("#ff5fa2");
    static final Color ARC = Color.web("#ffd447");
    static final Color PAST = Color.WHITE;

    private static final Color SHADE = Color.rgb(20, 24, 32, 0.55);
    private static final Color CAPTION = Color.rgb(20, 24, 32, 0.85);

    /** A longer way than this in one tick, in level pixels, is a respawn or a wrap, and is left out. */
    private static final double LEAP = 96;

    // In screen pixels.
    private static final double FINEST = 2;
    private static final double LETTER_WIDTH = 6.6;

    private final GraphicsContext graphics;
    private final View view;

    Pen(GraphicsContext graphics, View view) {
        this.graphics = graphics;
        this.view = view;
    }

    /** Draws the part of a trail between two ticks that lies in the level of a path. */
    void line(Trail trail, String level, int from, int to, Color color, boolean dashed) {
        Box near = view.visible().grown(LEAP);
        graphics.save();
        graphics.beginPath();
        Vec last = null;
        Vec drawn = null;
        int end = Math.min(to, trail.last());
        for (int tick = Math.max(from, trail.first()); tick <= end; tick++) {
            Vec at = trail.at(tick);
            if (!near.contains(at) || !trail.passes(level, tick)) {
                drawn = null;
            } else if (drawn == null || last == null || at.minus(last).length() > LEAP) {
                drawn = view.toSurface(at);
                graphics.moveTo(drawn.x(), drawn.y());
            } else if (tick == end || view.toSurface(at).minus(drawn).length() >= FINEST) {
                drawn = view.toSurface(at);
                graphics.lineTo(drawn.x(), drawn.y());
            }
            last = at;
        }
        stroke(color, dashed);
        graphics.restore();
    }

    /** Joins two points of the level with a dashed line. */
    void tether(Vec from, Vec to) {
        Vec start = view.toSurface(from);
        Vec end = view.toSurface(to);
        graphics.save();
        graphics.beginPath();
        graphics.moveTo(start.x(), start.y());
        graphics.lineTo(end.x(), end.y());
        stroke(PAST, true);
        graphics.restore();
    }

    /** Writes a few words above a point of the level, if that is in view. */
    void caption(Vec at, String text, Color color) {
        if (!view.visible().contains(at)) {
            return;
        }
        Vec point = view.toSurface(at);
        double width = text.length() * LETTER_WIDTH + 12;
        double left = Math.max(2, Math.min(view.size().x() - width - 2, point.x() - width / 2));
        double top = Math.max(2, point.y() - 26);
        graphics.save();
        graphics.setFill(CAPTION);
        graphics.fillRoundRect(left, top, width, 20, 6, 6);
        graphics.setFill(color.interpolate(Color.WHITE, 0.5));
        graphics.setFont(Font.font(12));
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.fillText(text, left + width / 2, top + 14, width - 8);
        graphics.restore();
    }

    private void stroke(Color color, boolean dashed) {
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setLineCap(StrokeLineCap.ROUND);
        if (dashed) {
            graphics.setLineDashes(3, 6);
        }
        graphics.setStroke(SHADE);
        graphics.setLineWidth(dashed ? 3 : 4);
        graphics.stroke();
        graphics.setStroke(color);
        graphics.setLineWidth(dashed ? 1.75 : 2.25);
        graphics.stroke();
    }
}
