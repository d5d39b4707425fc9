package dev.ledge.runtime.color;

import java.util.Locale;
import java.util.Optional;

/**
 * An sRGB colour with straight (not premultiplied) alpha.
 *
 * @param argb eight bits each of alpha, red, green and blue, from the top
 */
public record Rgba(int argb) {
    /** Makes a colour from channels of 0 to 255; values outside that are clamped. */
    public static Rgba of(double red, double green, double blue, double alpha) {
        return new Rgba(channel(alpha) << 24 | channel(red) << 16 | channel(green) << 8 | channel(blue));
    }

    /** Reads a CSS colour: a name, hex digits, {@code rgb()} or {@code hsl()}. Empty if the text is none of these. */
    public static Optional<Rgba> parse(String css) {
        return Optional.ofNullable(CssColors.parse(css));
    }

    public int red() {
        return argb >> 16 & 0xff;
    }

    public int green() {
        return argb >> 8 & 0xff;
    }

    public int blue() {
        return argb & 0xff;
    }

    public int alpha() {
        return argb >>> 24;
    }

    /** The colour as {@code #rrggbb}, or {@code #rrggbbaa} if it is not opaque. */
    @Override
    public String toString() {
        String rgb = String.format(Locale.ROOT, "#%06x", argb & 0xffffff);
        return alpha() == 0xff ? rgb : rgb + String.format(Locale.ROOT, "%02x", alpha());
    }

    private static int channel(double value) {
        return (int) Math.round(Math.max(0, Math.min(255, value)));
    }
}
