package dev.ledge.runtime.assets;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.Finding;
import dev.ledge.runtime.format.Keys;
import dev.ledge.runtime.format.Limit;
import dev.ledge.runtime.format.Place;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Definitions;
import dev.ledge.runtime.model.FilePaths;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Property;
import dev.ledge.runtime.model.Sprite;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads image files. A failure's message completes the sentence "The image …". */
public final class Images {

    private Images() {}

    /** The file's content, undecoded. */
    @Internal
    public static byte[] bytes(ImageFile file) throws IOException {
        if (file.isBuiltIn()) {
            try (InputStream in = file.fileName().matches("\\w+\\.png")
                    ? Images.class.getResourceAsStream("art/" + file.fileName())
                    : null) {
                if (in == null) {
                    throw new IOException("is not one of Ledge's own");
                }
                return in.readAllBytes();
            }
        }
        if (FilePaths.isRemote(file.name())) {
            throw new IOException("is on a network, from which Ledge fetches nothing. Copy it into the project");
        }
        try {
            if (!Files.isRegularFile(file.path())) {
                throw new IOException("is missing");
            }
            long size = Files.size(file.path());
            if (Limit.ASSET_BYTES.isPassedBy(size)) {
                throw new IOException("is larger than " + Limit.ASSET_BYTES.wording(size));
            }
            return Files.readAllBytes(file.path());
        } catch (InvalidPathException e) {
            throw new IOException("is missing: no file can have that name", e);
        } catch (FileSystemException e) {
            throw new IOException("cannot be opened", e);
        }
    }

    public static Texture read(ImageFile file) throws IOException {
        return decode(bytes(file));
    }

    /** The image's {@code @2x} twin, if it has one that can be read and is just twice as large. */
    @Internal
    public static Optional<Texture> denseTwin(ImageFile file, Texture plain) {
        try {
            return Optional.of(read(file.dense()))
                    .filter(twin -> twin.width() == 2 * plain.width() && twin.height() == 2 * plain.height());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** The picture in the content of a PNG, JPEG or GIF file. */
    public static Texture decode(byte[] content) throws IOException {
        return reading(content, Images::firstPicture);
    }

    /** The width and height that such a file states, with no pixel unpacked. */
    @Internal
    public static Vec sizeOf(byte[] content) throws IOException {
        return reading(content, reader -> new Vec(reader.getWidth(0), reader.getHeight(0)));
    }

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private static <T> T reading(byte[] content, Reading<T> reading) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("is not a PNG, JPEG or GIF");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return reading.from(reader);
            } catch (IIOException | EOFException | RuntimeException e) {
                // Java's decoders throw unchecked exceptions, too, on damaged files.
                throw new IOException("is damaged", e);
            } catch (OutOfMemoryError e) {
                // The decoders believe the sizes that a file states, and other images may have filled the heap.
                throw new IOException("does not fit in memory", e);
            } finally {
                reader.dispose();
            }
        }
    }

    /** Reports each sprite and tileset with an image that cannot be read, at its place in the file that defines it. */
    @Internal
    public static List<Finding> check(Definitions definitions, Function<ImageFile, Optional<String>> failure) {
        Subject root = Subject.root("the file");
        definitions.sprites().forEach((name, sprite) -> {
            Subject subject =
                    root.part("sprite", name, Place.ROOT.at(Keys.SPRITES).at(name));
            ImageFile mask = sprite.mask();
            if (sprite.pixels() == null) {
                failure.apply(sprite.image()).ifPresent(reason -> report(subject, Sprite.IMAGE, sprite, reason));
            }
            if (mask != null) {
                failure.apply(mask).ifPresent(reason -> report(subject, Sprite.MASK, sprite, reason));
            }
        });
        definitions.tilesets().forEach((name, tileset) -> {
            Subject subject =
                    root.part("tileset", name, Place.ROOT.at(Keys.TILESETS).at(name));
            tileset.pictures()
                    .forEach(picture -> failure.apply(picture.image())
                            .ifPresent(reason -> report(subject, Sprite.IMAGE, picture, reason)));
        });
        return root.findings();
    }

    private static void report(Subject subject, Property<String> file, Sprite sprite, String reason) {
        subject.error(
                subject.place().at(file.name()),
                "has " + file.name() + " " + Subject.quote(file.get(sprite.props())) + ", which " + reason
                        + ". A placeholder is drawn for it.");
    }

    private static Texture firstPicture(ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        long pixels = (long) width * height;
        if (Limit.PIXELS.isPassedBy(pixels)) {
            throw new IOException("is " + width + " by " + height + ", more than " + Limit.PIXELS.wording(pixels));
        }
        BufferedImage image = reader.read(0);
        int[] argb = image.getRGB(0, 0, width, height, null, 0, width);
        if (image.getColorModel() instanceof ComponentColorModel model && model.getNumColorComponents() == 1) {
            // Java takes grey files to be linear light, and so brightens them; every other viewer shows them as stored.
            int most = (1 << model.getComponentSize(0)) - 1;
            int[] greys = image.getRaster().getSamples(0, 0, width, height, 0, (int[]) null);
            Arrays.setAll(argb, i -> (argb[i] & 0xff000000) | greys[i] * 255 / most * 0x010101);
        }
        ColorSpace space = image.getColorModel().getColorSpace();
        if (space.getType() == ColorSpace.TYPE_CMYK && !(space instanceof ICC_ColorSpace)) {
            // It brightens CMYK files that have no profile in the same way.
            int[] inks = new int[4];
            Arrays.setAll(argb, i -> printed(image.getRaster().getPixel(i % width, i / width, inks)));
        }
        return new Texture(argb, width, height);
    }

    /** The colour of cyan, magenta, yellow and black, each from 0 to 255. */
    private static int printed(int[] inks) {
        double light = 1 - inks[3] / 255.0;
        return Rgba.of((255 - inks[0]) * light, (255 - inks[1]) * light, (255 - inks[2]) * light, 255)
                .argb();
    }
}
