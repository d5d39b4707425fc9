package dev.ledge.editor.interop.palette;

import dev.ledge.editor.document.Swatch;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** GIMP's {@code .gpl}: a header, then a line of decimal channels and a name for each colour. */
final class GimpPalette {
    static final String HEADER = "GIMP Palette";

    private GimpPalette() {}

    /** Reads the lines that follow the header. */
    static void read(List<TextLine> lines, Reading into) throws LedgeException {
        int channels = 3;
        for (TextLine line : lines) {
            Optional<String> name = line.after("Name:").or(() -> line.after("#Palette Name:"));
            Optional<String> layout = line.after("Channels:");
            if (name.isPresent()) {
                into.call(name.get());
            } else if (layout.isPresent()) {
                // Aseprite's extension, which puts alpha before the name.
                if (!layout.get().matches("RGBA?")) {
                    throw line.failure(
                            "the channels are " + Subject.quote(layout.get()) + ". They must be RGB or RGBA.");
                }
                channels = layout.get().length();
            } else if (!line.content().startsWith("#") && line.after("Columns:").isEmpty()) {
                Rgba color = line.channels(channels);
                into.add(
                        line.text()
                                .substring(
                                        line.words(channels).get(channels - 1).end()),
                        color);
            }
        }
    }

    static String write(NamedPalette palette) {
        StringBuilder text =
                new StringBuilder(HEADER + "\nName: " + TextLine.oneLine(palette.name()) + "\nColumns: 0\n#\n");
        for (Swatch swatch : palette.swatches()) {
            Rgba color = swatch.color();
            text.append(String.format(Locale.ROOT, "%3d %3d %3d\t", color.red(), color.green(), color.blue()))
                    .append(TextLine.oneLine(swatch.name()))
                    .append('\n');
        }
        return text.toString();
    }
}
