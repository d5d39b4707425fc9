package dev.ledge.editor.interop.foreign;

import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The limits on one import, over all the files that it reads. They make a refusal come before memory runs out. */
public final class Allowance {
    public static final int MOST_MEBIBYTES = 64;
    public static final int DEEPEST_NESTING = 100;
    public static final int MOST_VALUES = 4_000_000;
    public static final int MOST_OBJECTS = 250_000;
    public static final int MOST_LAYERS = 10_000;

    /** Two layers of the largest size. Compressed cells count as they are once unpacked. */
    public static final int MOST_CELLS = 2 * 4096 * 4096;

    /** Of one picture that an import unpacks or makes. */
    public static final int LARGEST_PICTURE = 4096 * 4096;

    /** Of all the pictures that an import unpacks or makes, each time that it does. */
    public static final int MOST_PIXELS = 16 * LARGEST_PICTURE;

    /** Of the images that an import copies or makes, which are held until the project is written. */
    public static final int MOST_IMAGE_MEBIBYTES = 96;

    /** So many letters take about the room of one value. */
    public static final int LETTERS_IN_A_VALUE = 32;

    private long imageBytes;
    private long pixels;
    private long bytes;
    private long values;
    private long objects;
    private long layers;
    private long cells;

    /** Counts a file that is about to be read. */
    public void spendFile(Path file) throws LedgeException {
        try {
            bytes += Files.size(file);
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
        if (bytes > MOST_MEBIBYTES << 20) {
            throw new LedgeException(file, "takes the import past the limit of " + MOST_MEBIBYTES + " MiB of files.");
        }
    }

    /** Counts keys, attributes and items; but not a list of cells, which takes far less room. */
    public void spendValues(int count, Node at) throws LedgeException {
        values = spend(values + count, MOST_VALUES, "values", at);
    }

    public void spendObjects(int count, Node at) throws LedgeException {
        objects = spend(objects + count, MOST_OBJECTS, "objects", at);
    }

    public void spendLayer(Node at) throws LedgeException {
        layers = spend(layers + 1, MOST_LAYERS, "layers", at);
    }

    /** Counts cells, empty or not, before they are unpacked. */
    public void spendCells(long count, Node at) throws LedgeException {
        cells = spend(cells + count, MOST_CELLS, "cells", at);
    }

    /** Counts a picture before it is unpacked or made. */
    public void spendPicture(long width, long height, Node at) throws LedgeException {
        if ((double) width * height > LARGEST_PICTURE) {
            throw at.error(
                    "a picture of " + width + " by " + height + " has more pixels than the limit of 4,096 by 4,096.");
        }
        spendPixels(width * height, at);
    }

    /** Counts pixels that are unpacked or made, whatever they belong to. */
    public void spendPixels(long count, Node at) throws LedgeException {
        spendImageBytes(0, at);
        pixels = spend(pixels + count, MOST_PIXELS, "pixels", at);
    }

    /** Counts an image that is to be held. */
    public void spendImageBytes(long count, Node at) throws LedgeException {
        imageBytes += count;
        if (imageBytes > MOST_IMAGE_MEBIBYTES << 20) {
            throw at.error("this takes the import past the limit of " + MOST_IMAGE_MEBIBYTES + " MiB of images.");
        }
    }

    /** Counts an image that has been made. If that passes the limit, the next picture is refused. */
    void holdImageBytes(long count) {
        imageBytes += count;
    }

    /** Gives back the values within one that has been read to its end, and of which nothing is kept. */
    public void release(Node done) {
        values -= done.weight();
    }

    private static long spend(long total, int most, String things, Node at) throws LedgeException {
        if (total > most) {
            throw at.error(String.format(Locale.ROOT, "this takes the import past the limit of %,d %s.", most, things));
        }
        return total;
    }
}
