package dev.ledge.editor.tools.tiles;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.tiles.Spot;
import dev.ledge.editor.document.tiles.Stamp;
import dev.ledge.editor.document.tiles.TileEdits;
import dev.ledge.editor.tools.Drag;
import dev.ledge.editor.tools.Overlay;
import dev.ledge.editor.tools.Pointer;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.TileLayer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a tile, a terrain or a block of tiles from the level to paint with. */
public record PickTool(TileKit kit) implements TileTool {
    @Override
    public String hint(OpenLevel level) {
        return "Click a tile to paint with it or its terrain, on its layer. Drag to capture a block as a stamp.";
    }

    @Override
    public Drag press(OpenLevel level, Pointer pointer) {
        return capturing(kit, level, pointer, true);
    }

    @Override
    public void paint(OpenLevel level, @Nullable Pointer pointer, Overlay overlay) {
        if (pointer != null) {
            TileLayer layer = frontAt(level, pointer.at()).orElseGet(() -> kit.layerIn(level));
            overlay.highlight(layer.boxOf(Spot.at(layer, pointer.at()).area(1, 1)));
        }
    }

    /**
     * A drag that makes a stamp of the cells that it spans.
     *
     * @param picks whether it takes what is seen: from the front layer that has a tile there, and a terrain for its tile
     */
    static Drag capturing(TileKit kit, OpenLevel level, Pointer first, boolean picks) {
        TileLayer layer = frontAt(level, first.at()).filter(unused -> picks).orElseGet(() -> kit.layerIn(level));
        Spot start = Spot.at(layer, first.at());
        return new SpanDrag(layer, start, span -> {
            Stamp stamp = Stamp.capture(layer, span);
            if (!stamp.isEmpty()) {
                level.select(Selection.ofLayer(layer.id()));
                TileEdits.terrainAt(layer, level.catalog().definitions(), start)
                        .filter(unused -> picks && span.equals(start.area(1, 1)))
                        .ifPresentOrElse(kit::choose, () -> kit.choose(stamp));
            } else if (!picks) {
                kit.takeUpEraser();
            }
        });
    }

    private static Optional<TileLayer> frontAt(OpenLevel level, Vec point) {
        return level.level().tileLayers().stream()
                .filter(layer -> LayerEdits.isOpen(layer)
                        && layer.grid().get(layer.columnAt(point.x()), layer.rowAt(point.y())) != Cells.EMPTY)
                .reduce((back, front) -> front);
    }
}
