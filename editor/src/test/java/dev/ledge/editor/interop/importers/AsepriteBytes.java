package dev.ledge.editor.interop.importers;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes Aseprite files of 2 by 1 pixels, chunk by chunk. */
final class AsepriteBytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    static byte[] file(int depth, byte[]... frames) {
        return new AsepriteBytes()
                .words(0, 0, 0xa5e0, frames.length, 2, 1, depth, 1, 0, 100)
                .add(new byte[108])
                .add(frames)
                .done();
    }

    static byte[] frame(int milliseconds, byte[]... chunks) {
        return new AsepriteBytes()
                .words(0xf1fa, chunks.length, milliseconds, 0, 0, 0)
                .add(chunks)
                .sized();
    }

    static byte[] layer(String name, int flags, int type, int depth, int mode) {
        return new AsepriteBytes()
                .words(0x2004, flags, type, depth, 0, 0, mode, 255, 0)
                .text(name)
                .words(0, 0)
                .sized();
    }

    /** A cel one pixel high. */
    static byte[] cel(int layer, int x, boolean compressed, int width, int... content) {
        return celStart(layer, x, compressed ? 2 : 0)
                .words(width, 1)
                .add(compressed ? packed(content) : octets(content))
                .sized();
    }

    /** The same cel, drawn so many layers later than its own. */
    static byte[] raised(int layers, byte[] cel) {
        ByteBuffer.wrap(cel).order(ByteOrder.LITTLE_ENDIAN).putShort(15, (short) layers);
        return cel;
    }

    /** A slice with one key: its box, then the centre if bit 0 of the flags is set, and the pivot if bit 1 is. */
    static byte[] slice(String name, int flags, int... lengths) {
        AsepriteBytes slice = new AsepriteBytes()
                .words(0x2022, 1, 0, flags, 0, 0, 0)
                .text(name)
                .words(0, 0);
        Arrays.stream(lengths).forEach(length -> slice.words(length, length >> 16));
        return slice.sized();
    }

    static byte[] link(int layer, int frame) {
        return celStart(layer, 0, 1).words(frame).sized();
    }

    /** A tilemap of one cell, which shows tile 1 mirrored. */
    static byte[] mirroredTile(int layer) {
        return celStart(layer, 0, 3)
                .words(1, 1, 32, 0xffff, 0x1fff, 0, 0x2000, 0, 0x4000, 0, 0x8000, 0, 0, 0, 0, 0)
                .add(packed(1, 0, 0, 0x20))
                .sized();
    }

    /** Two tiles of 2 by 1 pixels. */
    static byte[] tileset(int... content) {
        byte[] packed = packed(content);
        return new AsepriteBytes()
                .words(0x2023, 0, 0, 6, 0, 2, 0, 2, 1)
                .add(new byte[16])
                .text("")
                .words(packed.length, 0)
                .add(packed)
                .sized();
    }

    /** Black, red and blue. */
    static byte[] palette() {
        return new AsepriteBytes()
                .words(0x2019, 3, 0, 0, 0, 2, 0, 0, 0, 0, 0)
                .add(octets(0, 0, 0, 0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 0, 0, 255, 255))
                .sized();
    }

    static byte[] tag(String name, int first, int last, int direction, int passes) {
        return new AsepriteBytes()
                .words(0x2018, 1, 0, 0, 0, 0, first, last)
                .add(octets(direction))
                .words(passes, 0, 0, 0, 0, 0)
                .text(name)
                .sized();
    }

    private static AsepriteBytes celStart(int layer, int x, int type) {
        return new AsepriteBytes()
                .words(0x2005, layer, x, 0)
                .add(octets(255))
                .words(type)
                .add(new byte[7]);
    }

    private static byte[] octets(int... values) {
        byte[] octets = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            octets[i] = (byte) values[i];
        }
        return octets;
    }

    private static byte[] packed(int... values) {
        java.util.zip.Deflater deflater = new java.util.zip.Deflater();
        deflater.setInput(octets(values));
        deflater.finish();
        byte[] room = new byte[256];
        byte[] packed = Arrays.copyOf(room, deflater.deflate(room));
        deflater.end();
        return packed;
    }

    private AsepriteBytes words(int... values) {
        for (int value : values) {
            add(octets(value, value >> 8));
        }
        return this;
    }

    private AsepriteBytes text(String text) {
        return words(text.length()).add(text.getBytes(StandardCharsets.UTF_8));
    }

    private AsepriteBytes add(byte[]... parts) {
        Arrays.stream(parts).forEach(bytes::writeBytes);
        return this;
    }

    private byte[] sized() {
        return new AsepriteBytes().words(bytes.size() + 4, 0).add(done()).done();
    }

    private byte[] done() {
        return bytes.toByteArray();
    }
}
