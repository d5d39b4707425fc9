package dev.ledge.runtime.color;

/**
 * A colour by hue, saturation and lightness, as in CSS.
 *
 * @param hue degrees from red; any angle will do
 * @param saturation 0 to 1
 * @param lightness 0 to 1
 */
public record Hsl(double hue, double saturation, double lightness) {
    /** A grey has hue 0. */
    public static Hsl of(Rgba color) {
        Hsb hsb = Hsb.of(color);
        double lightness = hsb.brightness() * (1 - hsb.saturation() / 2);
        double room = Math.min(lightness, 1 - lightness);
        return new Hsl(hsb.hue(), room == 0 ? 0 : Math.min(1, (hsb.brightness() - lightness) / room), lightness);
    }

    /** The opaque colour. */
    public Rgba toRgba() {
        return Rgba.of(channel(0), channel(120), channel(240), 255);
    }

    private double channel(double peakHue) {
        double reach = saturation * Math.min(lightness, 1 - lightness);
        double degreesAway = Math.abs(Math.IEEEremainder(hue - peakHue, 360));
        return 255 * (lightness + reach * Math.max(-1, Math.min(1, (90 - degreesAway) / 30)));
    }
}
