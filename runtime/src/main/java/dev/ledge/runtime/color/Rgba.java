package dev.ledge.runtime.color;

import java.util.Locale;
import java.util.Optional;

/**
 * An sRGB colour with straight (not premultiplied) alpha.
 *
 * @param argb eight bits each of alpha, red, green and blue, from the top
 */
public record Rgba(int argb) {
    public static final Rgba BLACK = new Rgba(0xff000000);
    public static final Rgba WHITE = new Rgba(0xffffffff);

    /** Makes a colour from channels of 0 to 255; values outside that are clamped. */
    public static Rgba of(double red, double green, double blue, double alpha) {
        return new Rgba(channel(alpha) << 24 | channel(red) << 16 | channel(green) << 8 | channel(blue));
    }

    /** Reads a CSS colour: a name, hex digits, {@code rgb()} or {@code hsl()}. Empty if the text is none of these. */
    public static Optional<Rgba> parse(String css) {
        return Optional.ofNullable(CssColors.parse(css));
    }

    /** From 0 to 255, as every channel is. */
    public int red() {
        return argb >> 16 & 0xff;
    }

    public int green() {
        return argb >> 8 & 0xff;
    }

    public int blue() {
        return argb & 0xff;
    }

    /** From 0, clear, to 255, opaque. */
    public int alpha() {
        return argb >>> 24;
    }

    /** This colour with another alpha, 0 to 255. */
    public Rgba withAlpha(double alpha) {
        return new Rgba(channel(alpha) << 24 | (argb & 0xffffff));
    }

    /**
     * The colour part of the way to another, as CSS's {@code color-mix(in srgb)} gives it. Each colour counts by its
     * alpha, so a fade to transparent does not darken on the way.
     *
     * @param amount 0 for this colour and 1 for the other; beyond those the channels overshoot until they are clamped
     */
    public Rgba blend(Rgba other, double amount) {
        double alpha = between(alpha(), other.alpha(), amount);
        double share = alpha > 0 && alpha() != other.alpha() ? amount * other.alpha() / alpha : amount;
        return of(
                between(red(), other.red(), share),
                between(green(), other.green(), share),
                between(blue(), other.blue(), share),
                alpha);
    }

    /** This colour a fraction of the way to white. */
    public Rgba lighten(double amount) {
        return blend(WHITE.withAlpha(alpha()), amount);
    }

    /** This colour a fraction of the way to black. */
    public Rgba darken(double amount) {
        return blend(BLACK.withAlpha(alpha()), amount);
    }

    /** The negative of this colour, with the same alpha. */
    public Rgba invert() {
        return new Rgba(argb ^ 0xffffff);
    }

    /** This colour as it looks under a light of another. The alpha stays. */
    public Rgba multiply(Rgba light) {
        return of(red() * light.red() / 255.0, green() * light.green() / 255.0, blue() * light.blue() / 255.0, alpha());
    }

    /** The sum of the colours, channel by channel, up to white. The alpha stays. */
    public Rgba add(Rgba other) {
        return of(red() + other.red(), green() + other.green(), blue() + other.blue(), alpha());
    }

    /** This colour less another, channel by channel, down to black. The alpha stays. */
    public Rgba subtract(Rgba other) {
        return of(red() - other.red(), green() - other.green(), blue() - other.blue(), alpha());
    }

    /** The colour as {@code #rrggbb}, or {@code #rrggbbaa} if it is not opaque. */
    @Override
    public String toString() {
        String rgb = String.format(Locale.ROOT, "#%06x", argb & 0xffffff);
        return alpha() == 0xff ? rgb : rgb + String.format(Locale.ROOT, "%02x", alpha());
    }

    private static double between(int from, int to, double amount) {
        return from + (to - from) * amount;
    }

    private static int channel(double value) {
        return (int) Math.round(Math.max(0, Math.min(255, value)));
    }
}
