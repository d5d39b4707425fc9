package dev.ledge.runtime.model;

import dev.ledge.runtime.color.Rgba;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The palettes of a level, each parsed when it is first needed. One serves every step of a fade. Thread-safe. */
final class ParsedPalettes {
    private final Map<String, Props> palettes;
    private final Map<String, Map<String, Rgba>> colors = new ConcurrentHashMap<>();
    private final Map<String, PaletteSwap> swaps = new ConcurrentHashMap<>();

    ParsedPalettes(Map<String, Props> palettes) {
        this.palettes = palettes;
    }

    /** A palette's colours by name, in order; none if it is not defined. */
    Map<String, Rgba> of(String palette) {
        return colors.computeIfAbsent(palette, this::parse);
    }

    PaletteSwap swap(String palette) {
        return swaps.computeIfAbsent(palette, this::pair);
    }

    private Map<String, Rgba> parse(String palette) {
        Props stated = palettes.getOrDefault(palette, Props.EMPTY).child(Definitions.SWATCHES);
        Map<String, Rgba> parsed = new LinkedHashMap<>();
        for (String name : stated.keys()) {
            Rgba.parse(stated.text(name, "")).ifPresent(color -> parsed.put(name, color));
        }
        return parsed;
    }

    private PaletteSwap pair(String palette) {
        Props swap = PaletteSwap.SECTION.in(palettes.getOrDefault(palette, Props.EMPTY));
        String source = PaletteSwap.FROM.get(swap);
        Map<String, Rgba> painted = source.isEmpty() ? Map.of() : of(source);
        List<Rgba> from = List.copyOf(painted.values());
        List<Rgba> to = painted.entrySet().stream()
                .map(swatch -> of(palette).getOrDefault(swatch.getKey(), swatch.getValue()))
                .toList();
        return from.equals(to)
                ? PaletteSwap.NONE
                : new PaletteSwap(from, to, PaletteSwap.MATCH.get(swap).equals("nearest"));
    }
}
