package dev.ledge.editor.interop.palette;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Paint Shop Pro's {@code .pal}: a header, a version, a count, and a line of decimal channels for each colour. */
final class JascPalette {
    static final String HEADER = "JASC-PAL";
    private static final String VERSION = "0100";

    private JascPalette() {}

    /** Reads all of a file's lines, the header first. */
    static void read(List<TextLine> lines, Reading into) throws LedgeException {
        if (lines.size() < 3) {
            throw lines.get(lines.size() - 1).failure("the file ends here, before it says how many colours it has.");
        }
        TextLine version = lines.get(1);
        if (!version.content().equals(VERSION)) {
            throw version.failure(
                    "the version is " + Subject.quote(version.content()) + ". It must be " + VERSION + ".");
        }
        TextLine count = lines.get(2);
        if (!count.content().matches("\\d{1,9}")) {
            throw count.failure(
                    "the number of colours is " + Subject.quote(count.content()) + ". It must be a whole number.");
        }
        List<TextLine> colors = lines.subList(3, lines.size());
        for (TextLine line : colors) {
            List<MatchResult> words = line.words(5);
            if (words.size() == 5) {
                throw line.failure(
                        words.get(4).start(), "there is more here than one colour. Give each a line of its own.");
            }
            // Some programs add alpha as a fourth number.
            into.add("", line.channels(Math.max(3, words.size())));
        }
        if (Integer.parseInt(count.content()) != colors.size()) {
            throw count.failure("the number of colours is " + count.content() + ", but the file lists " + colors.size()
                    + ". It may have been cut short; if not, correct the number.");
        }
    }

    /** With the CRLF that older readers insist on. */
    static String write(NamedPalette palette) {
        return Stream.concat(
                        Stream.of(
                                HEADER,
                                VERSION,
                                Integer.toString(palette.swatches().size())),
                        palette.colors().stream().map(color -> color.red() + " " + color.green() + " " + color.blue()))
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }
}
