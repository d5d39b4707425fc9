package dev.ledge.editor.interop.palette;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ledge.editor.document.AtomicFile;
import dev.ledge.editor.document.Swatch;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Hsluv;
import dev.ledge.runtime.color.Quantizer;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.format.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads and writes palette files. */
public final class PaletteFiles {
    /** The most colours that are read from one file. */
    public static final int MOST_COLORS = 4096;

    private static final int MOST_MEBIBYTES = 16;
    private static final Pattern IMAGE_START = Pattern.compile("\\x89PNG|GIF8|\\xff\\xd8\\xff");
    private static final Pattern ASEPRITE_START = Pattern.compile("(?s).{4}\\xe0\\xa5");

    private PaletteFiles() {}

    /** Reads a palette in any of the formats, which is told by the file's content before its ending. */
    public static Converted<NamedPalette> read(Path file) throws LedgeException {
        byte[] content = readStart(file);
        String start = new String(content, 0, Math.min(content.length, 8), ISO_8859_1);
        Reading reading = new Reading(file);
        if (IMAGE_START.matcher(start).lookingAt()) {
            ImageStrip.read(reading);
        } else if (ASEPRITE_START.matcher(start).lookingAt()) {
            throw reading.failure("is an Aseprite sprite, not Adobe swatches. Save its palette as .gpl in Aseprite.");
        } else if (start.startsWith("RIFF")) {
            throw reading.failure("is a Microsoft RIFF file. Of the .pal formats, only JASC's can be read.");
        } else if (content.length > MOST_MEBIBYTES << 20) {
            throw reading.failure("is larger than the limit of " + MOST_MEBIBYTES + " MiB for a palette.");
        } else if (start.startsWith(AdobeSwatches.SIGNATURE)) {
            AdobeSwatches.read(content, reading);
        } else {
            readText(reading);
        }
        return reading.finish();
    }

    /** Reads a PNG, JPEG or GIF to {@linkplain #extract extract} colours from. */
    public static Texture readImage(Path file) throws LedgeException {
        return ImageStrip.load(file);
    }

    /** The few colours that stand best for an image, from dark to light. */
    public static List<Rgba> extract(Texture image, int most) {
        return Quantizer.extract(image.pixels(), most).stream()
                .sorted(Comparator.comparingDouble(color -> Hsluv.of(color).lightness()))
                .toList();
    }

    /** A palette, named after an image's file, of at most so many colours from it. */
    public static Converted<NamedPalette> extract(Path file, int most) throws LedgeException {
        List<Rgba> colors = extract(readImage(file), most);
        Reading reading = new Reading(file);
        for (Rgba color : colors) {
            reading.add("", color);
        }
        return reading.finish();
    }

    /** Writes a palette in the format that the file's ending names. The notes say what that format has no room for. */
    public static Converted<Path> write(NamedPalette palette, Path file) throws LedgeException {
        PaletteFormat format = PaletteFormat.of(file)
                .orElseThrow(() -> new LedgeException(file, "must end in one of " + PaletteFormat.endings() + "."));
        if (palette.swatches().isEmpty()) {
            throw new LedgeException(
                    file, "was not written: palette " + Subject.quote(palette.name()) + " has no colours.");
        }
        AtomicFile.write(file, format.encode(palette));
        List<String> notes = new ArrayList<>();
        if (!format.keepsNames() && palette.swatches().stream().anyMatch(Swatch::isNamed)) {
            notes.add("A ." + format.ending() + " file has no names for its colours; .gpl and .ase keep them.");
        }
        if (!format.keepsAlpha() && palette.colors().stream().anyMatch(color -> color.alpha() < 255)) {
            notes.add("A ." + format.ending()
                    + " file has no transparency, so every colour is opaque; .txt and .png keep it.");
        }
        if (format == PaletteFormat.TXT && palette.swatches().size() > HexPalette.PAINT_NET_SLOTS) {
            notes.add("Paint.NET shows only the first " + HexPalette.PAINT_NET_SLOTS + " colours.");
        }
        return new Converted<>(file, notes);
    }

    /** All of a file, or else just more than the limit. */
    private static byte[] readStart(Path file) throws LedgeException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes((MOST_MEBIBYTES << 20) + 1);
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
    }

    private static void readText(Reading into) throws LedgeException {
        TextFile text = TextFile.read(into.file());
        text.warnings().forEach(warning -> into.note(warning.toString()));
        List<TextLine> lines = TextLine.split(into.file(), text.text());
        if (lines.isEmpty()) {
            return;
        }
        TextLine first = lines.get(0);
        if (first.after(GimpPalette.HEADER).isPresent()) {
            GimpPalette.read(lines.subList(1, lines.size()), into);
        } else if (first.after(JascPalette.HEADER).isPresent()) {
            JascPalette.read(lines, into);
        } else if (first.content().replaceFirst("^;\\s*", ";").equalsIgnoreCase(HexPalette.PAINT_NET_HEADER)) {
            HexPalette.read(lines, true, into);
        } else {
            readHeadless(lines, into);
        }
    }

    private static void readHeadless(List<TextLine> lines, Reading into) throws LedgeException {
        PaletteFormat format = PaletteFormat.of(into.file())
                .orElseThrow(() -> into.failure("is in none of the palette formats: " + PaletteFormat.endings() + "."));
        switch (format) {
            case HEX, TXT -> HexPalette.read(lines, format == PaletteFormat.TXT, into);
            case GPL ->
                throw lines.get(0).failure("a GIMP palette must start with the line \"" + GimpPalette.HEADER + "\".");
            case PAL ->
                throw lines.get(0).failure("a JASC palette must start with the line \"" + JascPalette.HEADER + "\".");
            case ASE ->
                throw into.failure("at byte 0, Adobe swatches must start with \"" + AdobeSwatches.SIGNATURE + "\".");
            case PNG -> throw into.failure("is not a PNG image.");
        }
    }
}
