package dev.ledge.runtime.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ColorOperationsTest {
    /** The HSL of CSS's named colours. */
    @ParameterizedTest
    @CsvSource({"rebeccapurple,270,0.5,0.4", "teal,180,1,0.251", "gray,0,0,0.502", "white,0,0,1", "orange,38.824,1,0.5"
    })
    void hslAgreesWithCss(String name, double hue, double saturation, double lightness) {
        Hsl hsl = Hsl.of(color(name));
        assertThat(new double[] {hsl.hue(), hsl.saturation(), hsl.lightness()})
                .containsExactly(new double[] {hue, saturation, lightness}, within(0.001));
    }

    /** From the HSLuv project's reference snapshot, revision 4. */
    @ParameterizedTest
    @CsvSource({
        "#ff0000,12.177050630061776,0.5323711559542933",
        "#ffff00,85.87432021817473,0.9713855934179674",
        "#00ff00,127.71501294924047,0.8773551910965973",
        "#0000ff,265.8743202181779,0.3230087290398002"
    })
    void hsluvAgreesWithItsReference(String hex, double hue, double lightness) {
        Hsluv hsluv = Hsluv.of(color(hex));
        assertThat(new double[] {hsluv.hue(), hsluv.saturation(), hsluv.lightness()})
                .containsExactly(new double[] {hue, 1, lightness}, within(1e-9));
        assertThat(new Hsluv(hue, 1, lightness).toRgba()).hasToString(hex);
    }

    @Test
    void cmykAgreesWithTheExampleOfCssDeviceCmyk() {
        assertThat(new Cmyk(0, 0.81, 0.81, 0.3).toRgba()).isEqualTo(color("rgb(179 34 34)"));
        assertThat(Cmyk.of(Rgba.BLACK)).isEqualTo(new Cmyk(0, 0, 0, 1));
        assertThat(Cmyk.of(color("cyan"))).isEqualTo(new Cmyk(1, 0, 0, 0));
    }

    @Property(seed = "2", tries = 2000)
    void hsbAgreesWithTheJdkAndEveryModelGivesItsColourBack(@ForAll int argb) {
        Rgba color = new Rgba(argb * 0x9e3779b1).withAlpha(255);
        Hsb hsb = Hsb.of(color);
        assertThat(new float[] {(float) hsb.hue() / 360, (float) hsb.saturation(), (float) hsb.brightness()})
                .containsExactly(Color.RGBtoHSB(color.red(), color.green(), color.blue(), null), within(1e-5f));
        assertThat(List.of(
                        hsb.toRgba(),
                        Hsl.of(color).toRgba(),
                        Hsluv.of(color).toRgba(),
                        Cmyk.of(color).toRgba()))
                .containsOnly(color);
    }

    @Test
    void blendWeighsByAlphaAsCssDoes() {
        assertThat(color("red").blend(color("blue"), 0.5)).hasToString("#800080");
        // The worked example of color-mix() in CSS Color 5.
        assertThat(color("rgb(100% 0% 0% / 0.7)").blend(color("rgb(0% 100% 0% / 0.2)"), 0.75))
                .isEqualTo(color("rgb(53.846% 46.154% 0% / 0.325)"));
        assertThat(color("red").blend(color("transparent"), 0.5)).hasToString("#ff000080");
    }

    @Property(seed = "3", tries = 500)
    void blendEndsAtItsColours(@ForAll int from, @ForAll int to) {
        assertThat(new Rgba(from).blend(new Rgba(to), 0)).isEqualTo(new Rgba(from));
        assertThat(new Rgba(from).blend(new Rgba(to), 1)).isEqualTo(new Rgba(to));
    }

    @Test
    void adjustmentsKeepAlpha() {
        Rgba color = color("#33669980");
        assertThat(color.lighten(0.2)).hasToString("#5c85ad80");
        assertThat(color.darken(0.2)).hasToString("#29527a80");
        assertThat(color.invert()).hasToString("#cc996680");
        assertThat(color.multiply(color("#ff8000"))).hasToString("#33330080");
        assertThat(color.add(color("#0102ff"))).hasToString("#3468ff80");
        assertThat(color.subtract(color("#0102ff"))).hasToString("#32640080");
    }

    @ParameterizedTest
    @CsvSource({
        "COMPLEMENTARY,#00ffff",
        "SPLIT_COMPLEMENTARY,#00ff80 #0080ff",
        "ANALOGOUS,#ff0080 #ff8000",
        "TRIADIC,#00ff00 #0000ff",
        "TETRADIC,#ffff00 #00ffff #0000ff",
        "SQUARE,#80ff00 #00ffff #8000ff"
    })
    void harmoniesOfRedLieOnTheWheel(Harmony harmony, String colors) {
        assertThat(spell(harmony.of(color("red")))).isEqualTo(colors);
    }

    @Test
    void rampFollowsItsEasing() {
        assertThat(spell(Ramp.RGB.between(Rgba.BLACK, Rgba.WHITE, 5, t -> t * t)))
                .isEqualTo("#000000 #101010 #404040 #8f8f8f #ffffff");
        assertThatIllegalArgumentException().isThrownBy(() -> Ramp.RGB.between(Rgba.BLACK, Rgba.WHITE, 1, t -> t));
    }

    @Test
    void hsluvRampStepsEvenlyInLightnessAndTakesTheShortWayRound() {
        // L* 50 is the photographer's middle grey.
        assertThat(Ramp.HSLUV.between(Rgba.BLACK, Rgba.WHITE, 3, t -> t).get(1)).hasToString("#777777");
        Rgba middle = Ramp.HSLUV.between(color("red"), color("blue"), 3, t -> t).get(1);
        assertThat(Hsluv.of(middle).hue()).isCloseTo(319, within(1.0));
    }

    /** Red picks out the first column of each published matrix, put through sRGB's curve. */
    @ParameterizedTest
    @CsvSource({"PROTANOPIA,#6d5f00", "DEUTERANOPIA,#a39000", "TRITANOPIA,#ff000f", "ACHROMATOPSIA,#7f7f7f"})
    void redIsSeenAsPublished(ColorVision vision, String seen) {
        assertThat(vision.simulate(color("red"))).hasToString(seen);
    }

    @ParameterizedTest
    @EnumSource
    void everyoneSeesGreysAlike(ColorVision vision) {
        int[] greys = IntStream.range(0, 256).map(level -> level * 0x01010101).toArray();
        int[] seen = greys.clone();
        vision.simulate(seen);
        assertThat(seen).isEqualTo(greys);
    }

    @Test
    void pictureWithFewColoursGivesExactlyThoseCommonestFirst() {
        int[] pixels = {0xff102030, 0x00ffffff, 0xff102031, 0x80102031, 0xffff0000, 0xff102031, 0xffff0000};
        assertThat(spell(Quantizer.extract(IntBuffer.wrap(pixels), 16))).isEqualTo("#102031 #ff0000 #102030");
        assertThat(Quantizer.extract(IntBuffer.wrap(new int[4]), 16)).isEmpty();
    }

    @Test
    void extractionFindsTheColoursUnderNoise() {
        int[] centres = {0xff203040, 0xff203040, 0xff203040, 0xffd04020, 0xffd04020, 0xff40e0c0};
        Random random = new Random(4);
        int[] pixels = IntStream.range(0, 60_000)
                .map(i -> centres[i % centres.length]
                        + (random.nextInt(17) - 8) * 0x10000
                        + (random.nextInt(17) - 8) * 0x100
                        + (random.nextInt(17) - 8))
                .toArray();
        assertThat(spell(Quantizer.extract(IntBuffer.wrap(pixels), 3))).isEqualTo("#203040 #d04020 #40e0c0");
    }

    private static Rgba color(String css) {
        return Rgba.parse(css).orElseThrow();
    }

    private static String spell(List<Rgba> colors) {
        return colors.stream().map(Rgba::toString).collect(Collectors.joining(" "));
    }
}
