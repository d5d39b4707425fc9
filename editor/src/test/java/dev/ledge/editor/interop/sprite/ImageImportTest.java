package dev.ledge.editor.interop.sprite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Sprite;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageImportTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    @TempDir
    Path folder;

    @Test
    void fileOfTheSameNameIsNeverOverwrittenAndTheSameContentIsCopiedOnce() throws IOException {
        Path home = folder.resolve("game");
        Fixtures.png(home.resolve("assets/tree.png"), 1, 1, RED);
        Path other = Fixtures.png(folder.resolve("tree.png"), 2, 2, BLUE);

        ImageImport.of(other, home);
        ImageImport again = ImageImport.of(other, home);

        assertThat(again.sprite().image().name()).isEqualTo("assets/tree-2.png");
        assertThat(Fixtures.contents(home)).containsOnlyKeys("assets/tree.png", "assets/tree-2.png");
        assertThat(Images.read(new ImageFile(home, "assets/tree.png")).argb(0, 0))
                .isEqualTo(RED);
    }

    @Test
    void imageWithinTheProjectStaysWhereItIs() throws IOException {
        ImageImport imported = ImageImport.of(Fixtures.png(folder.resolve("art/été 1.png"), 1, 1, RED), folder);

        assertThat(imported.sprite().image().name()).isEqualTo("art/été 1.png");
        assertThat(Fixtures.contents(folder)).hasSize(1);
    }

    @Test
    void twinComesAlongAndOneWithNoPlainImageIsHalved() throws IOException {
        Path home = folder.resolve("game");
        Path plain = Fixtures.png(folder.resolve("gem.png"), 4, 4, RED);
        Path twin = Fixtures.png(folder.resolve("gem@2x.png"), 8, 8, RED);
        Path lone = Fixtures.png(folder.resolve("orb@2x.png"), 8, 8, RED);

        assertThat(ImageImport.withoutTwins(List.of(twin, plain, lone))).containsExactly(plain, lone);
        assertThat(List.of(ImageImport.of(plain, home), ImageImport.of(lone, home)))
                .extracting(image -> image.name() + " " + image.size().x())
                .containsExactly("gem 4.0", "orb 4.0");
        assertThat(home.resolve("assets/gem@2x.png")).exists();
    }

    @Test
    void animatedGifBecomesASheetOfWholeFramesWithItsTimes() throws IOException {
        Path gif = folder.resolve("blink.gif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(gif.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            writer.writeToSequence(patch(writer, 0, 3, RED, 50, "doNotDispose"), null);
            writer.writeToSequence(patch(writer, 1, 1, BLUE, 0, "restoreToBackgroundColor"), null);
            writer.writeToSequence(patch(writer, 2, 1, BLUE, 7, "none"), null);
            writer.endWriteSequence();
        }

        Sprite sprite = ImageImport.of(gif, folder.resolve("game")).sprite();

        assertThat(Images.read(sprite.image()).pixels())
                .isEqualTo(IntBuffer.wrap(new int[] {RED, RED, RED, RED, BLUE, RED, RED, 0, BLUE}));
        assertThat(sprite.clip("idle").times()).containsExactly(0.5, 0.1, 0.07);
    }

    @Test
    void damagedFileIsNamedAndNothingIsCopied() throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.png(folder.resolve("a.png"), 40, 40, RED));
        Path cut = Files.write(folder.resolve("cut.png"), Arrays.copyOf(whole, 45));

        assertThatThrownBy(() -> ImageImport.of(cut, folder.resolve("game")))
                .hasMessageContainingAll("cut.png", "is damaged");
        assertThat(folder.resolve("game")).doesNotExist();
    }

    private static IIOImage patch(ImageWriter writer, int left, int width, int argb, int hundredths, String disposal)
            throws IOException {
        BufferedImage image = new BufferedImage(width, 1, BufferedImage.TYPE_BYTE_INDEXED);
        IntStream.range(0, width).forEach(x -> image.setRGB(x, 0, argb));
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        IIOMetadataNode control = (IIOMetadataNode)
                root.getElementsByTagName("GraphicControlExtension").item(0);
        control.setAttribute("delayTime", Integer.toString(hundredths));
        control.setAttribute("disposalMethod", disposal);
        IIOMetadataNode place =
                (IIOMetadataNode) root.getElementsByTagName("ImageDescriptor").item(0);
        Map.of("imageLeftPosition", left, "imageWidth", width, "imageHeight", 1)
                .forEach((name, value) -> place.setAttribute(name, value.toString()));
        place.setAttribute("interlaceFlag", "FALSE");
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
        return new IIOImage(image, null, metadata);
    }
}
