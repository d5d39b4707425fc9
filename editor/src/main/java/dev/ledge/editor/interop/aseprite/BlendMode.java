package dev.ledge.editor.interop.aseprite;

import java.util.List;

/** Aseprite's blend modes, in the order in which its files number them. They follow W3C Compositing and Blending. */
enum BlendMode {
    NORMAL,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    DODGE,
    BURN,
    HARD_LIGHT,
    SOFT_LIGHT,
    DIFFERENCE,
    EXCLUSION,
    HUE,
    SATURATION,
    COLOR,
    LUMINOSITY,
    ADDITION,
    SUBTRACT,
    DIVIDE;

    static final List<BlendMode> BY_NUMBER = List.of(values());

    private static final double FULL = 255;

    /** One straight-alpha ARGB pixel laid over another, at an opacity from 0 to 1. */
    int over(int below, int above, double opacity) {
        double top = (above >>> 24) / FULL * opacity;
        if (top == 0 || (top == 1 && this == NORMAL)) {
            return top == 0 ? below : above;
        }
        double bottom = (below >>> 24) / FULL;
        double alpha = top + bottom * (1 - top);
        double[] back = channels(below);
        double[] source = channels(above);
        double[] blended = blend(back, source);
        int result = (int) Math.round(alpha * FULL);
        for (int i = 0; i < back.length; i++) {
            double mixed = top * (source[i] + bottom * (blended[i] - source[i])) + (1 - top) * bottom * back[i];
            result = result << 8 | (int) Math.round(Math.max(0, Math.min(1, mixed / alpha)) * FULL);
        }
        return result;
    }

    private double[] blend(double[] back, double[] source) {
        return switch (this) {
            case HUE -> lit(saturated(source, spread(back)), luminosity(back));
            case SATURATION -> lit(saturated(back, spread(source)), luminosity(back));
            case COLOR -> lit(source, luminosity(back));
            case LUMINOSITY -> lit(back, luminosity(source));
            default ->
                new double[] {channel(back[0], source[0]), channel(back[1], source[1]), channel(back[2], source[2])};
        };
    }

    private double channel(double back, double source) {
        return switch (this) {
            case MULTIPLY -> back * source;
            case SCREEN -> back + source - back * source;
            case OVERLAY -> hardLight(back, source);
            case DARKEN -> Math.min(back, source);
            case LIGHTEN -> Math.max(back, source);
            case DODGE -> ratio(back, 1 - source);
            case BURN -> 1 - ratio(1 - back, source);
            case HARD_LIGHT -> hardLight(source, back);
            case SOFT_LIGHT -> softLight(back, source);
            case DIFFERENCE -> Math.abs(back - source);
            case EXCLUSION -> back + source - 2 * back * source;
            case ADDITION -> Math.min(1, back + source);
            case SUBTRACT -> Math.max(0, back - source);
            case DIVIDE -> ratio(back, source);
            default -> source;
        };
    }

    private static double ratio(double part, double whole) {
        return part == 0 ? 0 : Math.min(1, part / whole);
    }

    private static double hardLight(double light, double lit) {
        return light <= 0.5 ? 2 * light * lit : 1 - 2 * (1 - light) * (1 - lit);
    }

    private static double softLight(double back, double source) {
        double brightest = back <= 0.25 ? ((16 * back - 12) * back + 4) * back : Math.sqrt(back);
        return back + (2 * source - 1) * (source <= 0.5 ? back * (1 - back) : brightest - back);
    }

    private static double[] channels(int argb) {
        return new double[] {(argb >> 16 & 255) / FULL, (argb >> 8 & 255) / FULL, (argb & 255) / FULL};
    }

    private static double luminosity(double[] rgb) {
        return 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2];
    }

    private static double least(double[] rgb) {
        return Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
    }

    private static double spread(double[] rgb) {
        return Math.max(rgb[0], Math.max(rgb[1], rgb[2])) - least(rgb);
    }

    private static double[] saturated(double[] rgb, double saturation) {
        return rescaled(rgb, least(rgb), spread(rgb) == 0 ? 0 : saturation / spread(rgb), 0);
    }

    /** The colour at another luminosity, drawn towards grey as far as it takes to stay in range. */
    private static double[] lit(double[] rgb, double wanted) {
        double own = luminosity(rgb);
        double under = own - least(rgb);
        double above = spread(rgb) - under;
        double kept = Math.min(under > wanted ? wanted / under : 1, above > 1 - wanted ? (1 - wanted) / above : 1);
        return rescaled(rgb, own, kept, wanted);
    }

    private static double[] rescaled(double[] rgb, double from, double factor, double to) {
        return new double[] {to + (rgb[0] - from) * factor, to + (rgb[1] - from) * factor, to + (rgb[2] - from) * factor
        };
    }
}
