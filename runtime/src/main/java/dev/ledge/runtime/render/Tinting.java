package dev.ledge.runtime.render;

import dev.ledge.runtime.color.Rgba;

/**
 * Colours the pixels of tiles as Tiled does: with alpha multiplied in, and rounded to eight bits after each step. More
 * exact sums would differ from its by a level in each layer, which adds up where translucent tiles lie on each other.
 */
final class Tinting {
    private Tinting() {}

    /** Multiplies a pixel by a tint, which shows through where the pixel is translucent, and fades it by the tint's alpha. */
    static int tinted(int argb, Rgba tint) {
        int alpha = argb >>> 24;
        int faded = times(alpha, tint.alpha());
        if (faded == 0) {
            return 0;
        }
        int result = faded << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = times(argb >> shift & 0xff, alpha);
            if (tint.argb() != Rgba.WHITE.argb()) {
                int overWhite = times(channel + 255 - alpha, tint.argb() >> shift & 0xff);
                channel = times(times(overWhite, alpha), tint.alpha());
            }
            result |= ((channel * 255 + faded / 2) / faded) << shift;
        }
        return result;
    }

    /** What Tiled before 1.12 makes of an opaque pixel: the tint's alpha darkens it, and does not fade it. */
    static int darkened(int argb, Rgba tint) {
        int result = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= times(times(argb >> shift & 0xff, tint.argb() >> shift & 0xff), tint.alpha()) << shift;
        }
        return result;
    }

    /** A layer's opacity from 0 to 255, which Tiled first cuts to a number of 256ths. */
    static int opacity(double share) {
        int steps = (int) (256 * Math.max(0, Math.min(1, share)));
        return steps * 255 / 256;
    }

    /** The product of two shares of 255. */
    private static int times(int one, int other) {
        int product = one * other;
        return (product + (product >> 8) + 0x80) >> 8;
    }
}
