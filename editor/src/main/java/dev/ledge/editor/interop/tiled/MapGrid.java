package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.Losses;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterInputStream;

/**
 * The one grid that a map has. Where a level's layers have cells of several sizes, it is the largest that divides them all.
 *
 * @param width of a cell, in pixels
 * @param height likewise
 */
record MapGrid(int width, int height, int columns, int rows) {
    /** For a level with no tiles, the best first. */
    private static final List<Integer> USUAL_SIDES = List.of(32, 16, 8, 10, 4, 5);

    /** Past this many cells a layer is compressed, which not every engine reads. */
    private static final int MOST_PLAIN_CELLS = 512 * 512;

    private static final long MOST_CELLS = 4096 * 4096;

    static MapGrid of(Level level) {
        Box bounds = level.bounds();
        int width = 0;
        int height = 0;
        for (TileLayer layer : level.tileLayers()) {
            Vec cell = Darkroom.whole(layer.cellSize());
            width = divisor(width, (int) cell.x());
            height = divisor(height, (int) cell.y());
        }
        if (width == 0) {
            width = USUAL_SIDES.stream()
                    .filter(side -> bounds.width() % side == 0 && bounds.height() % side == 0)
                    .findFirst()
                    .orElse(USUAL_SIDES.get(0));
            height = width;
        }
        return new MapGrid(
                width, height, (int) Math.ceil(bounds.width() / width), (int) Math.ceil(bounds.height() / height));
    }

    /** The keys of a layer that hold its cells. A large tile goes in the bottom left of the cells that it covers. */
    Props cells(TileLayer layer, TilesetWriter tilesets, Losses losses) {
        if ((long) columns * rows > MOST_CELLS) {
            throw new TiledExport.TooLargeException(
                    "its layers would have more cells of " + width + " by " + height + " px than 4,096 by 4,096");
        }
        Vec size = Darkroom.whole(layer.cellSize());
        if (!size.equals(layer.cellSize())) {
            losses.add("The cells of these layers were rounded to whole pixels", layer.name());
        }
        int across = (int) size.x() / width;
        int down = (int) size.y() / height;
        List<Optional<TilesetWriter.Numbering>> used =
                layer.tilesets().stream().map(name -> tilesets.use(name, size)).toList();
        int[] gids = new int[columns * rows];
        layer.grid().forEach((column, row, cell) -> {
            TilesetWriter.Numbering numbering = used.get(Cells.tileset(cell)).orElse(null);
            int id = numbering == null ? -1 : numbering.id(Cells.tile(cell));
            int y = row * down + down - 1;
            if (numbering == null || id < 0) {
                losses.add("Tiles that are missing from their tileset were left out of these layers", layer.name());
            } else if (column < 0 || column * across >= columns || y < 0 || y >= rows) {
                losses.add("Tiles beyond the level's edges were left out of these layers", layer.name());
            } else {
                gids[y * columns + column * across] = (numbering.firstGid() + id) | Gids.flipsOf(cell);
            }
            if (numbering != null
                    && size.x() != size.y()
                    && !numbering.tileset().keepsSize()
                    && (cell & Cells.FLIP_DIAGONAL) != 0) {
                losses.add(
                        "Tiled does not stretch a turned tile to fill a cell that is not square, as in these layers",
                        layer.name());
            }
        });
        Props keys =
                Props.EMPTY.with("type", "tilelayer").with("width", columns).with("height", rows);
        return gids.length > MOST_PLAIN_CELLS
                ? keys.with("encoding", "base64").with("compression", "zlib").with("data", packed(gids))
                : keys.with(
                        "data",
                        new Value.Items(Arrays.stream(gids)
                                .mapToObj(gid -> Value.of((double) Integer.toUnsignedLong(gid)))
                                .toList()));
    }

    private static String packed(int[] gids) {
        ByteBuffer bytes = ByteBuffer.allocate(gids.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(gids);
        try (InputStream packing = new DeflaterInputStream(new ByteArrayInputStream(bytes.array()))) {
            return Base64.getEncoder().encodeToString(packing.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("The bytes are in memory", e);
        }
    }

    private static int divisor(int a, int b) {
        return b == 0 ? a : divisor(b, a % b);
    }
}
