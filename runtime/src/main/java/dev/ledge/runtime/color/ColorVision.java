package dev.ledge.runtime.color;

import java.util.stream.IntStream;

/**
 * Shows colours as people with a colour blindness see them. The three dichromacies are the matrices of Machado,
 * Oliveira and Fernandes (2009) at full severity, applied in linear light.
 */
public enum ColorVision {
    NORMAL,
    /** No red cones. */
    PROTANOPIA,
    /** No green cones. */
    DEUTERANOPIA,
    /** No blue cones. */
    TRITANOPIA,
    /** No colour at all: luminance alone. */
    ACHROMATOPSIA;

    /** Fine enough that the steep start of sRGB's curve skips no level. */
    private static final int LIGHT_STEPS = 1 << 14;

    private static final double[] LIGHT_OF_LEVEL = IntStream.range(0, 256)
            .mapToDouble(level -> level / 255.0)
            .map(value -> value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4))
            .toArray();
    private static final int[] LEVEL_OF_LIGHT = IntStream.rangeClosed(0, LIGHT_STEPS)
            .mapToDouble(step -> (double) step / LIGHT_STEPS)
            .map(light -> light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055)
            .mapToInt(value -> (int) Math.round(255 * value))
            .toArray();

    /** The colour as it is seen, with the same alpha. */
    public Rgba simulate(Rgba color) {
        return new Rgba(seen(color.argb(), matrix()));
    }

    /** Changes straight-alpha ARGB pixels, in place, to how they are seen. */
    public void simulate(int[] argb) {
        double[][] matrix = matrix();
        // Level art has long runs of one colour.
        int last = 0;
        int lastSeen = 0;
        for (int i = 0; i < argb.length; i++) {
            if (argb[i] != last) {
                last = argb[i];
                lastSeen = seen(last, matrix);
            }
            argb[i] = lastSeen;
        }
    }

    private static int seen(int argb, double[][] matrix) {
        double red = LIGHT_OF_LEVEL[argb >> 16 & 0xff];
        double green = LIGHT_OF_LEVEL[argb >> 8 & 0xff];
        double blue = LIGHT_OF_LEVEL[argb & 0xff];
        int result = argb >>> 24;
        for (double[] row : matrix) {
            double light = Math.max(0, Math.min(1, row[0] * red + row[1] * green + row[2] * blue));
            result = result << 8 | LEVEL_OF_LIGHT[(int) (light * LIGHT_STEPS + 0.5)];
        }
        return result;
    }

    private double[][] matrix() {
        return switch (this) {
            case NORMAL -> new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
            case PROTANOPIA ->
                new double[][] {
                    {0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}
                };
            case DEUTERANOPIA ->
                new double[][] {
                    {0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}
                };
            case TRITANOPIA ->
                new double[][] {
                    {1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}
                };
            case ACHROMATOPSIA -> {
                double[] luminance = {0.2126, 0.7152, 0.0722};
                yield new double[][] {luminance, luminance, luminance};
            }
        };
    }
}
