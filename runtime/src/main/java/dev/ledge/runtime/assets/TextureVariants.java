package dev.ledge.runtime.assets;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The textures most recently made from one texture, within a budget. Thread-safe. */
final class TextureVariants {
    /** 16 MiB. */
    private static final long MOST_PIXELS = 4 << 20;

    private static final int MOST_KEPT = 1024;
    /** Kept whatever their size, so that the few in use in every frame are never made again. */
    private static final int FEWEST_KEPT = 4;

    private final Map<Object, Texture> byLastUse = new LinkedHashMap<>(4, 0.75f, true);
    private long pixels;

    synchronized Texture get(Object key, Supplier<Texture> maker) {
        Texture known = byLastUse.get(key);
        if (known != null) {
            return known;
        }
        Texture made = maker.get();
        byLastUse.put(key, made);
        pixels += area(made);
        Iterator<Texture> oldestFirst = byLastUse.values().iterator();
        while (byLastUse.size() > MOST_KEPT || (pixels > MOST_PIXELS && byLastUse.size() > FEWEST_KEPT)) {
            pixels -= area(oldestFirst.next());
            oldestFirst.remove();
        }
        return made;
    }

    private static long area(Texture texture) {
        return (long) texture.width() * texture.height();
    }
}
