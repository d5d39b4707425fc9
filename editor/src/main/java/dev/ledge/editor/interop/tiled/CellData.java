package dev.ledge.editor.interop.tiled;

import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.TileGrid;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Unpacks the cells of a layer or a chunk, one at a time, from any of Tiled's encodings. */
final class CellData {
    private static final int BLOCK_BYTES = 1 << 14;
    private static final long LARGEST_GID = 0xffff_ffffL;

    private final Node data;
    private final CellArea area;
    private final Sink sink;
    private int column;
    private int row;

    /** Takes the cells that are not empty. */
    interface Sink {
        void accept(int column, int row, int gid) throws LedgeException;
    }

    private CellData(Node data, CellArea area, Sink sink) {
        this.data = data;
        this.area = area;
        this.sink = sink;
    }

    /** Reads {@code data}, which must fill the area exactly, in the encoding that its layer states. */
    static void read(Node layer, Node data, CellArea area, Sink sink) throws LedgeException {
        CellData cells = new CellData(data, area, sink);
        Node encoding = layer.get("encoding");
        if (data.isList()) {
            for (int gid : data.allBits()) {
                cells.take(gid);
            }
        } else {
            switch (encoding.word()) {
                case "", "csv" -> cells.readCsv(data.bulk());
                case "base64" -> cells.readBinary(layer.get("compression"));
                default -> throw encoding.mustBe("csv or base64");
            }
        }
        // Tiled takes a layer with no data at all to be empty.
        if (cells.count() != 0 && cells.row < area.rows()) {
            throw cells.wrongCount("only " + cells.count());
        }
    }

    /** The bytes that a value holds in base64, with any white space. */
    static byte[] base64(Node data) throws LedgeException {
        byte[] letters = data.bulk().getBytes(StandardCharsets.ISO_8859_1);
        int kept = 0;
        for (byte letter : letters) {
            if (!Character.isWhitespace(letter)) {
                letters[kept++] = letter;
            }
        }
        try {
            return Base64.getDecoder().decode(Arrays.copyOf(letters, kept));
        } catch (IllegalArgumentException e) {
            throw data.mustBe("base64");
        }
    }

    private void readCsv(String text) throws LedgeException {
        long gid = -1;
        for (int i = 0; i <= text.length(); i++) {
            char letter = i < text.length() ? text.charAt(i) : ',';
            if (letter >= '0' && letter <= '9' && gid <= LARGEST_GID) {
                gid = Math.max(0, gid) * 10 + letter - '0';
            } else if ((letter != ',' && letter > ' ') || gid > LARGEST_GID) {
                throw data.error("the cell in column " + (column + 1) + " of row " + (row + 1)
                        + " is not a whole number from 0 to " + LARGEST_GID + ".");
            } else if (gid >= 0) {
                take((int) gid);
                gid = -1;
            }
        }
    }

    /** It stops at the first cell too many, so what would unpack to gigabytes is never unpacked. */
    private void readBinary(Node compression) throws LedgeException {
        byte[] packed = base64(data);
        byte[] block = new byte[BLOCK_BYTES];
        try (InputStream in = unpacking(new ByteArrayInputStream(packed), compression)) {
            for (int count = BLOCK_BYTES; count == BLOCK_BYTES; ) {
                count = in.readNBytes(block, 0, BLOCK_BYTES);
                IntBuffer gids = ByteBuffer.wrap(block, 0, count)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asIntBuffer();
                while (gids.hasRemaining()) {
                    take(gids.get());
                }
            }
        } catch (LedgeException | TileGrid.TooLargeException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoder of zstd throws unchecked exceptions of several sorts on damaged data.
            throw data.error("these cells are damaged, or are not compressed with " + compression.text("")
                    + " as the layer says.");
        }
    }

    private static InputStream unpacking(InputStream packed, Node compression) throws IOException {
        return switch (compression.word()) {
            case "" -> packed;
            case "zlib" -> new InflaterInputStream(packed);
            case "gzip" -> new GZIPInputStream(packed);
            case "zstd" -> new ZstdInputStream(packed);
            default -> throw compression.mustBe("zlib, gzip or zstd");
        };
    }

    private void take(int gid) throws LedgeException {
        if (row == area.rows() || area.isEmpty()) {
            throw wrongCount("more than " + count());
        }
        if (Gids.number(gid) != 0) {
            sink.accept(area.column() + column, area.row() + row, gid);
        }
        if (++column == area.columns()) {
            column = 0;
            row++;
        }
    }

    private long count() {
        return (long) row * area.columns() + column;
    }

    private LedgeException wrongCount(String found) {
        return data.error("there are " + found + " cells here, where the size of " + area.columns() + " by "
                + area.rows() + " needs " + (long) area.columns() * area.rows() + ".");
    }
}
