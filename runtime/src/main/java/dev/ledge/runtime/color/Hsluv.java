package dev.ledge.runtime.color;

import org.hsluv.HUSLColorConverter;

/**
 * A colour in HSLuv, where colours of one lightness look equally light whatever their hue.
 *
 * @param hue degrees; sRGB's red lies at about 12
 * @param saturation 0 to 1, the most that sRGB can show at this hue and lightness
 * @param lightness 0 to 1: CIE L* over 100
 */
public record Hsluv(double hue, double saturation, double lightness) {
    /** A grey has hue 0. */
    public static Hsluv of(Rgba color) {
        double[] hsl = HUSLColorConverter.rgbToHsluv(
                new double[] {color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0});
        boolean grey = color.red() == color.green() && color.green() == color.blue();
        return new Hsluv(grey ? 0 : hsl[0], grey ? 0 : Math.min(1, hsl[1] / 100), hsl[2] / 100);
    }

    /** The opaque colour. */
    public Rgba toRgba() {
        double[] rgb = HUSLColorConverter.hsluvToRgb(new double[] {hue, percent(saturation), percent(lightness)});
        return Rgba.of(255 * rgb[0], 255 * rgb[1], 255 * rgb[2], 255);
    }

    private static double percent(double fraction) {
        return 100 * Math.max(0, Math.min(1, fraction));
    }
}
