package dev.ledge.runtime.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which segments of a 14-segment display make each letter. The outer ones are {@code a} to {@code f}, clockwise from the
 * top. The inner ones are numbered as on a keypad, by the way that they point from the middle: 8 is up and 3 is down to
 * the right. A {@code .} is the decimal point, and a {@code :} the two dots of a clock.
 */
final class SegmentFont {
    private static final Map<Character, String> LETTERS = Stream.of("""
    0abcdef91 1bc 2abde46 3abcd6 4bcf46 5acdf46 6acdef46 7abc 8abcdef46 9abcdf46
    Aabcef46 Babcd826 Cadef Dabcd82 Eadef4 Faef4 Gacdef6 Hbcef46 Iad82 Jbcde Kef493 Ldef Mbcef79
    Nbcef73 Oabcdef Pabef46 Qabcdef3 Rabef463 Sacd76 Ta82 Ubcdef Vef19 Wbcef13 X7913 Y792 Zad91
    -46 +4682 =d46 _d *46827913 /91 \\73 (93 )71 <93 >71 [adef ]abcd '8 "f8 ,1 !8. ?ab62. %fc91 $acdf4682 °abf46 |82 ::
    """.strip().split("\\s+"))
            .collect(Collectors.toUnmodifiableMap(entry -> entry.charAt(0), entry -> entry.substring(1)));

    private SegmentFont() {}

    /** The lit segments for each letter. Accents are dropped, and a full stop shares the digit before it. */
    static List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toUpperCase(Locale.ROOT)
                .codePoints()
                .forEach(letter -> {
                    if (letter != '.') {
                        cells.add(Character.isBmpCodePoint(letter) ? LETTERS.getOrDefault((char) letter, "") : "");
                    } else if (cells.isEmpty() || cells.get(cells.size() - 1).contains(".")) {
                        cells.add(".");
                    } else {
                        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + ".");
                    }
                });
        return cells;
    }
}
