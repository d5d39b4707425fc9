package dev.ledge.runtime.model;

import static java.util.Objects.requireNonNullElse;

import dev.ledge.runtime.color.Rgba;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The colours of one palette, as far as it has faded to another.
 *
 * @param fade from 0, for {@code palette}, to 1, for {@code fadeTo}
 */
record Inks(ParsedPalettes swatches, String palette, String fadeTo, double fade) {
    /** Stands for an index whose colour cannot be had. */
    private static final Rgba MISSING_INK = new Rgba(0xffff00ff);

    @Nullable
    Rgba color(String text) {
        if (!text.startsWith("@")) {
            return text.isEmpty() ? null : Rgba.parse(text).orElse(null);
        }
        String name = text.substring(1);
        Rgba start = swatches.of(palette).get(name);
        return start == null || fade == 0
                ? start
                : start.blend(swatches.of(fadeTo).getOrDefault(name, start), fade);
    }

    Coloring coloring(Sprite sprite, String ownPalette) {
        PaletteSwap own = swatches.swap(ownPalette);
        Coloring swaps = Sprite.RECOLOR.get(sprite.props())
                ? new Coloring(List.of(), own, swatches.swap(palette), swatches.swap(fadeTo), fade)
                : new Coloring(List.of(), own, PaletteSwap.NONE, PaletteSwap.NONE, 0);
        if (sprite.pixels() == null) {
            return swaps.swaps() ? swaps : Coloring.NONE;
        }
        return Coloring.of(Sprite.COLORS.get(sprite.props()).stream()
                .map(text -> ink(text, ownPalette, swaps))
                .toList());
    }

    /** A swatch follows the palettes by its name, and a plain colour as an image's would. */
    private Rgba ink(String text, String ownPalette, Coloring swaps) {
        if (!text.startsWith("@")) {
            return Rgba.parse(text).map(swaps::apply).orElse(MISSING_INK);
        }
        return swatches.of(ownPalette).getOrDefault(text.substring(1), requireNonNullElse(color(text), MISSING_INK));
    }
}
