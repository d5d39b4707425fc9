package dev.ledge.editor.panels.color;

import dev.ledge.runtime.color.Cmyk;
import dev.ledge.runtime.color.Hsb;
import dev.ledge.runtime.color.Hsl;
import dev.ledge.runtime.color.Hsluv;
import dev.ledge.runtime.color.Rgba;
import java.util.List;

/** The sets of sliders that the picker offers. Values are in the units that it shows. */
enum ColorModel {
    RGB("RGB"),
    HSB("HSB"),
    HSL("HSL"),
    HSLUV("HSLuv"),
    CMYK("CMYK");

    private final String label;

    /** One slider, which runs from 0 to {@code most}. */
    record Channel(String letter, String name, int most) {
        static final Channel HUE = new Channel("H", "Hue", 360);
        static final Channel SATURATION = percent("S", "Saturation");

        static Channel level(String name) {
            return new Channel(name.substring(0, 1), name, 255);
        }

        static Channel percent(String letter, String name) {
            return new Channel(letter, name, 100);
        }
    }

    ColorModel(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    List<Channel> channels() {
        return switch (this) {
            case RGB -> List.of(Channel.level("Red"), Channel.level("Green"), Channel.level("Blue"));
            case HSB -> List.of(Channel.HUE, Channel.SATURATION, Channel.percent("B", "Brightness"));
            case HSL, HSLUV -> List.of(Channel.HUE, Channel.SATURATION, Channel.percent("L", "Lightness"));
            case CMYK ->
                List.of(
                        Channel.percent("C", "Cyan"),
                        Channel.percent("M", "Magenta"),
                        Channel.percent("Y", "Yellow"),
                        Channel.percent("K", "Black"));
        };
    }

    double[] valuesOf(Rgba color) {
        return switch (this) {
            case RGB -> new double[] {color.red(), color.green(), color.blue()};
            case HSB -> valuesOf(Hsb.of(color));
            case HSL -> {
                Hsl hsl = Hsl.of(color);
                yield new double[] {hsl.hue(), 100 * hsl.saturation(), 100 * hsl.lightness()};
            }
            case HSLUV -> {
                Hsluv hsluv = Hsluv.of(color);
                yield new double[] {hsluv.hue(), 100 * hsluv.saturation(), 100 * hsluv.lightness()};
            }
            case CMYK -> {
                Cmyk inks = Cmyk.of(color);
                yield new double[] {100 * inks.cyan(), 100 * inks.magenta(), 100 * inks.yellow(), 100 * inks.black()};
            }
        };
    }

    static double[] valuesOf(Hsb hsb) {
        return new double[] {hsb.hue(), 100 * hsb.saturation(), 100 * hsb.brightness()};
    }

    static Hsb hsbOf(double[] values) {
        return new Hsb(values[0], values[1] / 100, values[2] / 100);
    }

    Rgba colorOf(double[] values) {
        return switch (this) {
            case RGB -> Rgba.of(values[0], values[1], values[2], 255);
            case HSB -> hsbOf(values).toRgba();
            case HSL -> new Hsl(values[0], values[1] / 100, values[2] / 100).toRgba();
            case HSLUV -> new Hsluv(values[0], values[1] / 100, values[2] / 100).toRgba();
            case CMYK -> new Cmyk(values[0] / 100, values[1] / 100, values[2] / 100, values[3] / 100).toRgba();
        };
    }
}
