package dev.ledge.runtime.render;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws tile layers, from pages that it keeps between drawings. */
final class TileBrush {
    /** Stacks that have missed this many drawings are let go. */
    private static final int LONGEST_UNUSED = 8;

    private final Painter painter;
    private final Assets assets;
    private final Map<List<String>, Kept> stacks = new HashMap<>();
    private @Nullable Raster raster;
    private long drawings;
    private boolean animated;

    private static final class Kept {
        final TileStack stack = new TileStack();
        long lastUsed;
    }

    TileBrush(Painter painter, Assets assets) {
        this.painter = painter;
        this.assets = assets;
    }

    /** Starts the drawing of a level. */
    void begin() {
        drawings++;
        animated = false;
        stacks.values().removeIf(kept -> drawings - kept.lastUsed > LONGEST_UNUSED);
    }

    /** Whether an animated tile has been drawn since {@link #begin}. */
    boolean hasDrawnAnimation() {
        return animated;
    }

    /** Draws layers that scroll together, back to front, with animations as they are after so many seconds. */
    void draw(List<TileLayer> layers, Catalog catalog, View view, double seconds) {
        Kept kept = stacks.computeIfAbsent(layers.stream().map(TileLayer::id).toList(), ids -> new Kept());
        kept.lastUsed = drawings;
        kept.stack.follow(layers, catalog, assets);
        raster = raster == null ? new Raster(Pages.SIDE) : raster;
        animated |= kept.stack.paint(painter, view, seconds, raster);
    }

    /** Draws one tile so that it fills an area of the surface. */
    void drawTile(Tileset tileset, int cell, Catalog catalog, Box area) {
        Texture picture = TileArt.of(tileset, catalog, assets, Rgba.WHITE).picture(Cells.tile(cell), Cells.flips(cell));
        if (picture != null) {
            painter.drawImage(picture, new Box(0, 0, picture.width(), picture.height()), area, false, false);
        }
    }
}
