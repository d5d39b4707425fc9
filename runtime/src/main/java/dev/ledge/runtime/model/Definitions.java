package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The named things that objects refer to, each map in the order of its file. */
public record Definitions(
        Map<String, Props> kinds,
        Map<String, Sprite> sprites,
        Map<String, Props> palettes,
        Map<String, Tileset> tilesets,
        Map<String, Sound> sounds) {
    public static final Definitions NONE = new Definitions(Map.of(), Map.of(), Map.of());

    /** The key under which a palette lists its swatches. */
    @Internal
    public static final String SWATCHES = "colors";

    /**
     * Marks a built-in kind whose name older projects may use for a kind of their own. Theirs replaces it, unless it
     * extends its own name.
     */
    private static final String YIELDS = "yields";

    public Definitions {
        kinds = Collections.unmodifiableMap(new LinkedHashMap<>(kinds));
        sprites = Collections.unmodifiableMap(new LinkedHashMap<>(sprites));
        palettes = Collections.unmodifiableMap(new LinkedHashMap<>(palettes));
        tilesets = Collections.unmodifiableMap(new LinkedHashMap<>(tilesets));
        sounds = Collections.unmodifiableMap(new LinkedHashMap<>(sounds));
    }

    /** Definitions with no sounds. */
    @Internal
    public Definitions(
            Map<String, Props> kinds,
            Map<String, Sprite> sprites,
            Map<String, Props> palettes,
            Map<String, Tileset> tilesets) {
        this(kinds, sprites, palettes, tilesets, Map.of());
    }

    /** Definitions with no tilesets. */
    @Internal
    public Definitions(Map<String, Props> kinds, Map<String, Sprite> sprites, Map<String, Props> palettes) {
        this(kinds, sprites, palettes, Map.of());
    }

    public Definitions withKinds(Map<String, Props> newKinds) {
        return new Definitions(newKinds, sprites, palettes, tilesets, sounds);
    }

    public Definitions withSprites(Map<String, Sprite> newSprites) {
        return new Definitions(kinds, newSprites, palettes, tilesets, sounds);
    }

    public Definitions withPalettes(Map<String, Props> newPalettes) {
        return new Definitions(kinds, sprites, newPalettes, tilesets, sounds);
    }

    public Definitions withTilesets(Map<String, Tileset> newTilesets) {
        return new Definitions(kinds, sprites, palettes, newTilesets, sounds);
    }

    public Definitions withSounds(Map<String, Sound> newSounds) {
        return new Definitions(kinds, sprites, palettes, tilesets, newSounds);
    }

    /** Every sprite, and the pictures of every tileset. */
    @Internal
    public Stream<Sprite> pictures() {
        return Stream.concat(
                sprites.values().stream(), tilesets.values().stream().flatMap(tileset -> tileset.pictures().stream()));
    }

    /**
     * These definitions together with {@code base}, these winning. A sprite, tileset, palette or sound replaces its namesake.
     * A kind changes its namesake field by field, unless it extends some other kind.
     */
    @Internal
    public Definitions over(Definitions base) {
        Map<String, Props> allKinds = new LinkedHashMap<>(base.kinds);
        kinds.forEach((name, kind) -> allKinds.merge(name, kind, (lower, upper) -> {
            String parent = ObjectProperties.EXTENDS.get(upper);
            boolean replaces = parent.isEmpty() && lower.has(YIELDS);
            return !replaces && (parent.isEmpty() || parent.equals(name))
                    ? upper.without(ObjectProperties.EXTENDS.name()).over(lower)
                    : upper;
        }));
        return new Definitions(
                allKinds,
                joined(base.sprites, sprites),
                joined(base.palettes, palettes),
                joined(base.tilesets, tilesets),
                joined(base.sounds, sounds));
    }

    /** The order of a palette's swatches counts, since a designer arranges them; and so does which palette is first, the default. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Definitions that
                        && kinds.equals(that.kinds)
                        && sprites.equals(that.sprites)
                        && tilesets.equals(that.tilesets)
                        && sounds.equals(that.sounds)
                        && palettes.equals(that.palettes)
                        && palettes.keySet().stream()
                                .findFirst()
                                .equals(that.palettes.keySet().stream().findFirst())
                        && palettes.entrySet().stream()
                                .allMatch(entry -> swatchOrder(entry.getValue())
                                        .equals(swatchOrder(that.palettes.getOrDefault(entry.getKey(), Props.EMPTY)))));
    }

    @Override
    public int hashCode() {
        return Objects.hash(kinds, sprites, palettes, tilesets, sounds);
    }

    private static List<String> swatchOrder(Props palette) {
        return palette.child(SWATCHES).keys();
    }

    private static <T> Map<String, T> joined(Map<String, T> lower, Map<String, T> upper) {
        Map<String, T> all = new LinkedHashMap<>(lower);
        all.putAll(upper);
        return all;
    }
}
