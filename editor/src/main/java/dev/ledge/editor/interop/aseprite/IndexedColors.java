package dev.ledge.editor.interop.aseprite;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import java.util.function.IntUnaryOperator;

/** The palette of an Aseprite file, as the chunks so far have left it. Only the entries that a pixel can name are kept. */
final class IndexedColors {
    private static final int ENTRIES = 256;

    /** Each chunk changes a copy, so that frames with the same colours share them. */
    private int[] argb = new int[ENTRIES];

    private boolean hasNewChunk;

    /** The colours as they are now. */
    IntUnaryOperator snapshot() {
        int[] now = argb;
        return index -> now[index];
    }

    void read(Bytes chunk) throws LedgeException {
        hasNewChunk = true;
        argb = argb.clone();
        long first = Integer.toUnsignedLong(chunk.skip(4).dword());
        long last = Integer.toUnsignedLong(chunk.dword());
        chunk.skip(8);
        for (long index = first; index <= last && index < ENTRIES; index++) {
            boolean named = (chunk.word() & 1) != 0;
            argb[(int) index] = Rgba.of(chunk.octet(), chunk.octet(), chunk.octet(), chunk.octet())
                    .argb();
            if (named) {
                chunk.text();
            }
        }
    }

    /** Reads a chunk of the old form, whose channels run from 0 to {@code brightest}. The new form wins over it. */
    void readOld(Bytes chunk, int brightest) throws LedgeException {
        argb = argb.clone();
        double scale = 255.0 / brightest;
        int index = 0;
        for (int packets = hasNewChunk ? 0 : chunk.word(); packets > 0; packets--) {
            index += chunk.octet();
            int count = chunk.octet();
            for (int end = index + (count == 0 ? ENTRIES : count); index < end; index++) {
                argb[index % ENTRIES] = Rgba.of(
                                chunk.octet() * scale, chunk.octet() * scale, chunk.octet() * scale, 255)
                        .argb();
            }
        }
    }
}
