package dev.ledge.runtime.color;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The ways from one colour to another. */
public enum Ramp {
    /** Straight through sRGB, as {@link Rgba#blend} goes. */
    RGB,
    /** The short way round the hues, in steps of lightness that look even. */
    HSLUV;

    /**
     * So many colours, of which the first is {@code from} and the last is {@code to}.
     *
     * @param easing maps 0 to 1 along the ramp to how far the colour has gone
     * @throws IllegalArgumentException if {@code count} is less than 2
     */
    public List<Rgba> between(Rgba from, Rgba to, int count, DoubleUnaryOperator easing) {
        if (count < 2) {
            throw new IllegalArgumentException("A ramp needs at least 2 colours, not " + count);
        }
        return IntStream.range(0, count)
                .mapToObj(i ->
                        i == 0 ? from : i == count - 1 ? to : at(from, to, easing.applyAsDouble(i / (count - 1.0))))
                .toList();
    }

    private Rgba at(Rgba from, Rgba to, double amount) {
        Rgba straight = from.blend(to, amount);
        if (this == RGB) {
            return straight;
        }
        Hsluv start = Hsluv.of(from);
        Hsluv end = Hsluv.of(to);
        // A grey has no hue of its own, so it takes the other end's.
        double hue = start.saturation() == 0 ? end.hue() : start.hue();
        double turn = end.saturation() == 0 ? 0 : Math.IEEEremainder(end.hue() - hue, 360);
        return new Hsluv(
                        hue + turn * amount,
                        start.saturation() + (end.saturation() - start.saturation()) * amount,
                        start.lightness() + (end.lightness() - start.lightness()) * amount)
                .toRgba()
                .withAlpha(straight.alpha());
    }
}
