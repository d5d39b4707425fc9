package dev.ledge.editor.interop.aseprite;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What one layer holds in one frame. Its content stays packed until it is drawn.
 *
 * @param z how many layers later it is drawn than its own
 */
record ArtCel(int layer, int x, int y, double opacity, int z, Content content) {
    /** Back to front. */
    static final Comparator<ArtCel> ORDER =
            Comparator.<ArtCel>comparingInt(cel -> cel.layer + cel.z).thenComparingInt(ArtCel::z);

    /**
     * Pixels, or else tiles, row by row.
     *
     * @param masks null for pixels
     */
    record Content(
            int width,
            int height,
            Bytes data,
            boolean compressed,
            @Nullable TileMasks masks) {}

    /** The bits of a tilemap's cell that hold its tile and its flips. */
    record TileMasks(int tile, int flipX, int flipY, int diagonal) {}
}
