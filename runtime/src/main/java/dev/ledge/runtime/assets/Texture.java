package dev.ledge.runtime.assets;

import java.nio.IntBuffer;

/** A picture in memory. Immutable. */
public final class Texture {
    /** Stands for a picture that cannot be had: magenta and black checks. */
    public static final Texture MISSING = new Texture(2, 2, new int[] {0xffff00ff, 0xff201020, 0xff201020, 0xffff00ff});

    private final int width;
    private final int height;
    private final int[] argb;

    /** Makes a texture from a copy of straight-alpha ARGB pixels, row by row. */
    public Texture(int width, int height, int[] argb) {
        if (width < 1 || height < 1 || argb.length != (long) width * height) {
            throw new IllegalArgumentException(
                    argb.length + " pixels do not make a " + width + " by " + height + " texture");
        }
        this.width = width;
        this.height = height;
        this.argb = argb.clone();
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
}
