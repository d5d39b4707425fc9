package dev.ledge.runtime.color;

/**
 * A colour by hue, saturation and brightness, also called HSV.
 *
 * @param hue degrees from red; any angle will do
 * @param saturation 0 to 1
 * @param brightness 0 to 1
 */
public record Hsb(double hue, double saturation, double brightness) {
    /** A grey has hue 0. */
    public static Hsb of(Rgba color) {
        int most = Math.max(color.red(), Math.max(color.green(), color.blue()));
        double range = most - Math.min(color.red(), Math.min(color.green(), color.blue()));
        if (range == 0) {
            return new Hsb(0, 0, most / 255.0);
        }
        double sixths = most == color.red()
                ? (color.green() - color.blue()) / range
                : most == color.green()
                        ? 2 + (color.blue() - color.red()) / range
                        : 4 + (color.red() - color.green()) / range;
        return new Hsb((sixths * 60 + 360) % 360, range / most, most / 255.0);
    }

    /** The opaque colour. */
    public Rgba toRgba() {
        return Rgba.of(channel(0), channel(120), channel(240), 255);
    }

    private double channel(double peakHue) {
        double degreesAway = Math.abs(Math.IEEEremainder(hue - peakHue, 360));
        return 255 * brightness * (1 - saturation * Math.max(0, Math.min(1, degreesAway / 60 - 1)));
    }
}
