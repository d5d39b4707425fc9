package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Transform;
import java.util.Arrays;

/**
 * Scales, flips and turns part of a texture, so that a painter has only to copy the result. Java2D and JavaFX's
 * software pipeline each pick other pixels when they do it themselves, and the latter smears the edges of what it turns.
 * It is also the key under which the result is remembered.
 *
 * @param size of the picture before it is turned, in surface pixels
 * @param transform gives the angle and the origin; its scale is in {@code size} already
 */
record Resampling(Box source, Vec size, boolean flipX, boolean flipY, boolean smooth, Transform transform) {
    /** Larger pictures, as when a view is zoomed far in, are left to the painter, which need not fill all of them. */
    private static final double MOST_PIXELS = 1 << 20;

    /** Whether a painter might get it wrong, and it is small enough to do here. */
    boolean isCalledFor() {
        boolean plain = !flipX
                && !flipY
                && !smooth
                && !transform.turns()
                && isDoubling(size.x() / source.width())
                && isDoubling(size.y() / source.height())
                && source.x() == Math.rint(source.x())
                && source.y() == Math.rint(source.y());
        if (plain) {
            return false;
        }
        Box bounds = bounds();
        return bounds.width() * bounds.height() <= MOST_PIXELS;
    }

    /** The whole pixels that the result covers, from the top left of the unturned picture. */
    Box bounds() {
        Box upright = new Box(0, 0, size.x(), size.y());
        if (!transform.turns()) {
            return upright;
        }
        Box turned = transform.bounds(upright);
        return Box.between(
                new Vec(Math.floor(turned.x()), Math.floor(turned.y())),
                new Vec(Math.ceil(turned.right()), Math.ceil(turned.bottom())));
    }

    Texture apply(Texture texture) {
        return texture.variant(this, () -> smooth || transform.turns() ? make(texture) : stretch(texture));
    }

    /** The usual case, in which every row takes the same columns. A fading backdrop comes here in every frame. */
    private Texture stretch(Texture texture) {
        int[] columns = sources(source.x(), source.width(), (int) size.x(), flipX, texture.width());
        int[] rows = sources(source.y(), source.height(), (int) size.y(), flipY, texture.height());
        int[] argb = new int[columns.length * rows.length];
        for (int y = 0; y < rows.length; y++) {
            int start = y * columns.length;
            if (y > 0 && rows[y] == rows[y - 1]) {
                System.arraycopy(argb, start - columns.length, argb, start, columns.length);
                continue;
            }
            for (int x = 0; x < columns.length; x++) {
                argb[start + x] = texture.argb(columns[x], rows[y]);
            }
        }
        return new Texture(columns.length, rows.length, argb);
    }

    private static int[] sources(double start, double length, int count, boolean flipped, int limit) {
        int[] sources = new int[count];
        Arrays.setAll(
                sources,
                i -> Math.min(limit - 1, (int) (start + (flipped ? count - i - 0.5 : i + 0.5) * length / count)));
        return sources;
    }

    private Texture make(Texture texture) {
        Box bounds = bounds();
        Vec pivot = transform.pivot(new Box(0, 0, size.x(), size.y()));
        double sine = StrictMath.sin(Math.toRadians(transform.degrees()));
        double cosine = StrictMath.cos(Math.toRadians(transform.degrees()));
        double stepX = source.width() / size.x();
        double stepY = source.height() / size.y();
        return Texture.of((int) bounds.width(), (int) bounds.height(), (column, row) -> {
            double armX = bounds.x() + column + 0.5 - pivot.x();
            double armY = bounds.y() + row + 0.5 - pivot.y();
            double x = pivot.x() + armX * cosine + armY * sine;
            double y = pivot.y() - armX * sine + armY * cosine;
            if (x < 0 || x >= size.x() || y < 0 || y >= size.y()) {
                return 0;
            }
            double across = source.x() + (flipX ? size.x() - x : x) * stepX;
            double down = source.y() + (flipY ? size.y() - y : y) * stepY;
            return smooth ? blended(texture, across - 0.5, down - 0.5) : nearest(texture, (int) across, (int) down);
        });
    }

    private static int nearest(Texture texture, int x, int y) {
        return texture.argb(
                Math.max(0, Math.min(texture.width() - 1, x)), Math.max(0, Math.min(texture.height() - 1, y)));
    }

    /** Bilinear, with each colour weighted by its alpha so that clear pixels leave no dark fringe. */
    private static int blended(Texture texture, double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double alpha = 0;
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int row = top; row <= top + 1; row++) {
            for (int column = left; column <= left + 1; column++) {
                int argb = nearest(texture, column, row);
                double weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * (argb >>> 24);
                alpha += weight;
                red += weight * (argb >> 16 & 0xff);
                green += weight * (argb >> 8 & 0xff);
                blue += weight * (argb & 0xff);
            }
        }
        return alpha == 0
                ? 0
                : Rgba.of(red / alpha, green / alpha, blue / alpha, alpha).argb();
    }

    /** Whether a scale is 1, 2, 4 and so on, which every painter's arithmetic holds exactly. */
    private static boolean isDoubling(double scale) {
        return scale == Math.rint(scale) && Long.bitCount((long) scale) == 1;
    }
}
