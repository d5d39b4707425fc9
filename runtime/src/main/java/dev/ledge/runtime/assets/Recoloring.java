package dev.ledge.runtime.assets;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.model.Coloring;
import dev.ledge.runtime.model.PaletteSwap;
import dev.ledge.runtime.model.PixelRows;
import dev.ledge.runtime.model.Sprite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Gives pictures the colours of the palettes in use. Colours are matched once for each end of a fade, and each step
 * between only mixes the two results. Thread-safe.
 */
final class Recoloring {
    /** A fade changes an image this many times at most; a step moves no channel by more than 2 of 255. */
    private static final int FADE_STEPS = 128;

    private final Map<Sprite, Texture> indices = new WeakHashMap<>();
    /** By the texture that the fade starts from. Steps that have been passed are not kept. */
    private final Map<Texture, FadeStep> latestSteps = new WeakHashMap<>();

    private record Swapped(PaletteSwap first, PaletteSwap second) {}

    private record FadeStep(PaletteSwap end, int step, Texture result) {}

    /** An indexed sprite's picture. An index with no ink is clear. */
    synchronized Texture inked(Sprite sprite, PixelRows rows, List<Rgba> inks) {
        Texture plain = indices.computeIfAbsent(sprite, unused -> Texture.of(rows.width(), rows.height(), rows::at));
        return plain.variant(
                inks,
                () -> Texture.of(plain.width(), plain.height(), (x, y) -> {
                    int index = plain.argb(x, y);
                    return index == PixelRows.CLEAR || index >= inks.size()
                            ? 0
                            : inks.get(index).argb();
                }));
    }

    synchronized Texture swapped(Texture image, Coloring coloring) {
        int step = (int) Math.round(coloring.fade() * FADE_STEPS);
        Texture start = swapped(image, coloring.own(), step == FADE_STEPS ? coloring.end() : coloring.start());
        if (step == 0 || step == FADE_STEPS || coloring.start().equals(coloring.end())) {
            return start;
        }
        FadeStep latest = latestSteps.get(start);
        if (latest == null || latest.step() != step || !latest.end().equals(coloring.end())) {
            latest = new FadeStep(
                    coloring.end(), step, mix(start, swapped(image, coloring.own(), coloring.end()), step));
            latestSteps.put(start, latest);
        }
        return latest.result();
    }

    private static Texture swapped(Texture image, PaletteSwap first, PaletteSwap second) {
        if (first.isNone() && second.isNone()) {
            return image;
        }
        return image.variant(new Swapped(first, second), () -> {
            Map<Integer, Integer> matched = new HashMap<>();
            int[] from = image.array();
            int[] to = new int[from.length];
            for (int i = 0; i < from.length; i++) {
                to[i] = i > 0 && from[i] == from[i - 1]
                        ? to[i - 1]
                        : matched.computeIfAbsent(
                                from[i],
                                argb -> second.apply(first.apply(new Rgba(argb)))
                                        .argb());
            }
            return new Texture(to, image.width(), image.height());
        });
    }

    private static Texture mix(Texture start, Texture end, int step) {
        int[] from = start.array();
        int[] to = end.array();
        int[] mixed = new int[from.length];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = (from[i] ^ to[i]) >>> 24 == 0
                    ? (from[i] & 0xff000000) | mix(from[i], to[i], step, 0xff00ff) | mix(from[i], to[i], step, 0xff00)
                    : new Rgba(from[i])
                            .blend(new Rgba(to[i]), (double) step / FADE_STEPS)
                            .argb();
        }
        return new Texture(mixed, start.width(), start.height());
    }

    /** Mixes the channels of a mask at once, rounding to nearest; the empty byte above each holds its carry. */
    private static int mix(int from, int to, int step, int channels) {
        int half = (channels & 0x010101) * (FADE_STEPS / 2);
        return ((from & channels) * (FADE_STEPS - step) + (to & channels) * step + half) / FADE_STEPS & channels;
    }
}
