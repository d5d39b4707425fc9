package dev.ledge.editor.interop.palette;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The two formats with a line of hex digits for each colour: plain {@code .hex}, and Paint.NET's {@code .txt}. */
final class HexPalette {
    static final String PAINT_NET_HEADER = ";paint.net Palette File";

    /** Paint.NET ignores any colours after these. */
    static final int PAINT_NET_SLOTS = 96;

    private static final String NAME_LABEL = ";Palette Name:";
    private static final Pattern COLOR = Pattern.compile("(#|0[xX])?(\\p{XDigit}{6}|\\p{XDigit}{8})\\s*(;.*)?");

    private HexPalette() {}

    /**
     * Reads a list of colours.
     *
     * @param paintNet whether eight bare digits are AARRGGBB; otherwise, and after a {@code #}, they are CSS's RRGGBBAA
     */
    static void read(List<TextLine> lines, boolean paintNet, Reading into) throws LedgeException {
        for (TextLine line : lines) {
            line.after(NAME_LABEL).ifPresent(into::call);
            if (line.content().startsWith(";")) {
                continue;
            }
            Matcher color = COLOR.matcher(line.content());
            if (!color.matches()) {
                throw line.failure(Subject.quote(line.content()) + " is not a colour. Each line must be hex digits, as "
                        + (paintNet ? "AARRGGBB" : "RRGGBB") + ".");
            }
            String digits = color.group(2);
            boolean alphaFirst = paintNet && digits.length() == 8 && !"#".equals(color.group(1));
            into.add(
                    "",
                    alphaFirst
                            ? new Rgba(Integer.parseUnsignedInt(digits, 16))
                            : Rgba.parse("#" + digits).orElseThrow());
        }
    }

    static String writePlain(NamedPalette palette) {
        return palette.colors().stream()
                .map(color -> color.withAlpha(255).toString().substring(1) + "\n")
                .collect(Collectors.joining());
    }

    static String writePaintNet(NamedPalette palette) {
        return Stream.concat(
                        Stream.of(PAINT_NET_HEADER, NAME_LABEL + " " + TextLine.oneLine(palette.name())),
                        palette.colors().stream().map(color -> String.format(Locale.ROOT, "%08X", color.argb())))
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }
}
