package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class RenderCommandTest extends CommandTestBase {
    private static final int SKY = 0xff87ceeb;
    private static final int SUN = 0xffffd24a;

    @Test
    void drawsTheWholeLevelInItsPaletteWithoutInvisibleWalls() throws IOException {
        BufferedImage image = render(meadow());

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(960, 600);
        assertThat(image.getRGB(800, 40)).isEqualTo(SUN);
        assertThat(image.getRGB(799, 40)).isEqualTo(SKY);
        assertThat(image.getRGB(640, 518, 16, 42, null, 0, 16)).as("the fence").containsOnly(SKY);
        assertThat(image.getRGB(0, 0, 300, 60, null, 0, 300))
                .as("the score's place")
                .containsOnly(SKY);
    }

    @Test
    void scaleMultipliesSizesAndPositions() throws IOException {
        BufferedImage image = render(meadow(), "--scale", 0.5);

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(480, 300);
        assertThat(image.getRGB(400, 20)).isEqualTo(SUN);
        assertThat(image.getRGB(432, 20)).isEqualTo(SKY);
    }

    @Test
    void tickShowsTheLiftWhereItHasMovedTo() throws IOException {
        assertThat(render(meadow()).getRGB(350, 408)).isEqualTo(SKY);

        BufferedImage later = render(meadow(), "--tick", 120);

        assertThat(later.getRGB(350, 408)).isNotEqualTo(SKY);
        assertThat(later.getRGB(150, 408)).isEqualTo(SKY);
    }

    @Test
    void levelWithNoBackgroundIsTransparent() throws IOException {
        assertThat(render(write("a.json", level("", HERO))).getRGB(500, 100)).isZero();
    }

    @Test
    void missingImageIsReportedAndDrawnAsAPlaceholder() throws IOException {
        Path file = write(
                "a.json",
                level("'sprites': {'rock': {'image': 'rock.png'}},", "{'id': 'r', 'kind': 'shape', 'sprite': 'rock'}"));
        Path picture = folder.resolve("a.png");

        Run run = ledge("render", file, "-o", picture);

        assertThat(run.done()).isEmpty();
        assertThat(run.err()).startsWith(file + ":1:71: sprite \"rock\" has image \"rock.png\", which is missing.");
        assertThat(ImageIO.read(picture.toFile()).getRGB(10, 10) >>> 24).isEqualTo(255);
    }

    @Test
    void hugePictureIsRefused() throws IOException {
        assertThat(ledge("render", meadow(), "-o", folder.resolve("a.png"), "--scale", 100)
                        .failed(1))
                .contains("96000 by 60000", "Give a smaller --scale.");
    }

    @Test
    void outputThatCannotBeWrittenIsExplained() throws IOException {
        assertThat(ledge("render", meadow(), "-o", folder).failed(1))
                .isEqualTo(folder + ": cannot be written: it is a folder.\n");
    }

    private BufferedImage render(Path file, Object... options) throws IOException {
        Path picture = folder.resolve("pictures/out.png");
        ledge(Stream.concat(Stream.of("render", file, "-o", picture), Stream.of(options))
                        .toArray())
                .done();
        return ImageIO.read(picture.toFile());
    }
}
