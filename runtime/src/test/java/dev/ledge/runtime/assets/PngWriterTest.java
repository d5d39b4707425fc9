package dev.ledge.runtime.assets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngWriterTest {
    /** Its thirds pack best plain, as differences from the left, and as differences from above. */
    private static Texture varied(int width, int height) {
        int[] noise = new Random(1).ints(width + height).toArray();
        return Texture.of(width, height, (x, y) -> switch (y * 3 / height) {
            case 0 -> noise[noise[(x + y) % width] >>> 31];
            case 1 -> noise[y] + x * 0x03050709;
            default -> noise[x] + y * 0x83850789;
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 50, 7", "200, 90, 10", "200, 90, 90", "700, 300, 240"})
    void everyPixelComesBackWhateverTheBands(int width, int height, int band) throws IOException {
        Texture picture = varied(width, height);
        try (PngWriter file = new PngWriter(width, height)) {
            int[] rows = new int[width * band];
            for (int top = 0; top < height; top += band) {
                int count = Math.min(band, height - top);
                picture.pixels().get(top * width, rows, 0, count * width);
                file.add(rows, count);
            }

            assertThat(Images.decode(file.finish()).pixels()).isEqualTo(picture.pixels());
        }
    }

    @Test
    void shadingAlongEitherAxisTakesLittleRoom() {
        int[] noise = new Random(1).ints(256).toArray();
        Texture across = Texture.of(256, 256, (x, y) -> (noise[y] & ~0xff) | x);
        Texture down = Texture.of(256, 256, (x, y) -> (noise[x] & ~0xff) | y);

        assertThat(across.png()).hasSizeLessThan(4000);
        assertThat(down.png()).hasSizeLessThan(4000);
    }
}
