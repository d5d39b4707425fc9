package dev.ledge.editor.interop.palette;

import dev.ledge.editor.document.Swatch;
import dev.ledge.runtime.color.Rgba;
import java.util.List;

/** A palette on its way into or out of a file. No two of its swatches share a name. */
public record NamedPalette(String name, List<Swatch> swatches) {
    public NamedPalette {
        swatches = List.copyOf(swatches);
    }

    public List<Rgba> colors() {
        return swatches.stream().map(Swatch::color).toList();
    }
}
