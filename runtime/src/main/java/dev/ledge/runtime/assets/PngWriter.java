package dev.ledge.runtime.assets;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.ledge.runtime.annotation.Internal;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Makes a PNG file from the top down, a band of rows at a time, so that no picture need be whole in memory. ImageIO's
 * writer has no choice of filter, which makes its files of tiled art several times as large and as slow to write.
 */
@Internal
public final class PngWriter implements AutoCloseable {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte BITS_IN_A_CHANNEL = 8;
    private static final byte RGBA = 6;
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int HIGH_BITS = 0x80808080;

    /** How many rows of a band are tried with each filter. */
    private static final int TRIAL_ROWS = 6;

    private final int width;
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater();
    private final Deflater trial = new Deflater(Deflater.BEST_SPEED);
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private final int[] differences;
    private final ByteBuffer line;
    private final int[] lastRow;

    /** What is taken from each pixel before it is compressed. */
    private enum Filter {
        NOTHING(0),
        LEFT(1),
        ABOVE(2);

        final byte code;

        Filter(int code) {
            this.code = (byte) code;
        }
    }

    /** Starts a picture of this size, all of whose rows must be added. */
    public PngWriter(int width, int height) {
        this.width = width;
        differences = new int[width];
        lastRow = new int[width];
        line = ByteBuffer.allocate(1 + width * Integer.BYTES);
        file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put(BITS_IN_A_CHANNEL)
                .put(RGBA)
                .array();
        writeChunk("IHDR", header, header.length);
    }

    /** Adds the first rows of an array of straight-alpha ARGB pixels. */
    public void add(int[] argb, int rows) {
        Filter filter = bestFilter(argb, rows);
        for (int row = 0; row < rows; row++) {
            deflater.setInput(filtered(filter, argb, row));
            while (!deflater.needsInput()) {
                drain();
            }
        }
        System.arraycopy(argb, (rows - 1) * width, lastRow, 0, width);
    }

    /** The content of the file. */
    public byte[] finish() {
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        writeChunk("IEND", chunk, 0);
        return file.toByteArray();
    }

    @Override
    public void close() {
        deflater.end();
        trial.end();
    }

    /** Flat pixel art packs best as it is, and shaded art as differences. Only trying tells which this is. */
    private Filter bestFilter(int[] argb, int rows) {
        Filter best = Filter.NOTHING;
        long least = Long.MAX_VALUE;
        for (Filter filter : Filter.values()) {
            trial.reset();
            // An odd step, so as not to meet the same row of every tile.
            int step = rows / TRIAL_ROWS | 1;
            for (int row = step / 2; row < rows; row += step) {
                trial.setInput(filtered(filter, argb, row));
                while (!trial.needsInput()) {
                    trial.deflate(chunk);
                }
            }
            trial.finish();
            while (!trial.finished()) {
                trial.deflate(chunk);
            }
            if (trial.getBytesWritten() < least) {
                least = trial.getBytesWritten();
                best = filter;
            }
        }
        return best;
    }

    private byte[] filtered(Filter filter, int[] argb, int row) {
        int start = row * width;
        System.arraycopy(argb, start, differences, 0, width);
        if (filter == Filter.LEFT) {
            subtract(argb, start - 1, 1);
        } else if (filter == Filter.ABOVE) {
            subtract(row == 0 ? lastRow : argb, row == 0 ? 0 : start - width, 0);
        }
        for (int x = 0; x < differences.length; x++) {
            differences[x] = Integer.rotateLeft(differences[x], Byte.SIZE);
        }
        line.clear().put(filter.code).asIntBuffer().put(differences);
        return line.array();
    }

    /** Subtracts all four channels at once. Each one's high bit is handled apart, so that none borrows from the next. */
    private void subtract(int[] other, int start, int firstColumn) {
        int[] own = differences;
        for (int x = firstColumn; x < own.length; x++) {
            int taken = other[start + x];
            own[x] = ((own[x] | HIGH_BITS) - (taken & ~HIGH_BITS)) ^ ((own[x] ^ ~taken) & HIGH_BITS);
        }
    }

    private void drain() {
        int length = deflater.deflate(chunk);
        if (length > 0) {
            writeChunk("IDAT", chunk, length);
        }
    }

    private void writeChunk(String type, byte[] data, int length) {
        byte[] name = type.getBytes(US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data, 0, length);
        writeInt(length);
        file.writeBytes(name);
        file.write(data, 0, length);
        writeInt((int) check.getValue());
    }

    private void writeInt(int value) {
        file.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }
}
