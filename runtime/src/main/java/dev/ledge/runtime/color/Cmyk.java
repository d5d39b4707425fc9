package dev.ledge.runtime.color;

/** A colour as four inks, each 0 to 1. The conversion is the plain one, with no printer's profile. */
public record Cmyk(double cyan, double magenta, double yellow, double black) {
    /** Uses as much black as it can. */
    public static Cmyk of(Rgba color) {
        double most = Math.max(color.red(), Math.max(color.green(), color.blue()));
        return most == 0
                ? new Cmyk(0, 0, 0, 1)
                : new Cmyk(1 - color.red() / most, 1 - color.green() / most, 1 - color.blue() / most, 1 - most / 255);
    }

    /** The opaque colour. */
    public Rgba toRgba() {
        double light = 255 * (1 - black);
        return Rgba.of(light * (1 - cyan), light * (1 - magenta), light * (1 - yellow), 255);
    }
}
