package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import java.util.List;

/**
 * Turns the colours that art is painted in into others.
 *
 * @param from the colours to replace
 * @param to what each becomes
 * @param nearest whether every other colour follows the listed ones that it is near, or stays as it is
 */
@Internal
public record PaletteSwap(List<Rgba> from, List<Rgba> to, boolean nearest) {
    /** Changes no colour. */
    static final PaletteSwap NONE = new PaletteSwap(List.of(), List.of(), false);

    public static final Property<String> FROM = Property.text("from", PropertyType.PALETTE)
            .label("Art is painted in")
            .help("The palette that the art is painted in. A pixel of one of its swatches takes the colour of this"
                    + " palette's swatch of the same name.");
    public static final Property<String> MATCH = Property.choice("match", List.of("nearest", "exact"))
            .relevantWhen(swap -> !FROM.get(swap).isEmpty())
            .help("Whether pixels of other colours follow the swatches that they are near, or stay as they are.");
    public static final Section SECTION = Section.nested("swap", "Makes a palette recolour images.", FROM, MATCH);

    /** Added to both brightnesses in their ratio, so that a black swatch does not blow up the shades around it. */
    private static final double DARKEST = 24;

    public PaletteSwap {
        if (from.size() != to.size()) {
            throw new IllegalArgumentException(from.size() + " colours cannot be swapped for " + to.size());
        }
        from = List.copyOf(from);
        to = List.copyOf(to);
    }

    public boolean isNone() {
        return from.isEmpty();
    }

    /** What a colour becomes. Its alpha plays no part in matching, and is multiplied by that of an exact match. */
    public Rgba apply(Rgba color) {
        for (int i = 0; i < from.size(); i++) {
            if (squaredDistance(color, from.get(i)) == 0) {
                Rgba match = to.get(i);
                return Rgba.of(match.red(), match.green(), match.blue(), match.alpha() * color.alpha() / 255.0);
            }
        }
        return nearest && !isNone() ? followNeighbours(color) : color;
    }

    /**
     * Inverse distance weighting, which keeps gradients free of bands. Each swatch carries the colour along at its
     * own offset, which shrinks as the swatch darkens, so that shading survives a night.
     */
    private Rgba followNeighbours(Rgba color) {
        double red = 0;
        double green = 0;
        double blue = 0;
        double total = 0;
        for (int i = 0; i < from.size(); i++) {
            Rgba was = from.get(i);
            Rgba is = to.get(i);
            double distance = squaredDistance(color, was);
            double weight = 1 / (distance * distance);
            double gain = (brightness(is) + DARKEST) / (brightness(was) + DARKEST);
            red += weight * (is.red() + gain * (color.red() - was.red()));
            green += weight * (is.green() + gain * (color.green() - was.green()));
            blue += weight * (is.blue() + gain * (color.blue() - was.blue()));
            total += weight;
        }
        return Rgba.of(red / total, green / total, blue / total, color.alpha());
    }

    private static double brightness(Rgba color) {
        return 0.299 * color.red() + 0.587 * color.green() + 0.114 * color.blue();
    }

    private static int squaredDistance(Rgba a, Rgba b) {
        int red = a.red() - b.red();
        int green = a.green() - b.green();
        int blue = a.blue() - b.blue();
        return red * red + green * green + blue * blue;
    }
}
