package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import dev.ledge.runtime.model.Tile;
import dev.ledge.runtime.model.Tileset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tileset with its pictures as they stand just now. Two are equal while they would draw the same.
 *
 * @param tileset null if it is not defined
 * @param pictures each of the tileset's that has loaded
 * @param tint its alpha darkens opaque tiles and fades the others, as in Tiled before 1.12
 */
record TileArt(@Nullable Tileset tileset, Map<ImageFile, Texture> pictures, Rgba tint) {
    private record Cut(
            Box source, int flips, Rgba tint, @Nullable Rgba clear) {}

    static TileArt of(@Nullable Tileset tileset, Catalog catalog, Assets assets, Rgba tint) {
        Map<ImageFile, Texture> pictures = new HashMap<>();
        for (Sprite picture : tileset == null ? List.<Sprite>of() : tileset.pictures()) {
            Texture texture = assets.sheet(picture, catalog.coloring(picture, ""));
            if (texture != null) {
                pictures.put(picture.image(), texture);
            }
        }
        return new TileArt(tileset, pictures, tint);
    }

    @Nullable
    Clip animation(int cell) {
        return tileset == null ? null : tileset.tile(Cells.tile(cell)).animation();
    }

    /** A tile alone, flipped and tinted; {@link Texture#MISSING} if there is no such tile; null while it is loading. */
    @Nullable
    Texture picture(int tile, int flips) {
        if (tileset == null) {
            return Texture.MISSING;
        }
        Sprite own = tileset.tile(tile).picture();
        Sprite sprite = own == null ? tileset.sheet() : own;
        Texture whole = sprite == null ? Texture.MISSING : pictures.get(sprite.image());
        if (whole == null || whole == Texture.MISSING) {
            return whole;
        }
        Box source = own == null ? tileset.source(tile) : new Box(0, 0, whole.width(), whole.height());
        if (source.right() > whole.width() || source.bottom() > whole.height()) {
            return Texture.MISSING;
        }
        Cut cut = new Cut(
                source,
                flips,
                tint,
                Rgba.parse(Tileset.TRANSPARENT.get(tileset.props())).orElse(null));
        return whole.variant(cut, () -> cut(whole, cut));
    }

    /** Where a picture lies, from the top left of a cell of this size. */
    Box place(Texture picture, Vec cell) {
        if (tileset == null || picture == Texture.MISSING) {
            return new Box(0, 0, cell.x(), cell.y());
        }
        Vec size = tileset.keepsSize()
                ? new Vec(picture.width(), picture.height()).times(Tileset.SCALE.get(tileset.props()))
                : cell;
        return new Box(0, cell.y() - size.y(), size.x(), size.y()).moved(Tileset.OFFSET.get(tileset.props()));
    }

    /** How far any of its tiles can reach beyond a cell of this size, in level pixels. */
    double overhang(Vec cell) {
        if (tileset == null) {
            return 0;
        }
        Props props = tileset.props();
        Sprite sheet = tileset.sheet();
        double longest = sheet == null ? 0 : Math.max(Tileset.TILE_WIDTH.get(props), Tileset.TILE_HEIGHT.get(props));
        for (Tile tile : tileset.described().values()) {
            Texture own =
                    tile.picture() == null ? null : pictures.get(tile.picture().image());
            longest = own == null ? longest : Math.max(longest, Math.max(own.width(), own.height()));
        }
        Vec offset = Tileset.OFFSET.get(props);
        double beyond = tileset.keepsSize() ? longest * Tileset.SCALE.get(props) - Math.min(cell.x(), cell.y()) : 0;
        return Math.max(0, beyond) + Math.max(Math.abs(offset.x()), Math.abs(offset.y()));
    }

    private static Texture cut(Texture whole, Cut cut) {
        boolean swapped = (cut.flips() & Cells.FLIP_DIAGONAL) != 0;
        Box source = cut.source();
        int width = (int) (swapped ? source.height() : source.width());
        int height = (int) (swapped ? source.width() : source.height());
        Texture plain = Texture.of(width, height, (shownX, shownY) -> {
            int x = (cut.flips() & Cells.FLIP_X) == 0 ? shownX : width - 1 - shownX;
            int y = (cut.flips() & Cells.FLIP_Y) == 0 ? shownY : height - 1 - shownY;
            Rgba pixel = whole.pixel((int) source.x() + (swapped ? y : x), (int) source.y() + (swapped ? x : y));
            return pixel.equals(cut.clear()) ? 0 : pixel.argb();
        });
        boolean opaque = plain.isOpaque();
        return opaque && cut.tint().equals(Rgba.WHITE)
                ? plain
                : Texture.of(
                        width,
                        height,
                        (x, y) -> opaque
                                ? Tinting.darkened(plain.argb(x, y), cut.tint())
                                : Tinting.tinted(plain.argb(x, y), cut.tint()));
    }
}
