package dev.ledge.editor.interop.palette;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats that a palette can be written in. */
public enum PaletteFormat {
    GPL("GIMP"),
    HEX("Hex"),
    PAL("JASC"),
    TXT("Paint.NET"),
    ASE("Adobe Swatch Exchange"),
    PNG("PNG Strip");

    private final String label;

    PaletteFormat(String label) {
        this.label = label;
    }

    /** The format that a file's ending stands for. */
    public static Optional<PaletteFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.ending()))
                .findFirst();
    }

    /** Every ending, for a message. */
    public static String endings() {
        return Stream.of(values()).map(format -> "." + format.ending()).collect(Collectors.joining(", "));
    }

    public String label() {
        return label;
    }

    /** Without the dot. */
    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean keepsNames() {
        return this == GPL || this == ASE;
    }

    boolean keepsAlpha() {
        return this == TXT || this == PNG;
    }

    byte[] encode(NamedPalette palette) {
        return switch (this) {
            case GPL -> GimpPalette.write(palette).getBytes(UTF_8);
            case HEX -> HexPalette.writePlain(palette).getBytes(UTF_8);
            case PAL -> JascPalette.write(palette).getBytes(UTF_8);
            case TXT -> HexPalette.writePaintNet(palette).getBytes(UTF_8);
            case ASE -> AdobeSwatches.write(palette);
            case PNG -> ImageStrip.write(palette);
        };
    }
}
