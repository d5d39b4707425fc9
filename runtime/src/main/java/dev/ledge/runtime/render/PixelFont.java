package dev.ledge.runtime.render;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The built-in font of text objects. Lengths are in its own pixels, from the left end of a letter's baseline. */
final class PixelFont {
    /** How many of its pixels make the font's size. */
    static final double EM = 8;

    static final double LINE_HEIGHT = 12;
    /** From the top of a line to its baseline, which leaves room for accents over capitals. */
    static final double ASCENT = 10;

    private static final int CAPITAL_HEIGHT = 7;
    private static final int SPACE = 3;
    /** Each line of the file is a letter and then its rows, from the top of a capital. */
    private static final Map<Integer, List<String>> LETTERS = read();

    private static final Map<Integer, List<String>> ACCENTS = Map.of(
            0x300,
            List.of("#..", ".#."),
            0x301,
            List.of("..#", ".#."),
            0x302,
            List.of(".#.", "#.#"),
            0x303,
            List.of(".#.#", "#.#."),
            0x308,
            List.of("#.#"),
            0x30a,
            List.of("###", "###"),
            0x30c,
            List.of("#.#", ".#."));
    private static final int CEDILLA = 0x327;

    /** A letter's outline, and how far the next one starts to its right. */
    record Glyph(java.awt.Shape outline, double advance) {}

    private PixelFont() {}

    /** Null if the font lacks the letter. */
    static @Nullable Glyph glyph(int letter) {
        if (letter == ' ' || letter == 0xa0) {
            return new Glyph(new Area(), SPACE);
        }
        int[] parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        List<String> rows = LETTERS.get(parts.length > 1 && parts[0] == 'i' ? 'ı' : parts[0]);
        if (rows == null || parts.length > 2) {
            return null;
        }
        int width = rows.get(0).length();
        Area outline = pixels(rows, 0, -CAPITAL_HEIGHT);
        if (parts.length == 2) {
            List<String> mark = parts[1] == CEDILLA ? List.of(".#", "#.") : ACCENTS.get(parts[1]);
            if (mark == null) {
                return null;
            }
            int top = parts[1] == CEDILLA ? 0 : (int) outline.getBounds2D().getMinY() - 1 - mark.size();
            outline.add(pixels(mark, (width - mark.get(0).length()) / 2, top));
        }
        return new Glyph(outline, width + 1);
    }

    /** Stands for a letter that no font has. */
    static Glyph missing() {
        return new Glyph(
                pixels(List.of("####", "#..#", "#..#", "#..#", "#..#", "#..#", "####"), 0, -CAPITAL_HEIGHT), 5);
    }

    private static Area pixels(List<String> rows, int left, int top) {
        Path2D squares = new Path2D.Double();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).length(); x++) {
                if (rows.get(y).charAt(x) == '#') {
                    squares.append(new Rectangle2D.Double(left + x, top + y, 1, 1), false);
                }
            }
        }
        return new Area(squares);
    }

    private static Map<Integer, List<String>> read() {
        try (InputStream in = PixelFont.class.getResourceAsStream("pixel-font.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .collect(Collectors.toUnmodifiableMap(
                            line -> line.codePointAt(0),
                            line -> List.of(line.substring(2).split(" "))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
