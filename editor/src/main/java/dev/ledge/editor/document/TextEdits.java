package dev.ledge.editor.document;

import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Drawing;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.QuarterTurns;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.render.Lettering;

/** Edits of text objects. */
public final class TextEdits {
    private TextEdits() {}

    /** A text object with other words, and its box fitted to them. */
    public static LevelObject withText(Catalog catalog, LevelObject object, String text) {
        return refit(
                catalog, object, ObjectEdits.with(catalog, object, ObjectProperties.LOOK, ShapeProperties.TEXT, text));
    }

    /**
     * Makes the box as tall as the lines, if the words or the width have changed. A box that was just as wide as its words
     * stays so; one that has been given another width keeps it, and the words wrap.
     */
    static LevelObject refit(Catalog catalog, LevelObject was, LevelObject is) {
        Props resolved = catalog.resolve(is);
        if (!ShapeProperties.is(resolved, ShapeProperties.WORDS)
                || QuarterTurns.of(resolved) % 2 == 1
                || !(Drawing.formOf(resolved) instanceof Drawing.Words words)) {
            return is;
        }
        Drawing.Form earlier = Drawing.formOf(catalog.resolve(was));
        Box box = catalog.box(is);
        boolean resized = box.width() != catalog.box(was).width();
        if (earlier.equals(words) && !resized) {
            return is;
        }
        boolean hugs = !resized && earlier instanceof Drawing.Words old && naturalWidth(old) == box.width();
        double width = hugs ? naturalWidth(words) : box.width();
        double left = box.x()
                + (box.width() - width)
                        * switch (words.align()) {
                            case "centre" -> 0.5;
                            case "right" -> 1;
                            default -> 0;
                        };
        return ObjectEdits.withBox(
                catalog,
                is,
                new Box(
                        Math.rint(left - box.x()) + box.x(),
                        box.y(),
                        width,
                        new Lettering(words).size(width).y()));
    }

    /** With no wrapping. An empty text keeps some width, so that it can be seen and picked. */
    private static double naturalWidth(Drawing.Words words) {
        return Math.max(
                Math.ceil(words.size() / 2),
                new Lettering(words).size(Double.POSITIVE_INFINITY).x());
    }
}
