package dev.ledge.runtime.render;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Drawing;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the text of an object as outlines, so that every painter shows the same letters in the same places. */
@Internal
public final class Lettering {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    // Of the system's fonts, as shares of their size.
    private static final double LINE_HEIGHT = 1.25;
    private static final double ASCENT = 0.95;

    private final Drawing.Words words;
    private final @Nullable Font font;
    private final Map<Integer, PixelFont.Glyph> glyphs = new HashMap<>();

    public Lettering(Drawing.Words words) {
        this.words = words;
        font = switch (words.font()) {
            case "sans" -> systemFont(Font.SANS_SERIF, words.size());
            case "serif" -> systemFont(Font.SERIF, words.size());
            case "mono" -> systemFont(Font.MONOSPACED, words.size());
            default -> null;
        };
    }

    /** The room that the text takes when it wraps at a width, in whole pixels. */
    public Vec size(double width) {
        List<String> lines = lines(width);
        return new Vec(
                Math.ceil(lines.stream().mapToDouble(this::width).max().orElse(0)),
                Math.ceil(lines.size() * lineHeight()));
    }

    /** The letters, from the top left of a box of this width. */
    Path2D outline(double width) {
        Path2D all = new Path2D.Double();
        double baseline = words.size() * (font == null ? PixelFont.ASCENT / PixelFont.EM : ASCENT);
        for (String line : lines(width)) {
            double spare = width - width(line);
            double left = Math.rint(
                    switch (words.align()) {
                        case "centre" -> spare / 2;
                        case "right" -> spare;
                        default -> 0;
                    });
            if (font == null) {
                addPixels(all, line, left, baseline);
            } else if (!line.isEmpty()) {
                all.append(
                        new TextLayout(line, font, EXACT)
                                .getOutline(AffineTransform.getTranslateInstance(left, baseline)),
                        false);
            }
            baseline += lineHeight();
        }
        return all;
    }

    /** Whether the letters are made of squares, and so should have square outlines. */
    boolean isPixelated() {
        return font == null;
    }

    private void addPixels(Path2D all, String line, double left, double baseline) {
        double unit = words.size() / PixelFont.EM;
        AffineTransform pen = new AffineTransform(unit, 0, 0, unit, left, baseline);
        line.codePoints().mapToObj(this::glyph).forEach(glyph -> {
            all.append(glyph.outline().getPathIterator(pen), false);
            pen.translate(glyph.advance(), 0);
        });
    }

    private double lineHeight() {
        return words.size() * (font == null ? PixelFont.LINE_HEIGHT / PixelFont.EM : LINE_HEIGHT);
    }

    /** Breaks between words. One that is wider than the box sticks out of it. */
    private List<String> lines(double width) {
        List<String> lines = new ArrayList<>();
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        for (String paragraph : Normalizer.normalize(words.text(), Normalizer.Form.NFC)
                .replace("\t", "    ")
                .split("\\R", -1)) {
            breaks.setText(paragraph);
            int start = 0;
            int fitting = 0;
            for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
                if (fitting > start && width(paragraph.substring(start, end).stripTrailing()) > width) {
                    lines.add(paragraph.substring(start, fitting).stripTrailing());
                    start = fitting;
                }
                fitting = end;
            }
            lines.add(paragraph.substring(start).stripTrailing());
        }
        return lines;
    }

    private double width(String line) {
        if (line.isEmpty()) {
            return 0;
        }
        return font == null
                ? (line.codePoints()
                                        .mapToDouble(letter -> glyph(letter).advance())
                                        .sum()
                                - 1)
                        * words.size()
                        / PixelFont.EM
                : new TextLayout(line, font, EXACT).getAdvance();
    }

    /** From the pixel font, or else from the system's. */
    private PixelFont.Glyph glyph(int letter) {
        return glyphs.computeIfAbsent(letter, unused -> {
            PixelFont.Glyph own = PixelFont.glyph(letter);
            Font other = own == null ? systemFont(Font.SANS_SERIF, PixelFont.ASCENT) : null;
            if (other == null || !other.canDisplay(letter)) {
                return own == null ? PixelFont.missing() : own;
            }
            TextLayout layout = new TextLayout(Character.toString(letter), other, EXACT);
            return new PixelFont.Glyph(layout.getOutline(null), Math.ceil(layout.getAdvance()));
        });
    }

    /** Null on a machine with no fonts, such as many a server, where Java fails in one of several ways. */
    private static @Nullable Font systemFont(String family, double size) {
        try {
            Font font = new Font(family, Font.PLAIN, 1).deriveFont((float) size);
            return font.canDisplay('a') ? font : null;
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            return null;
        }
    }
}
