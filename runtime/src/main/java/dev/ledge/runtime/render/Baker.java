package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Circle;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Look;
import dev.ledge.runtime.model.Sprite;
import java.util.Arrays;
import java.util.List;

/**
 * Makes one texture of a whole figure, flipped but not yet turned or scaled, for what strips of a sheet cannot draw:
 * slopes, holes, and tiles that turn without seams. It is also the key under which that texture is remembered.
 *
 * @param size the figure's width and height, in level pixels
 */
record Baker(Cel cel, Vec size, Outline outline, boolean flipX, boolean flipY, List<Circle> holes) {
    /** No graphics card refuses a texture of this size. A larger figure is baked more coarsely. */
    private static final int LONGEST_SIDE = 4096;

    /** What is kept of the box. */
    enum Outline {
        BOX,
        ELLIPSE,
        SLOPE
    }

    static Texture bake(Figure figure, Cel cel) {
        Look look = figure.look();
        boolean filled = look.sprite() == null && !look.broken();
        // A stretched picture is left whole: its artist has drawn the slope.
        Outline outline = look.slope() && (filled || cel.sprite().tiles())
                ? Outline.SLOPE
                : look.ellipse() && filled ? Outline.ELLIPSE : Outline.BOX;
        Vec size = new Vec(figure.box().width(), figure.box().height());
        Baker baker = new Baker(cel, size, outline, figure.flipX(), look.flipY(), figure.holes());
        return cel.texture().variant(baker, baker::texture);
    }

    private Texture texture() {
        int width = resolution(size.x(), cel.source().width());
        int height = resolution(size.y(), cel.source().height());
        int[] columns = sample(columns(width), size.x(), width);
        int[] rows = sample(rows(height), size.y(), height);
        double crust = cel.sprite().border().top() * cel.sprite().scale() * height / size.y();
        Texture whole = Texture.of(width, height, (bakedX, bakedY) -> {
            int x = flipX ? width - 1 - bakedX : bakedX;
            int y = flipY ? height - 1 - bakedY : bakedY;
            // The top border is lowered onto the incline, while the ground under it stays level with its neighbours'.
            int depth = outline == Outline.SLOPE ? y - (width - 1 - x) * height / width : y;
            boolean outside = depth < 0 || (outline == Outline.ELLIPSE && !inEllipse(x, y, width, height));
            return outside ? 0 : cel.texture().argb(columns[x], rows[depth < crust ? depth : y]);
        });
        return holes.isEmpty() ? whole : bitten(whole);
    }

    private Texture bitten(Texture whole) {
        int width = whole.width();
        int height = whole.height();
        int[] argb = new int[width * height];
        whole.pixels().get(argb);
        for (Circle hole : holes) {
            for (int y = 0; y < height; y++) {
                double down = (y + 0.5) * size.y() / height - hole.centre().y();
                if (Math.abs(down) < hole.radius()) {
                    double reach = Math.sqrt(hole.radius() * hole.radius() - down * down);
                    int from = firstPixelFrom(hole.centre().x() - reach, size.x(), width);
                    int to = firstPixelFrom(hole.centre().x() + reach, size.x(), width);
                    Arrays.fill(argb, y * width + from, y * width + to, 0);
                }
            }
        }
        return new Texture(width, height, argb);
    }

    /** The art's own pixels where they fit the figure exactly, and otherwise none coarser than the level's. */
    private int resolution(double length, double frameLength) {
        double own = cel.sprite().tiles() ? length / cel.scale() : frameLength;
        boolean fits = cel.sprite().tiles() && holes.isEmpty() && own == Math.rint(own);
        return (int) Math.max(1, Math.min(LONGEST_SIDE, Math.ceil(fits ? own : Math.max(own, length))));
    }

    private List<Slicer.Strip> columns(int width) {
        if (!cel.sprite().tiles()) {
            return List.of(new Slicer.Strip(cel.source().x(), cel.source().width(), 0, size.x(), false));
        }
        double zoom = Slicer.SMALLEST_TILE * width / size.x();
        if (outline != Outline.SLOPE) {
            return cel.columns(box(), box(), zoom, false);
        }
        // A slope's ends meet other ground, so they have no border.
        Sprite.Border border = cel.sprite().border();
        return cel.across(zoom, 0, size.x())
                .without(border.left() * cel.density(), border.right() * cel.density())
                .sliced(0, size.x(), 0, 0, false);
    }

    private List<Slicer.Strip> rows(int height) {
        if (!cel.sprite().tiles()) {
            return List.of(new Slicer.Strip(cel.source().y(), cel.source().height(), 0, size.y(), false));
        }
        double zoom = Slicer.SMALLEST_TILE * height / size.y();
        if (outline != Outline.SLOPE) {
            return cel.rows(box(), box(), zoom, false);
        }
        Sprite.Border border = cel.sprite().border();
        return cel.down(zoom, 0, size.y())
                .without(0, border.bottom() * cel.density())
                .sliced(0, size.y(), border.top() * cel.density(), 0, false);
    }

    private Box box() {
        return new Box(0, 0, size.x(), size.y());
    }

    /** For each of {@code count} pixels along a length, the texture's pixel under its middle. */
    private static int[] sample(List<Slicer.Strip> strips, double length, int count) {
        int[] sources = new int[count];
        for (Slicer.Strip strip : strips) {
            int end = firstPixelFrom(strip.end(), length, count);
            for (int i = firstPixelFrom(strip.start(), length, count); i < end; i++) {
                sources[i] = strip.sourceAt((i + 0.5) * length / count);
            }
        }
        return sources;
    }

    /** The first pixel whose middle is at or past a position. */
    private static int firstPixelFrom(double position, double length, int count) {
        return (int) Math.max(0, Math.min(count, Math.ceil(position * count / length - 0.5)));
    }

    private static boolean inEllipse(int x, int y, int width, int height) {
        double across = (2.0 * x + 1) / width - 1;
        double down = (2.0 * y + 1) / height - 1;
        return across * across + down * down <= 1;
    }
}
