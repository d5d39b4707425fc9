package dev.ledge.runtime.render;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Transform;
import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;

/** A cell's picture as one layer shows it, ready to be printed many times. */
final class TileBlock {
    final int cell;
    final @Nullable Clip animation;

    /** Where it lies from the cell's top left. */
    final Box place;

    private final TilePress.Looks looks;

    /** Null while it is loading. */
    private final @Nullable Texture picture;

    /** Whether nothing is left of what it is printed over. */
    private final boolean replaces;

    /** By width and height, which rounding makes differ by a pixel from cell to cell. */
    private final @Nullable Texture[] shrunk = new Texture[4];

    private @Nullable Texture blurred;

    TileBlock(int cell, TileArt art, TilePress.Looks looks) {
        this.cell = cell;
        this.looks = looks;
        animation = art.animation(cell);
        Texture tile = art.picture(Cells.tile(cell), Cells.flips(cell));
        place = art.place(requireNonNullElse(tile, Texture.MISSING), looks.cellSize());
        replaces = looks.opacity() == 255 && tile != null && tile.isOpaque();
        int alpha = art.tint().alpha();
        picture = tile != null && replaces && alpha < 255 && isCopiedByTiled() ? withAlpha(tile, alpha) : tile;
    }

    /**
     * Prints it so that it fills an area.
     *
     * @param scale the raster's pixels per level pixel
     */
    void print(Raster raster, Rectangle area, double scale) {
        if (picture == null || area.isEmpty()) {
            return;
        }
        boolean blurs = looks.likeTiled() && scale == 1 && Cells.flips(cell) != 0;
        Texture fitted = blurs && area.width == picture.width() && area.height == picture.height()
                ? blurred(picture)
                : fitted(picture, area);
        if (replaces) {
            raster.replace(fitted, area);
        } else {
            raster.draw(fitted, area, looks.opacity());
        }
    }

    /** Taking the nearest pixel of a picture that is drawn smaller would make it shimmer. */
    private Texture fitted(Texture whole, Rectangle area) {
        int across = Math.min(area.width, whole.width());
        int down = Math.min(area.height, whole.height());
        if (across == whole.width() && down == whole.height()) {
            return whole;
        }
        int slot = (across & 1) << 1 | (down & 1);
        Texture known = shrunk[slot];
        if (known == null || known.width() != across || known.height() != down) {
            known = Raster.shrunk(whole, across, down);
            shrunk[slot] = known;
        }
        return known;
    }

    /** Tiled's rasterizer moves a plain tile to the nearest pixel, but samples a flipped one where it truly lies. */
    private Texture blurred(Texture whole) {
        if (blurred == null) {
            Vec offset = looks.offset();
            Vec size = new Vec(whole.width(), whole.height());
            Box source = new Box(
                    View.pixel(offset.x(), 1) - offset.x(), View.pixel(offset.y(), 1) - offset.y(), size.x(), size.y());
            blurred = new Resampling(source, size, false, false, true, Transform.NONE).apply(whole);
        }
        return blurred;
    }

    /**
     * Whether Tiled's rasterizer would copy an opaque tile and not blend it, as it does on whole pixels if the tile is upright
     * or turned by a right angle. The copy has the alpha that a tint has left in it.
     */
    private boolean isCopiedByTiled() {
        int flips = Cells.flips(cell);
        boolean plain = flips == 0
                || flips == (Cells.FLIP_DIAGONAL | Cells.FLIP_X)
                || flips == (Cells.FLIP_DIAGONAL | Cells.FLIP_Y);
        return plain && looks.offset().x() % 1 == 0 && looks.offset().y() % 1 == 0;
    }

    private static Texture withAlpha(Texture tile, int alpha) {
        return Texture.of(tile.width(), tile.height(), (x, y) -> alpha << 24 | (tile.argb(x, y) & 0xffffff));
    }
}
