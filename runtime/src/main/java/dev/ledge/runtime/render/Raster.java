package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A square of straight-alpha ARGB pixels that is being drawn on. What falls outside it is cut off. */
final class Raster {
    private final int side;
    private final int[] argb;
    private boolean marked;

    Raster(int side) {
        this.side = side;
        argb = new int[side * side];
    }

    /** Hands over what has been drawn, or null if nothing has, and starts afresh. */
    @Nullable
    Texture take() {
        if (!marked) {
            return null;
        }
        Texture drawn = new Texture(side, side, argb);
        Arrays.fill(argb, 0);
        marked = false;
        return drawn;
    }

    /** Lays a colour over a rectangle, with an opacity from 0 to 255. */
    void fill(int left, int top, int width, int height, int color, int opacity) {
        for (int y = Math.max(0, top); y < Math.min(side, top + height); y++) {
            for (int x = Math.max(0, left); x < Math.min(side, left + width); x++) {
                blend(y * side + x, color, opacity);
            }
        }
    }

    /** Lays a picture over a rectangle, each pixel taking the nearest of the picture's, with an opacity from 0 to 255. */
    void draw(Texture picture, int left, int top, int width, int height, int opacity) {
        int from = Math.max(0, left);
        int to = Math.min(side, left + width);
        // Fixed point, with 32 bits after it.
        long stepX = Math.floorDiv((long) picture.width() << 32, Math.max(1, width)) + 1;
        for (int y = Math.max(0, top); y < Math.min(side, top + height); y++) {
            int row = (int) ((2L * (y - top) + 1) * picture.height() / (2L * height));
            long column = stepX * (from - left) + stepX / 2;
            for (int x = from; x < to; x++, column += stepX) {
                blend(y * side + x, picture.argb((int) (column >> 32), row), opacity);
            }
        }
    }

    /** A smaller copy of a picture, each of whose pixels is the mean of those that it stands for. */
    static Texture shrunk(Texture picture, int width, int height) {
        return Texture.of(
                width,
                height,
                (x, y) -> mean(
                        picture,
                        x * picture.width() / width,
                        y * picture.height() / height,
                        (x + 1) * picture.width() / width,
                        (y + 1) * picture.height() / height));
    }

    /** Each colour is weighted by its alpha, so that clear pixels leave no dark fringe. */
    private static int mean(Texture picture, int left, int top, int right, int bottom) {
        long alpha = 0;
        long red = 0;
        long green = 0;
        long blue = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int pixel = picture.argb(x, y);
                long weight = (pixel >> 24) & 0xffL;
                alpha += weight;
                red += weight * (pixel >> 16 & 0xff);
                green += weight * (pixel >> 8 & 0xff);
                blue += weight * (pixel & 0xff);
            }
        }
        long count = (long) (right - left) * (bottom - top);
        return alpha == 0
                ? 0
                : (int) ((alpha / count) << 24 | (red / alpha) << 16 | (green / alpha) << 8 | (blue / alpha));
    }

    private void blend(int at, int color, int opacity) {
        int alpha = opacity == 255 ? color >>> 24 : ((color >>> 24) * opacity + 127) / 255;
        if (alpha == 0) {
            return;
        }
        marked = true;
        int below = argb[at];
        if (alpha == 255 || below == 0) {
            argb[at] = alpha << 24 | (color & 0xffffff);
            return;
        }
        // The weights keep eight more bits, and results are rounded, so that errors do not pile up over layers.
        int over = alpha * 255;
        int through = (below >>> 24) * (255 - alpha);
        int total = over + through;
        int mixed = ((total + 127) / 255) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |=
                    (((color >> shift & 0xff) * over + (below >> shift & 0xff) * through + total / 2) / total) << shift;
        }
        argb[at] = mixed;
    }
}
