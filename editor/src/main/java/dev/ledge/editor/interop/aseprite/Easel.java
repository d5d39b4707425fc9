package dev.ledge.editor.interop.aseprite;

import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Draws the cels of an Aseprite file. */
final class Easel {
    private static final int OPAQUE = 0xff000000;
    private static final int GREY = 0x010101;

    private final int width;
    private final int height;
    private final int pixelBytes;
    private final int clearIndex;
    private final Allowance allowance;
    private final Node place;
    private final Map<Integer, Tiles> tilesets = new HashMap<>();
    private long tilePixels;

    /** Tiles one below the other. */
    private record Tiles(int width, int height, int count, IntUnaryOperator bytes) {}

    /** One cel on its way to a frame. */
    private record Pass(IntBuffer frame, ArtCel cel, ArtLayer layer, IntUnaryOperator palette) {}

    Easel(int width, int height, int pixelBytes, int clearIndex, Allowance allowance, Node place) {
        this.width = width;
        this.height = height;
        this.pixelBytes = pixelBytes;
        this.clearIndex = clearIndex;
        this.allowance = allowance;
        this.place = place;
    }

    /** Unpacks a tileset, for tilemaps to be drawn with. */
    void addTiles(int id, int tileWidth, int tileHeight, int count, Bytes data) throws LedgeException {
        if (count < 0 || tileWidth == 0 || tileHeight == 0) {
            throw data.damaged("a tileset has no size");
        }
        allowance.spendPicture(tileWidth, (long) tileHeight * count, place);
        tilePixels += (long) tileWidth * tileHeight * count;
        if (tilePixels > Allowance.LARGEST_PICTURE) {
            throw place.error("the tilesets have more pixels together than the limit of 4,096 by 4,096.");
        }
        byte[] pixels = new byte[tileWidth * tileHeight * count * pixelBytes];
        try (InputStream in = data.rest(true)) {
            data.fill(pixels, in);
        } catch (IOException e) {
            throw data.damaged("a tileset cannot be unpacked");
        }
        tilesets.put(id, new Tiles(tileWidth, tileHeight, count, at -> pixels[at]));
    }

    /** Lays a cel over a frame, unpacking a row at a time. */
    void draw(int[] frame, ArtCel cel, ArtLayer layer, IntUnaryOperator palette) throws LedgeException {
        ArtCel.Content content = cel.content();
        ArtCel.TileMasks masks = content.masks();
        Tiles tiles = masks == null ? null : tilesets.get(layer.tileset());
        if (masks != null && tiles == null) {
            return;
        }
        allowance.spendPicture(
                (long) content.width() * (tiles == null ? 1 : tiles.width),
                (long) content.height() * (tiles == null ? 1 : tiles.height),
                place);
        Pass pass = new Pass(IntBuffer.wrap(frame), cel, layer, palette);
        ByteBuffer row = ByteBuffer.allocate(content.width() * (masks == null ? pixelBytes : Integer.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        IntUnaryOperator bytes = row::get;
        try (InputStream in = content.data().rest(content.compressed())) {
            for (int y = 0; y < content.height() && content.width() > 0; y++) {
                content.data().fill(row.array(), in);
                for (int x = 0; x < content.width(); x++) {
                    if (masks != null && tiles != null) {
                        drawTile(pass, x, y, row.getInt(x * Integer.BYTES), masks, tiles);
                    } else {
                        plot(pass, x, y, bytes, x);
                    }
                }
            }
        } catch (IOException e) {
            throw content.data().damaged("a cel of the layer " + Subject.quote(layer.name()) + " cannot be unpacked");
        }
    }

    private void drawTile(Pass pass, int column, int row, int cell, ArtCel.TileMasks masks, Tiles tiles) {
        int tile = cell & masks.tile();
        boolean diagonal = (cell & masks.diagonal()) != 0;
        for (int y = 0; y < tiles.height && tile >= 0 && tile < tiles.count; y++) {
            for (int x = 0; x < tiles.width; x++) {
                int across = (cell & masks.flipX()) == 0 ? x : tiles.width - 1 - x;
                int down = (cell & masks.flipY()) == 0 ? y : tiles.height - 1 - y;
                int u = diagonal ? down : across;
                int v = diagonal ? across : down;
                if (u < tiles.width && v < tiles.height) {
                    plot(
                            pass,
                            column * tiles.width + x,
                            row * tiles.height + y,
                            tiles.bytes,
                            (tile * tiles.height + v) * tiles.width + u);
                }
            }
        }
    }

    private void plot(Pass pass, int inCelX, int inCelY, IntUnaryOperator pixels, int index) {
        int x = pass.cel.x() + inCelX;
        int y = pass.cel.y() + inCelY;
        if (x >= 0 && x < width && y >= 0 && y < height) {
            int at = y * width + x;
            pass.frame.put(
                    at,
                    pass.layer
                            .mode()
                            .over(
                                    pass.frame.get(at),
                                    color(pass, pixels, index * pixelBytes),
                                    pass.cel.opacity() * pass.layer.opacity()));
        }
    }

    private int color(Pass pass, IntUnaryOperator pixels, int at) {
        int first = pixels.applyAsInt(at) & 255;
        return switch (pixelBytes) {
            case 1 ->
                pass.layer.background()
                        ? pass.palette.applyAsInt(first) | OPAQUE
                        : first == clearIndex ? 0 : pass.palette.applyAsInt(first);
            case 2 -> pixels.applyAsInt(at + 1) << 24 | first * GREY;
            default ->
                pixels.applyAsInt(at + 3) << 24
                        | first << 16
                        | (pixels.applyAsInt(at + 1) & 255) << 8
                        | (pixels.applyAsInt(at + 2) & 255);
        };
    }
}
