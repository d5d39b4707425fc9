package dev.ledge.runtime.render;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import java.awt.Rectangle;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints the tiles of one layer, as long as it keeps its looks, on pages. */
final class TilePress {
    private static final int MEMO_BITS = 10;

    private final Looks looks;
    private final double overhang;

    /** What has lately been worked out for cells, by a hash of the cell. A map would box a key for every cell drawn. */
    private final @Nullable TileBlock[] memo = new TileBlock[1 << MEMO_BITS];

    /**
     * All but its cells that decides how a layer is drawn.
     *
     * @param opacity from 0 to 255
     */
    record Looks(Vec cellSize, Vec offset, String order, int opacity, boolean likeTiled, List<TileArt> art) {
        static Looks of(TileLayer layer, Catalog catalog, Assets assets) {
            boolean likeTiled = TileLayer.LIKE_TILED.get(layer.props());
            Rgba stated = requireNonNullElse(catalog.color(TileLayer.TINT.get(layer.props())), Rgba.WHITE);
            Rgba tint = likeTiled ? stated : stated.withAlpha(255);
            return new Looks(
                    layer.cellSize(),
                    TileLayer.OFFSET.get(layer.props()),
                    TileLayer.ORDER.get(layer.props()),
                    Tinting.opacity(Layer.OPACITY.get(layer.props())),
                    likeTiled,
                    layer.tilesets().stream()
                            .map(name ->
                                    TileArt.of(catalog.definitions().tilesets().get(name), catalog, assets, tint))
                            .toList());
        }
    }

    TilePress(Looks looks) {
        this.looks = looks;
        overhang = looks.art().stream()
                .mapToDouble(art -> art.overhang(looks.cellSize()))
                .max()
                .orElse(0);
    }

    Looks looks() {
        return looks;
    }

    /** How far a tile can reach beyond its cell, in level pixels. */
    double overhang() {
        return overhang;
    }

    /**
     * Prints what a page shows of a layer.
     *
     * @param frames is given the frame that each animation on the page is at
     */
    void print(TileLayer layer, Pages.Spot spot, double seconds, Raster raster, IdentityHashMap<Clip, Integer> frames) {
        CellArea area = layer.cellsIn(spot.area().grown(overhang)).intersection(TileGrid.LIMITS);
        // Cells that come to less than a pixel are passed over, so a page costs no more however many it covers.
        int[] columns = IntStream.range(area.column(), area.endColumn())
                .filter(column -> spot.x(left(column + 1)) > spot.x(left(column)))
                .toArray();
        boolean leftwards = looks.order().startsWith("left");
        boolean upwards = looks.order().endsWith("up");
        for (int step = 0; step < area.rows(); step++) {
            int row = upwards ? area.endRow() - 1 - step : area.row() + step;
            for (int i = spot.y(top(row + 1)) > spot.y(top(row)) ? 0 : columns.length; i < columns.length; i++) {
                int column = columns[leftwards ? columns.length - 1 - i : i];
                int cell = layer.grid().get(column, row);
                if (cell != Cells.EMPTY) {
                    print(showing(cell, seconds, frames), column, row, spot, raster);
                }
            }
        }
    }

    private TileBlock showing(int cell, double seconds, IdentityHashMap<Clip, Integer> frames) {
        TileBlock block = block(cell);
        if (block.animation == null) {
            return block;
        }
        int frame = frames.computeIfAbsent(block.animation, clip -> clip.frameAt(seconds));
        return block(Cells.withFlips(Cells.of(Cells.tileset(cell), frame), cell));
    }

    private void print(TileBlock block, int column, int row, Pages.Spot spot, Raster raster) {
        // Each edge is reckoned from the cell's own edge, so that neighbours round theirs alike.
        int left = spot.x(left(column) + block.place.x());
        int top = spot.y(top(row) + block.place.y());
        int width = spot.x(left(column + 1)
                        + (block.place.right() - looks.cellSize().x()))
                - left;
        int height =
                spot.y(top(row + 1) + (block.place.bottom() - looks.cellSize().y())) - top;
        block.print(raster, new Rectangle(left, top, width, height), spot.scale());
    }

    private TileBlock block(int cell) {
        int slot = (cell * 0x9e3779b9) >>> (Integer.SIZE - MEMO_BITS);
        TileBlock block = memo[slot];
        if (block == null || block.cell != cell) {
            int place = Cells.tileset(cell);
            TileArt art = place >= 0 && place < looks.art().size()
                    ? looks.art().get(place)
                    : new TileArt(null, Map.of(), Rgba.WHITE);
            block = new TileBlock(cell, art, looks);
            memo[slot] = block;
        }
        return block;
    }

    private double left(int column) {
        return looks.offset().x() + column * looks.cellSize().x();
    }

    private double top(int row) {
        return looks.offset().y() + row * looks.cellSize().y();
    }
}
