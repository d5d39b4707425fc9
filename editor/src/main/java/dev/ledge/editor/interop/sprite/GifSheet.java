package dev.ledge.editor.interop.sprite;

import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sprite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * The frames of an animated GIF, each complete, on one sheet.
 *
 * @param times how long each shows, in seconds
 */
record GifSheet(Texture texture, int frameWidth, int frameHeight, List<Double> times) {
    private static final int LONGEST_SIDE = 4096;
    /** Browsers show a frame of less than 0.02 s for this long, and GIFs are made to look right in them. */
    private static final double UNSTATED_TIME = 0.1;

    /**
     * Empty for a file that is not a GIF, or has one frame.
     *
     * @throws IOException with words that complete "The image …"
     */
    static Optional<GifSheet> read(byte[] content) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            if (!reader.getOriginatingProvider().canDecodeInput(in)) {
                return Optional.empty();
            }
            reader.setInput(in);
            int count = reader.getNumImages(true);
            return count < 2 ? Optional.empty() : Optional.of(lay(reader, count));
        } catch (IIOException | EOFException | RuntimeException e) {
            throw new IOException("is damaged", e);
        } finally {
            reader.dispose();
        }
    }

    /** A definition, but for its image, that plays the frames as the GIF does. */
    Props props() {
        Props clip = Clip.FRAMES.set(
                Props.EMPTY, IntStream.range(0, times.size()).boxed().toList());
        boolean even = times.stream().distinct().count() == 1;
        clip = even && 1 / times.get(0) == Math.rint(1 / times.get(0))
                ? Clip.FPS.set(clip, 1 / times.get(0))
                : Clip.TIMES.set(clip, times);
        return Sprite.FRAME_HEIGHT
                .set(Sprite.FRAME_WIDTH.set(Props.EMPTY, frameWidth), frameHeight)
                .withAt(List.of(Sprite.CLIPS, "idle"), clip);
    }

    private static GifSheet lay(ImageReader reader, int count) throws IOException {
        IIOMetadataNode screen = node(reader.getStreamMetadata(), "LogicalScreenDescriptor");
        int width = Math.max(number(screen, "logicalScreenWidth"), reader.getWidth(0));
        int height = Math.max(number(screen, "logicalScreenHeight"), reader.getHeight(0));
        int columns = Math.min(count, LONGEST_SIDE / width);
        if (columns == 0 || (long) rows(count, columns) * height > LONGEST_SIDE) {
            throw new IOException("has " + count + " frames of " + width + " by " + height + ", more than a sheet of "
                    + LONGEST_SIDE + " by " + LONGEST_SIDE + " holds");
        }
        List<int[]> frames = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        int[] under = new int[width * height];
        for (int i = 0; i < count; i++) {
            IIOMetadataNode control = node(reader.getImageMetadata(i), "GraphicControlExtension");
            if (reader.getWidth(i) > width || reader.getHeight(i) > height) {
                throw new IIOException("A frame is larger than the picture");
            }
            frames.add(
                    play(reader.read(i), node(reader.getImageMetadata(i), "ImageDescriptor"), control, under, width));
            int hundredths = number(control, "delayTime");
            times.add(hundredths < 2 ? UNSTATED_TIME : hundredths / 100.0);
        }
        Texture sheet = Texture.of(columns * width, rows(count, columns) * height, (x, y) -> {
            int frame = y / height * columns + x / width;
            return frame < count ? frames.get(frame)[y % height * width + x % width] : 0;
        });
        return new GifSheet(sheet, width, height, times);
    }

    /** Lays a frame's patch over what is {@code under} it, and leaves there what the next frame starts from. */
    private static int[] play(
            BufferedImage patch, IIOMetadataNode place, IIOMetadataNode control, int[] under, int width) {
        int left = number(place, "imageLeftPosition");
        int top = number(place, "imageTopPosition");
        String disposal = control.getAttribute("disposalMethod");
        int[] shown = under.clone();
        for (int y = 0; y < Math.min(patch.getHeight(), under.length / width - top); y++) {
            for (int x = 0; x < Math.min(patch.getWidth(), width - left); x++) {
                int at = (top + y) * width + left + x;
                shown[at] = patch.getRGB(x, y) >>> 24 == 0 ? under[at] : patch.getRGB(x, y);
                if (!disposal.equals("restoreToPrevious")) {
                    under[at] = disposal.equals("restoreToBackgroundColor") ? 0 : shown[at];
                }
            }
        }
        return shown;
    }

    private static int rows(int count, int columns) {
        return (count + columns - 1) / columns;
    }

    private static IIOMetadataNode node(IIOMetadata metadata, String name) {
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return root.getElementsByTagName(name).item(0) instanceof IIOMetadataNode found ? found : new IIOMetadataNode();
    }

    private static int number(IIOMetadataNode node, String attribute) {
        return node.hasAttribute(attribute) ? Integer.parseInt(node.getAttribute(attribute)) : 0;
    }
}
