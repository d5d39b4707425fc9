package dev.ledge.runtime.color;

import java.util.List;
import java.util.stream.IntStream;

/** The classic sets of hues that go together, on the HSB wheel. */
public enum Harmony {
    COMPLEMENTARY,
    SPLIT_COMPLEMENTARY,
    ANALOGOUS,
    TRIADIC,
    TETRADIC,
    SQUARE;

    /** The colours that go with this one, which is not among them. They keep its saturation, brightness and alpha. */
    public List<Rgba> of(Rgba color) {
        Hsb base = Hsb.of(color);
        return turns().mapToObj(degrees -> new Hsb(base.hue() + degrees, base.saturation(), base.brightness())
                        .toRgba()
                        .withAlpha(color.alpha()))
                .toList();
    }

    private IntStream turns() {
        return switch (this) {
            case COMPLEMENTARY -> IntStream.of(180);
            case SPLIT_COMPLEMENTARY -> IntStream.of(150, 210);
            case ANALOGOUS -> IntStream.of(-30, 30);
            case TRIADIC -> IntStream.of(120, 240);
            case TETRADIC -> IntStream.of(60, 180, 240);
            case SQUARE -> IntStream.of(90, 180, 270);
        };
    }
}
