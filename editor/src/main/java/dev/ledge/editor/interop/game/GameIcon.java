package dev.ledge.editor.interop.game;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.Subject;
import dev.ledge.runtime.model.ImageFile;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A picture of any size and shape, as the square icons that each system wants. */
record GameIcon(Texture picture) {
    private static final int USUAL_SIDE = 256;
    private static final List<Integer> ICO_SIDES = List.of(16, 32, 48, 256);
    private static final int ICO_HEADER_BYTES = 6;
    private static final int ICO_ENTRY_BYTES = 16;
    /** The types of the parts of an .icns file that hold a PNG, with their sides. */
    private static final Map<String, Integer> ICNS_SIDES = new TreeMap<>(Map.of("ic07", 128, "ic08", 256, "ic09", 512));

    private static final int ICNS_HEADER_BYTES = 8;

    /** The game's own icon; or else Ledge's, with a note if it names one that cannot be read. */
    static GameIcon of(Optional<ImageFile> stated, Consumer<String> notes) throws IOException {
        if (stated.isPresent()) {
            try {
                return new GameIcon(Images.read(stated.get()));
            } catch (IOException e) {
                notes.accept("The icon " + Subject.quote(stated.get().name()) + " " + e.getMessage()
                        + ", so the game has Ledge's.");
            }
        }
        try (InputStream in = GameIcon.class.getResourceAsStream("/dev/ledge/editor/icons/ledge-128.png")) {
            return new GameIcon(Images.decode(requireNonNull(in).readAllBytes()));
        }
    }

    byte[] png() {
        return png(USUAL_SIDE);
    }

    /** For Windows: a table, and then a PNG for each side. */
    byte[] ico() {
        List<byte[]> images = ICO_SIDES.stream().map(this::png).toList();
        int offset = ICO_HEADER_BYTES + ICO_ENTRY_BYTES * images.size();
        ByteBuffer file = ByteBuffer.allocate(offset + lengthOf(images)).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0).putShort((short) 1).putShort((short) images.size());
        for (int i = 0; i < images.size(); i++) {
            // 256 is written as 0. Then come no palette, one plane and 32 bits to the pixel.
            byte side = ICO_SIDES.get(i).byteValue();
            file.put(side).put(side).putShort((short) 0).putShort((short) 1).putShort((short) 32);
            file.putInt(images.get(i).length).putInt(offset);
            offset += images.get(i).length;
        }
        images.forEach(file::put);
        return file.array();
    }

    /** For macOS: the file and each part start with a type and a length that counts those too. */
    byte[] icns() {
        Map<String, byte[]> parts = new TreeMap<>();
        ICNS_SIDES.forEach((type, side) -> parts.put(type, png(side)));
        ByteBuffer file =
                ByteBuffer.allocate(ICNS_HEADER_BYTES * (1 + parts.size()) + lengthOf(List.copyOf(parts.values())));
        file.put("icns".getBytes(US_ASCII)).putInt(file.capacity());
        parts.forEach((type, image) -> file.put(type.getBytes(US_ASCII))
                .putInt(ICNS_HEADER_BYTES + image.length)
                .put(image));
        return file.array();
    }

    /** Pixel art is enlarged with hard edges. A larger picture is halved again and again, which loses no thin line. */
    private byte[] png(int side) {
        BufferedImage image = picture.toImage();
        while (Math.max(image.getWidth(), image.getHeight()) > 2 * side) {
            image = squared(image, (Math.max(image.getWidth(), image.getHeight()) + 1) / 2);
        }
        return Texture.png(squared(image, side));
    }

    private static BufferedImage squared(BufferedImage image, int side) {
        double scale = (double) side / Math.max(image.getWidth(), image.getHeight());
        int width = (int) Math.max(1, Math.round(image.getWidth() * scale));
        int height = (int) Math.max(1, Math.round(image.getHeight() * scale));
        BufferedImage square = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = square.createGraphics();
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                scale < 1
                        ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
                        : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        graphics.drawImage(image, (side - width) / 2, (side - height) / 2, width, height, null);
        graphics.dispose();
        return square;
    }

    private static int lengthOf(List<byte[]> images) {
        return images.stream().mapToInt(image -> image.length).sum();
    }
}
