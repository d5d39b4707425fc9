package dev.ledge.runtime.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The named things that objects refer to, each map in the order of its file. */
public record Definitions(Map<String, Props> kinds, Map<String, Sprite> sprites, Map<String, Props> palettes) {
    public static final Definitions NONE = new Definitions(Map.of(), Map.of(), Map.of());

    /** The key under which a palette lists its swatches. */
    public static final String SWATCHES = "colors";

    public Definitions {
        kinds = Collections.unmodifiableMap(new LinkedHashMap<>(kinds));
        sprites = Collections.unmodifiableMap(new LinkedHashMap<>(sprites));
        palettes = Collections.unmodifiableMap(new LinkedHashMap<>(palettes));
    }

    public Definitions withSprites(Map<String, Sprite> newSprites) {
        return new Definitions(kinds, newSprites, palettes);
    }

    /**
     * These definitions together with {@code base}, these winning. A sprite or palette replaces its namesake. A kind
     * changes its namesake field by field, unless it extends some other kind.
     */
    public Definitions over(Definitions base) {
        Map<String, Props> allKinds = new LinkedHashMap<>(base.kinds);
        kinds.forEach((name, kind) -> allKinds.merge(name, kind, (lower, upper) -> {
            String parent = ObjectProperties.EXTENDS.get(upper);
            return parent.isEmpty() || parent.equals(name)
                    ? upper.without(ObjectProperties.EXTENDS.name()).over(lower)
                    : upper;
        }));
        return new Definitions(allKinds, joined(base.sprites, sprites), joined(base.palettes, palettes));
    }

    private static <T> Map<String, T> joined(Map<String, T> lower, Map<String, T> upper) {
        Map<String, T> all = new LinkedHashMap<>(lower);
        all.putAll(upper);
        return all;
    }
}
