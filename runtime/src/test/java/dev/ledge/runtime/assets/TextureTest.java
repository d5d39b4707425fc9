package dev.ledge.runtime.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.color.Rgba;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextureTest {
    private final Texture ramp = Texture.of(3, 2, (x, y) -> 0x80000000 | y << 8 | x);

    @Test
    void pngKeepsEveryPixel() throws IOException {
        assertThat(Images.decode(ramp.png()).pixels()).isEqualTo(ramp.pixels());
    }

    @Test
    void cmykJpegIsNoBrighterThanInOtherViewers() throws IOException {
        try (InputStream in = TextureTest.class.getResourceAsStream("cmyk.jpg")) {
            Rgba shown = Images.decode(in.readAllBytes()).pixel(2, 2);

            assertThat(new double[] {shown.red(), shown.green(), shown.blue()})
                    .containsExactly(new double[] {0xc0, 0x40, 0x20}, within(2.0));
        }
    }

    @Test
    void writingGivesAnotherTexture() {
        Texture written = ramp.withPixel(0, 0, Rgba.WHITE).with(2, 1, Texture.of(2, 2, (x, y) -> Rgba.BLACK.argb()));

        assertThat(List.of(written.pixel(0, 0), written.pixel(1, 1), written.pixel(2, 1)))
                .containsExactly(Rgba.WHITE, ramp.pixel(1, 1), Rgba.BLACK);
        assertThat(ramp.argb(0, 0)).isEqualTo(0x80000000);
    }

    @Test
    void pixelPastTheEndOfARowIsRefused() {
        assertThatThrownBy(() -> ramp.pixel(3, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void variantInUseIsKeptWhileOthersAreLetGo() {
        Texture inUse = ramp.tinted(Rgba.BLACK);
        Texture once = ramp.tinted(new Rgba(0));

        for (int argb = 1; argb < 2000; argb++) {
            assertThat(ramp.tinted(new Rgba(argb))).isNotSameAs(ramp);
            assertThat(ramp.tinted(Rgba.BLACK)).isSameAs(inUse);
        }

        assertThat(ramp.tinted(new Rgba(0))).isNotSameAs(once);
    }
}
