package dev.ledge.editor.document;

import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.color.ColorVision;
import dev.ledge.runtime.color.Hsb;
import dev.ledge.runtime.color.Hsluv;
import dev.ledge.runtime.color.Quantizer;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Sprite;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.List;

/** A time of day or a weather, as what it does to colours seen at noon. */
public enum Lighting {
    NIGHT(0xff3f4c8c, 0.4),
    DUSK(0xffe6967d, 0.3),
    DAWN(0xffffcdd2, 0.2),
    OVERCAST(0xffb9c3cd, 0.55);

    /** Enough for every hue of a level's art to have a swatch near it. */
    private static final int ART_COLORS = 12;

    /** In degrees. */
    private static final double GOLD_HUE = 42;

    private final int light;
    private final double greying;

    Lighting(int light, double greying) {
        this.light = light;
        this.greying = greying;
    }

    /** A colour under this light; {@code strength} runs from 0, no change, to 1. */
    public Rgba apply(Rgba color, double strength) {
        // Eyes see less colour in weak light.
        Rgba greyed = color.blend(ColorVision.ACHROMATOPSIA.simulate(color), greying);
        return color.blend(greyed.multiply(new Rgba(light)), strength * (1 - glow(color)));
    }

    /** How much of itself a colour keeps. Bright oranges and yellows are most often lamps, gold and heroes. */
    private static double glow(Rgba color) {
        Hsb hsb = Hsb.of(color);
        double warmth = Math.max(0, 1 - Math.abs(Math.IEEEremainder(hsb.hue() - GOLD_HUE, 360)) / GOLD_HUE);
        return warmth * hsb.saturation() * hsb.brightness() * hsb.brightness();
    }

    /** A few colours that stand for all the images in a level, from dark to light. It reads them, so it takes time. */
    public static List<Rgba> artColors(Level scene) {
        Assets assets = Assets.blocking();
        // Each image has an equal say, or the backdrops would drown the hero.
        int[] pooled = UsedDefinitions.of(scene, BuiltIns.catalog(scene).definitions()).sprites().values().stream()
                .filter(sprite -> sprite.pixels() == null && Sprite.RECOLOR.get(sprite.props()))
                .map(Sprite::image)
                .filter(image -> assets.failure(image).isEmpty())
                .flatMap(image ->
                        Quantizer.extract(requireNonNull(assets.texture(image)).pixels(), ART_COLORS).stream())
                .mapToInt(Rgba::argb)
                .toArray();
        return Quantizer.extract(IntBuffer.wrap(pooled), ART_COLORS).stream()
                .sorted(Comparator.comparingDouble(color -> Hsluv.of(color).lightness()))
                .toList();
    }
}
