package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Sprite;
import java.util.List;

/**
 * One frame of a sprite, in its finished colours.
 *
 * @param source where the frame lies in the texture
 * @param density texture pixels per image pixel: 2 for an {@code @2x} twin
 */
record Cel(Sprite sprite, Texture texture, Box source, int density) {
    /** Level pixels per texture pixel, where the sprite keeps its scale. */
    double scale() {
        return sprite.scale() / density;
    }

    /** The same frame in a texture of its own, where no filter can reach its neighbours. */
    Cel alone() {
        return whole(texture.region((int) source.x(), (int) source.y(), (int) source.width(), (int) source.height()));
    }

    Cel whole(Texture frame) {
        return new Cel(sprite, frame, new Box(0, 0, frame.width(), frame.height()), density);
    }

    Slicer across(double zoom, double viewStart, double viewEnd) {
        return new Slicer(source.x(), source.width(), scale(), sprite.wrapX(), zoom, viewStart, viewEnd);
    }

    Slicer down(double zoom, double viewStart, double viewEnd) {
        return new Slicer(source.y(), source.height(), scale(), sprite.wrapY(), zoom, viewStart, viewEnd);
    }

    /** The columns that fill a box, as far as they are shown. */
    List<Slicer.Strip> columns(Box box, Box shown, double zoom, boolean flipped) {
        Sprite.Border border = sprite.border();
        return across(zoom, shown.x(), shown.right())
                .sliced(box.x(), box.right(), border.left() * density, border.right() * density, flipped);
    }

    /** The rows that fill a box, as far as they are shown. */
    List<Slicer.Strip> rows(Box box, Box shown, double zoom, boolean flipped) {
        Sprite.Border border = sprite.border();
        return down(zoom, shown.y(), shown.bottom())
                .sliced(box.y(), box.bottom(), border.top() * density, border.bottom() * density, flipped);
    }
}
