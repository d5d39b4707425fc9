package dev.ledge.editor.panels.color;

import dev.ledge.runtime.color.Hsb;
import dev.ledge.runtime.color.Rgba;
import java.util.Arrays;
import java.util.List;

/**
 * A colour together with where the picker's controls stand for it. The colour alone would not do: at black or grey it
 * has no hue, and rounding it would make the other sliders creep while one is dragged.
 *
 * @param hsb where the square and the hue strip stand
 * @param values where the sliders of the model stand
 */
record Shade(Rgba color, Hsb hsb, ColorModel model, List<Double> values) {
    static final Shade BLACK = new Shade(Rgba.BLACK, new Hsb(0, 0, 0), ColorModel.RGB, List.of(0.0, 0.0, 0.0));

    Shade withColor(Rgba next) {
        return next.withAlpha(255).equals(color.withAlpha(255))
                ? new Shade(next, hsb, model, values)
                : at(next, following(next), model);
    }

    Shade withHsb(Hsb next) {
        return at(next.toRgba().withAlpha(color.alpha()), next, model);
    }

    Shade withModel(ColorModel next) {
        return at(color, hsb, next);
    }

    Shade withChannel(int index, double value) {
        double[] changed = values.stream().mapToDouble(Double::doubleValue).toArray();
        changed[index] = value;
        Rgba next = model.colorOf(changed).withAlpha(color.alpha());
        return new Shade(
                next, model == ColorModel.HSB ? ColorModel.hsbOf(changed) : following(next), model, listOf(changed));
    }

    private Hsb following(Rgba next) {
        Hsb exact = Hsb.of(next);
        return exact.saturation() == 0 ? new Hsb(hsb.hue(), 0, exact.brightness()) : exact;
    }

    private static Shade at(Rgba color, Hsb hsb, ColorModel model) {
        return new Shade(
                color, hsb, model, listOf(model == ColorModel.HSB ? ColorModel.valuesOf(hsb) : model.valuesOf(color)));
    }

    private static List<Double> listOf(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
