package dev.ledge.runtime.render;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.game.Effects;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Coloring;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Transform;
import java.util.List;

/** Draws a bubble over whoever says or thinks something, and keeps it within the view. */
final class Speech {
    private static final Rgba INK = new Rgba(0xff201830);
    private static final double LETTER_SIZE = 16;

    // In level pixels.
    private static final double WIDEST = 260;
    private static final double PADDING = 8;
    private static final double TAIL = 14;
    private static final double OUTLINE = 2;

    private final FigureBrush brush;
    private final View view;

    Speech(FigureBrush brush, View view) {
        this.brush = brush;
        this.view = view;
    }

    /** Draws the bubble of a speaker with this box, within an area; nothing if the speaker is out of it. */
    void draw(Effects.Bubble bubble, Box speaker, Box within) {
        if (!speaker.overlaps(within)) {
            return;
        }
        Drawing.Words words = new Drawing.Words(bubble.text(), "pixel", LETTER_SIZE, "centre");
        Vec size = new Lettering(words).size(WIDEST);
        double left = Math.max(
                within.x() + PADDING,
                Math.min(within.right() - PADDING - size.x(), speaker.centre().x() - size.x() / 2));
        Box text = new Box(
                left, Math.max(within.y() + PADDING, speaker.y() - TAIL - PADDING - size.y()), size.x(), size.y());
        Box plate = text.grown(PADDING);
        double tip = speaker.centre().x();
        if (bubble.thought()) {
            shape(new Drawing.Ellipse(), new Box(tip - 2, plate.bottom() + 1, 10, 8));
            shape(new Drawing.Ellipse(), new Box(tip - 5, plate.bottom() + 8, 7, 6));
            shape(new Drawing.Rectangle(2 * PADDING), plate);
        } else {
            Drawing.Form tail =
                    new Drawing.Polyline(List.of(new Vec(0, 0), new Vec(0, 1), new Vec(1, 0)), false, false);
            Drawing.Form opening =
                    new Drawing.Polyline(List.of(new Vec(0, 0), new Vec(0, 1), new Vec(1, 0)), true, false);
            Box mouth = new Box(
                    Math.max(plate.x() + PADDING, Math.min(plate.right() - PADDING - 12, tip)),
                    plate.bottom() - OUTLINE,
                    12,
                    TAIL - OUTLINE);
            shape(new Drawing.Rectangle(PADDING / 2), plate);
            paint(new Drawing(opening, null, 0), Rgba.WHITE, mouth);
            shape(tail, mouth);
        }
        paint(new Drawing(words, null, 0), INK, text);
    }

    private void shape(Drawing.Form form, Box box) {
        paint(new Drawing(form, INK, OUTLINE), Rgba.WHITE, box);
    }

    private void paint(Drawing drawing, Rgba fill, Box box) {
        Look look = new Look(
                null,
                0,
                fill,
                false,
                1,
                false,
                false,
                true,
                false,
                false,
                "",
                true,
                Rgba.WHITE,
                Transform.NONE,
                Coloring.NONE,
                drawing,
                0,
                List.of());
        brush.draw(Figure.still(look, box), view, 1);
    }
}
