package dev.ledge.editor.interop.atlas;

import dev.ledge.editor.interop.foreign.Allowance;
import dev.ledge.editor.interop.foreign.Node;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Cuts frames out of a page and deflates them, so that only one page of an atlas need be unpacked at a time. */
final class Cutter implements AutoCloseable {
    private final Texture page;
    private final Allowance allowance;
    private final Deflater deflater;

    /** The page's pixels that no cut has been set against. Frames that overlap count for more than their page. */
    private long uncut;

    /** The upright pixels of one frame. */
    static final class Cut {
        static final Cut NOTHING = new Cut(0, 0, new byte[0]);

        private final int width;
        private final int height;
        private final byte[] deflated;

        private Cut(int width, int height, byte[] deflated) {
            this.width = width;
            this.height = height;
            this.deflated = deflated;
        }

        Vec size() {
            return new Vec(width, height);
        }

        /** Copies as much as fits to a place in a picture whose rows are {@code across} long. */
        void copyTo(int[] picture, int across, int left, int top) {
            ByteBuffer row = ByteBuffer.allocate(width * Integer.BYTES);
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
                for (int y = 0; y < Math.min(height, picture.length / across - top); y++) {
                    in.readNBytes(row.array(), 0, row.capacity());
                    for (int x = Math.max(0, -left); top + y >= 0 && x < Math.min(width, across - left); x++) {
                        picture[(top + y) * across + left + x] = row.getInt(x * Integer.BYTES);
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Reading from memory failed", e);
            }
        }
    }

    Cutter(Texture page, Allowance allowance, Node at) throws LedgeException {
        this.page = page;
        this.allowance = allowance;
        uncut = (long) page.width() * page.height();
        allowance.spendPixels(uncut, at);
        deflater = new Deflater(Deflater.BEST_SPEED);
    }

    /**
     * Cuts out the frame with this name.
     *
     * @param place its top left in the page, and the size that it has once it is turned back
     * @param rotated whether it lies in the page a quarter turn clockwise
     */
    Cut cut(String name, Box place, boolean rotated, Node at) throws LedgeException {
        int left = (int) place.x();
        int top = (int) place.y();
        int width = (int) place.width();
        int height = (int) place.height();
        if (left < 0
                || top < 0
                || left + (rotated ? height : width) > page.width()
                || top + (rotated ? width : height) > page.height()) {
            throw at.error("the frame " + Subject.quote(name) + " lies outside the image, which is " + page.width()
                    + " by " + page.height() + ".");
        }
        if (width == 0 || height == 0) {
            return Cut.NOTHING;
        }
        allowance.spendPixels(Math.max(0, (long) width * height - uncut), at);
        uncut = Math.max(0, uncut - (long) width * height);
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        ByteBuffer row = ByteBuffer.allocate(width * Integer.BYTES);
        deflater.reset();
        try (OutputStream out = new DeflaterOutputStream(deflated, deflater)) {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    row.putInt(
                            x * Integer.BYTES,
                            rotated ? page.argb(left + height - 1 - y, top + x) : page.argb(left + x, top + y));
                }
                out.write(row.array());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory failed", e);
        }
        allowance.spendImageBytes(deflated.size(), at);
        return new Cut(width, height, deflated.toByteArray());
    }

    @Override
    public void close() {
        deflater.end();
    }
}
