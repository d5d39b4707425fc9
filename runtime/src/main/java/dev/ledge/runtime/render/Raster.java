package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import java.awt.Rectangle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Straight-alpha ARGB pixels that are being drawn on. What falls outside them is cut off. */
final class Raster {
    private static final int FULL_COVER = 255 * 255;

    private final int across;
    private final int down;
    private final int[] argb;

    /** A row of a picture, on its way to being blended. */
    private final int[] row;

    private Rectangle clip;
    private boolean marked;

    /** A clear square. */
    Raster(int side) {
        this(side, side, new int[side * side]);
    }

    /** Draws on these very pixels. */
    Raster(int across, int down, int[] argb) {
        this.across = across;
        this.down = down;
        this.argb = argb;
        row = new int[across];
        clip = new Rectangle(across, down);
    }

    /** Leaves alone, from now on, all that is outside an area; null for nothing. */
    void setClip(@Nullable Rectangle area) {
        Rectangle all = new Rectangle(across, down);
        clip = area == null ? all : all.intersection(area);
    }

    /** Hands over what has been drawn, or null if nothing has, and starts afresh. */
    @Nullable
    Texture take() {
        if (!marked) {
            return null;
        }
        Texture drawn = new Texture(across, down, argb);
        Arrays.fill(argb, 0);
        marked = false;
        return drawn;
    }

    /** Lays a colour over a rectangle. */
    void fill(Rectangle area, int color) {
        Rectangle shown = clip.intersection(area);
        for (int y = shown.y; y < shown.y + shown.height; y++) {
            for (int x = shown.x; x < shown.x + shown.width; x++) {
                blend(y * across + x, color, 255);
            }
        }
    }

    /** Lays a picture over a rectangle, each pixel taking the nearest of the picture's, with an opacity from 0 to 255. */
    void draw(Texture picture, Rectangle area, int opacity) {
        Rectangle shown = clip.intersection(area);
        for (int y = shown.y; y < shown.y + shown.height && shown.width > 0; y++) {
            sample(picture, area, shown, y, row, 0);
            blendRow(y * across + shown.x, shown.width, opacity);
        }
    }

    /** Puts a picture in place of what a rectangle holds. For an opaque one that is a quicker way to draw it. */
    void replace(Texture picture, Rectangle area) {
        Rectangle shown = clip.intersection(area);
        for (int y = shown.y; y < shown.y + shown.height && shown.width > 0; y++) {
            sample(picture, area, shown, y, argb, y * across + shown.x);
            marked = true;
        }
    }

    /** Writes into an array what is shown, in row {@code y}, of a picture that fills an area. */
    private static void sample(Texture picture, Rectangle area, Rectangle shown, int y, int[] target, int at) {
        int sourceY = (int) ((2L * (y - area.y) + 1) * picture.height() / (2L * area.height));
        if (picture.width() == area.width) {
            picture.copyRow(shown.x - area.x, sourceY, shown.width, target, at);
            return;
        }
        // Fixed point, with 32 bits after it.
        long step = Math.floorDiv((long) picture.width() << 32, area.width) + 1;
        long column = step * (shown.x - area.x) + step / 2;
        for (int x = 0; x < shown.width; x++, column += step) {
            target[at + x] = picture.argb((int) (column >> 32), sourceY);
        }
    }

    private void blendRow(int at, int count, int opacity) {
        int opaque = 0;
        while (opacity == 255 && opaque < count && row[opaque] >>> 24 == 255) {
            opaque++;
        }
        System.arraycopy(row, 0, argb, at, opaque);
        marked |= opaque > 0;
        for (int x = opaque; x < count; x++) {
            blend(at + x, row[x], opacity);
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

    /** Weights are kept whole, as shares of 255 cubed, and only the result is rounded. */
    private void blend(int at, int color, int opacity) {
        int cover = (color >>> 24) * opacity;
        if (cover == 0) {
            return;
        }
        marked = true;
        int below = argb[at];
        if (cover == FULL_COVER || below >>> 24 == 0) {
            argb[at] = ((cover + 127) / 255) << 24 | (color & 0xffffff);
            return;
        }
        long over = cover * 255L;
        long through = (long) (below >>> 24) * (FULL_COVER - cover);
        long total = over + through;
        int mixed = (int) ((total + FULL_COVER / 2) / FULL_COVER) << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            long sum = (color >> shift & 0xff) * over + (below >> shift & 0xff) * through;
            mixed |= (int) ((sum + total / 2) / total) << shift;
        }
        argb[at] = mixed;
    }
}
