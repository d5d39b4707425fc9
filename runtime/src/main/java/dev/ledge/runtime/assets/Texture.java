package dev.ledge.runtime.assets;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.color.Rgba;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

/** A picture in memory. Immutable: writing to it gives another. */
public final class Texture {
    /** Stands for a picture that cannot be had: magenta and black checks. */
    public static final Texture MISSING = new Texture(2, 2, new int[] {0xffff00ff, 0xff201020, 0xff201020, 0xffff00ff});

    private final int width;
    private final int height;
    private final int[] argb;
    private final TextureVariants variants = new TextureVariants();

    private record Region(int x, int y, int width, int height) {}

    private record Tinted(Rgba tint) {}

    private record Masked(Texture mask) {}

    /** Makes a texture from a copy of straight-alpha ARGB pixels, row by row. */
    public Texture(int width, int height, int[] argb) {
        this(argb.clone(), width, height);
    }

    /** Takes over an array that nothing else will change. */
    Texture(int[] argb, int width, int height) {
        if (width < 1 || height < 1 || argb.length != (long) width * height) {
            throw new IllegalArgumentException(
                    argb.length + " pixels do not make a " + width + " by " + height + " texture");
        }
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /** Makes a texture from the straight-alpha ARGB value at each x and y. */
    public static Texture of(int width, int height, IntBinaryOperator argbAt) {
        int[] argb = new int[Math.max(0, Math.multiplyExact(width, height))];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                argb[y * width + x] = argbAt.applyAsInt(x, y);
            }
        }
        return new Texture(argb, width, height);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels, as straight-alpha ARGB, row by row. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(argb).asReadOnlyBuffer();
    }

    /** One pixel, as straight-alpha ARGB. */
    public int argb(int x, int y) {
        return argb[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
    }

    public Rgba pixel(int x, int y) {
        return new Rgba(argb(x, y));
    }

    /** A copy with one pixel changed. To change many, use {@link #with} or {@link #of}. */
    public Texture withPixel(int x, int y, Rgba color) {
        int[] changed = argb.clone();
        changed[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)] = color.argb();
        return new Texture(changed, width, height);
    }

    /** A copy in which a patch, with its top left at this place, replaces what it covers. */
    public Texture with(int left, int top, Texture patch) {
        return of(width, height, (x, y) -> patch.has(x - left, y - top) ? patch.argb(x - left, y - top) : argb(x, y));
    }

    /** A part that lies wholly within it. */
    public Texture region(int left, int top, int across, int down) {
        return left == 0 && top == 0 && across == width && down == height
                ? this
                : variant(
                        new Region(left, top, across, down), () -> of(across, down, (x, y) -> argb(left + x, top + y)));
    }

    /** With every pixel multiplied by a colour. */
    public Texture tinted(Rgba tint) {
        return tint.equals(Rgba.WHITE)
                ? this
                : variant(
                        new Tinted(tint),
                        () -> of(
                                width,
                                height,
                                (x, y) -> pixel(x, y).multiply(tint).argb()));
    }

    /** With its alpha multiplied by the brightness and the alpha of a mask, which is stretched to its size. */
    public Texture masked(Texture mask) {
        return variant(
                new Masked(mask),
                () -> of(width, height, (x, y) -> {
                    Rgba over = mask.pixel(
                            (int) ((x + 0.5) * mask.width / width), (int) ((y + 0.5) * mask.height / height));
                    double kept = (over.red() + over.green() + over.blue()) / 765.0 * over.alpha() / 255;
                    int pixel = argb(x, y);
                    return (int) Math.round((pixel >>> 24) * kept) << 24 | (pixel & 0xffffff);
                }));
    }

    /**
     * A texture made from this one, which is remembered under its key while it stays in use. Painters upload each
     * texture once, so whatever is drawn in every frame should come from here.
     */
    public Texture variant(Object key, Supplier<Texture> maker) {
        return variants.get(key, maker);
    }

    /** A copy for Java2D. */
    public BufferedImage toImage() {
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        copy.getRaster().setDataElements(0, 0, width, height, argb);
        return copy;
    }

    /** The content of a PNG file. */
    public byte[] png() {
        try (PngWriter file = new PngWriter(width, height)) {
            file.add(argb, height);
            return file.finish();
        }
    }

    /** The content of a PNG file that holds this image. */
    public static byte[] png(BufferedImage image) {
        int across = image.getWidth();
        int down = image.getHeight();
        return new Texture(image.getRGB(0, 0, across, down, null, 0, across), across, down).png();
    }

    /** Whether nothing would show through any of its pixels. It looks at them all. */
    @Internal
    public boolean isOpaque() {
        return Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0xff);
    }

    /** Copies so many pixels of a row, from this place on, into an array. */
    @Internal
    public void copyRow(int x, int y, int count, int[] target, int at) {
        System.arraycopy(argb, y * width + Objects.checkFromIndexSize(x, count, width), target, at, count);
    }

    /** The pixels themselves, which must not be changed. */
    int[] array() {
        return argb;
    }

    private boolean has(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }
}
