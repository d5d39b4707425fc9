package dev.ledge.editor.interop.palette;

import dev.ledge.runtime.color.Rgba;

/**
 * A CIELAB colour under the D50 white that Adobe's programs use.
 *
 * @param lightness 0 to 100
 */
record Lab(double lightness, double a, double b) {
    private static final double[] D50 = {0.96422, 1, 0.82521};

    /** From XYZ under D50 to linear sRGB, with Bradford's adaptation to sRGB's white. */
    private static final double[][] TO_SRGB = {
        {3.1338561, -1.6168667, -0.4906146}, {-0.9787684, 1.9161415, 0.0334540}, {0.0719453, -0.2289914, 1.4052427}
    };

    /** Channels beyond what sRGB can show are clamped. */
    Rgba toRgba() {
        return Rgba.of(channel(TO_SRGB[0]), channel(TO_SRGB[1]), channel(TO_SRGB[2]), 255);
    }

    private double channel(double[] weights) {
        double y = (lightness + 16) / 116;
        double[] roots = {y + a / 500, y, y - b / 200};
        double light = 0;
        for (int i = 0; i < roots.length; i++) {
            double share = roots[i] > 6 / 29.0 ? Math.pow(roots[i], 3) : (116 * roots[i] - 16) * 27 / 24389;
            light += weights[i] * D50[i] * share;
        }
        return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
    }
}
