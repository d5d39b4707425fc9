package dev.ledge.editor.interop.palette;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.render.ImagePainter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** A palette as a picture: a row of one pixel for each colour, or an enlargement or a grid of that. */
final class ImageStrip {
    /** More distinct colours than this make a picture, not a chart of a palette. */
    private static final int MOST_IN_A_CHART = 256;

    private ImageStrip() {}

    static Texture load(Path file) throws LedgeException {
        Path whole = file.toAbsolutePath();
        try {
            return Images.read(new ImageFile(
                    requireNonNull(whole.getParent()), whole.getFileName().toString()));
        } catch (IOException e) {
            throw new LedgeException(file, e.getMessage() + ".");
        }
    }

    static void read(Reading into) throws LedgeException {
        Texture image = load(into.file());
        int[] pixels = new int[image.width() * image.height()];
        image.pixels().get(pixels);
        int width = image.width();
        boolean strip = IntStream.range(width, pixels.length).allMatch(i -> pixels[i] == pixels[i - width]);
        int[] colors = strip ? cells(pixels, width, image.height()) : chart(pixels);
        if (!strip && colors.length > MOST_IN_A_CHART) {
            throw into.failure("is a picture with more than " + MOST_IN_A_CHART + " colours, not a palette. Take a few"
                    + " from it with Extract from Image, or with --colors.");
        }
        for (int argb : colors) {
            into.add("", new Rgba(argb));
        }
    }

    static byte[] write(NamedPalette palette) {
        int[] row = palette.colors().stream().mapToInt(Rgba::argb).toArray();
        ImagePainter painter = new ImagePainter(row.length, 1);
        painter.image().setRGB(0, 0, row.length, 1, row, 0, row.length);
        return painter.png();
    }

    /** Repeats and transparent cells stay, because positions in a strip are indices. */
    private static int[] cells(int[] pixels, int width, int height) {
        int widest = IntStream.range(1, width)
                .filter(x -> pixels[x] != pixels[x - 1])
                .reduce(width, ImageStrip::commonDivisor);
        int cell = height == 1 ? 1 : widest;
        return IntStream.range(0, width / cell).map(i -> pixels[i * cell]).toArray();
    }

    private static int[] chart(int[] pixels) {
        return IntStream.of(pixels)
                .filter(argb -> argb >>> 24 != 0)
                .distinct()
                .limit(MOST_IN_A_CHART + 1)
                .toArray();
    }

    private static int commonDivisor(int a, int b) {
        return b == 0 ? a : commonDivisor(b, a % b);
    }
}
