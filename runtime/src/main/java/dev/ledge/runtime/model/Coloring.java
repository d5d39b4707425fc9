package dev.ledge.runtime.model;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import java.util.List;

/**
 * What the palettes in use do to one sprite.
 *
 * @param inks the colours of an indexed sprite's indices, finished; empty for an image
 * @param own the swap of the object's own palette, which comes first
 * @param start the swap of the level's palette
 * @param end the swap of the palette that the level fades to
 * @param fade how far colours have gone from {@code start} to {@code end}, from 0 to 1
 */
@Internal
public record Coloring(List<Rgba> inks, PaletteSwap own, PaletteSwap start, PaletteSwap end, double fade) {
    /** Leaves an image as it is. */
    public static final Coloring NONE = of(List.of());

    public Coloring {
        inks = List.copyOf(inks);
    }

    /** Gives an indexed sprite these colours. */
    static Coloring of(List<Rgba> inks) {
        return new Coloring(inks, PaletteSwap.NONE, PaletteSwap.NONE, PaletteSwap.NONE, 0);
    }

    /** Whether it can change an image's colours. */
    public boolean swaps() {
        return !own.isNone() || !start.isNone() || (fade > 0 && !end.isNone());
    }

    /** What a colour of the art becomes. */
    Rgba apply(Rgba color) {
        Rgba swapped = own.apply(color);
        return start.apply(swapped).blend(end.apply(swapped), fade);
    }
}
