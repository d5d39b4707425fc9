package dev.ledge.runtime.format;

import dev.ledge.runtime.annotation.Internal;
import java.util.Locale;

/**
 * The most that Ledge reads of each thing. Where the heap is too small for that, it reads as much as there is room for,
 * so that a file is refused at once and not when memory runs out.
 */
@Internal
public enum Limit {
    TEXT_BYTES(256 << 20, 8, "bytes"),
    ASSET_BYTES(256 << 20, 4, "bytes"),
    VALUES(20_000_000, 160, "values"),
    KEYS(65_536, 1, "keys in one object"),
    LAYERS(10_000, 1, "layers"),
    KINDS(10_000, 1, "kinds"),
    ANCESTORS(100, 1, "kinds that extend one another"),
    OBJECTS(1_000_000, 2500, "objects and parts"),
    CELLS(1 << 27, 16, "cells of tiles"),
    PIXELS(8192 * 8192, 16, "pixels");

    private static final int MEBIBYTE_BITS = 20;

    private final long stated;
    private final long most;
    private final String noun;

    /** {@code heapBytes} is what each needs of the heap, with room for what is made from it. */
    Limit(long stated, int heapBytes, String noun) {
        this.stated = stated;
        this.most = Math.min(stated, Runtime.getRuntime().maxMemory() / heapBytes);
        this.noun = noun;
    }

    /** The limit in this program. */
    public long most() {
        return most;
    }

    public boolean isPassedBy(long count) {
        return count > most;
    }

    /** Words such as "the limit of 10,000 layers", for a count that has passed it. */
    public String wording(long count) {
        return count > stated
                ? "the limit of " + amount(stated)
                : "the " + amount(most) + " that there is memory for (allow more with JAVA_TOOL_OPTIONS=-Xmx4g, say)";
    }

    private String amount(long count) {
        return this == TEXT_BYTES || this == ASSET_BYTES
                ? (count >> MEBIBYTE_BITS) + " MiB"
                : String.format(Locale.ROOT, "%,d %s", count, noun);
    }
}
