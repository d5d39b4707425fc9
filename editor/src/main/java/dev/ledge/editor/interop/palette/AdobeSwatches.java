package dev.ledge.editor.interop.palette;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.ledge.editor.document.Swatch;
import dev.ledge.runtime.color.Cmyk;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Subject;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Adobe Swatch Exchange, {@code .ase}. All of it is big-endian: a signature, a version, a count of blocks, and then each
 * block as its type, its length and its content. A name is a count of UTF-16 units, the last of them zero.
 */
final class AdobeSwatches {
    static final String SIGNATURE = "ASEF";

    private static final short GROUP_START = (short) 0xc001;
    private static final short GROUP_END = (short) 0xc002;
    private static final short COLOR = 1;

    /** As opposed to a global or a spot colour. */
    private static final short PROCESS_COLOR = 2;

    private static final int LONGEST_NAME = 0xfffe;

    private final Reading into;
    private final List<String> groups = new ArrayList<>();

    /** Where in the file the part that is being read starts. */
    private int offset;

    private AdobeSwatches(Reading into) {
        this.into = into;
    }

    static void read(byte[] content, Reading into) throws LedgeException {
        AdobeSwatches reader = new AdobeSwatches(into);
        try {
            reader.readBlocks(ByteBuffer.wrap(content).position(SIGNATURE.length()));
        } catch (BufferUnderflowException e) {
            throw reader.failure("the part that starts here is cut short. The file is damaged.");
        }
    }

    static byte[] write(NamedPalette palette) {
        List<byte[]> blocks = new ArrayList<>();
        blocks.add(block(GROUP_START, name(palette.name())));
        for (Swatch swatch : palette.swatches()) {
            byte[] name = name(swatch.name());
            blocks.add(block(
                    COLOR,
                    ByteBuffer.allocate(name.length + 18)
                            .put(name)
                            .put("RGB ".getBytes(US_ASCII))
                            .putFloat(swatch.color().red() / 255f)
                            .putFloat(swatch.color().green() / 255f)
                            .putFloat(swatch.color().blue() / 255f)
                            .putShort(PROCESS_COLOR)
                            .array()));
        }
        blocks.add(block(GROUP_END, new byte[0]));
        ByteBuffer file = ByteBuffer.allocate(
                12 + blocks.stream().mapToInt(block -> block.length).sum());
        file.put(SIGNATURE.getBytes(US_ASCII))
                .putShort((short) 1)
                .putShort((short) 0)
                .putInt(blocks.size());
        blocks.forEach(file::put);
        return file.array();
    }

    private void readBlocks(ByteBuffer file) throws LedgeException {
        offset = file.position();
        int major = file.getChar();
        int minor = file.getChar();
        if (major != 1) {
            throw failure("the version is " + major + "." + minor + ". Only version 1 can be read.");
        }
        long count = Integer.toUnsignedLong(file.getInt());
        for (long i = 0; i < count; i++) {
            offset = file.position();
            short type = file.getShort();
            ByteBuffer block = ByteBuffer.wrap(take(file, Integer.toUnsignedLong(file.getInt())));
            if (type == COLOR) {
                into.add(readName(block), readColor(block));
            } else if (type == GROUP_START && block.hasRemaining()) {
                groups.add(readName(block));
            }
        }
        if (groups.size() == 1) {
            into.call(groups.get(0));
        } else if (groups.size() > 1) {
            into.note("The file's " + groups.size() + " groups became one palette.");
        }
    }

    private Rgba readColor(ByteBuffer block) throws LedgeException {
        String model = new String(take(block, 4), US_ASCII).strip();
        return switch (model.toUpperCase(Locale.ROOT)) {
            case "RGB" -> Rgba.of(255 * fraction(block), 255 * fraction(block), 255 * fraction(block), 255);
            case "GRAY" -> Rgba.BLACK.lighten(fraction(block));
            case "CMYK" -> {
                into.note(
                        "CMYK colours were converted with no printer's profile, so they look brighter than in print.");
                yield new Cmyk(fraction(block), fraction(block), fraction(block), fraction(block)).toRgba();
            }
            case "LAB" -> new Lab(100 * fraction(block), number(block, -128, 128), number(block, -128, 128)).toRgba();
            default ->
                throw failure("the colour's model is " + Subject.quote(model) + ". It must be RGB, CMYK, LAB or Gray.");
        };
    }

    private double fraction(ByteBuffer block) throws LedgeException {
        return number(block, 0, 1);
    }

    private double number(ByteBuffer block, int least, int most) throws LedgeException {
        float value = block.getFloat();
        // With a little room for the rounding of the program that wrote it.
        if (Float.isNaN(value) || value < least - 0.01 || value > most + 0.01) {
            throw failure("the colour has a channel of " + value + ". It must be from " + least + " to " + most + ".");
        }
        return value;
    }

    private LedgeException failure(String message) {
        return into.failure("at byte " + offset + ", " + message);
    }

    private static String readName(ByteBuffer block) {
        return new String(take(block, 2L * block.getChar()), UTF_16BE).replace("\0", "");
    }

    private static byte[] take(ByteBuffer from, long count) {
        if (count > from.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[(int) count];
        from.get(bytes);
        return bytes;
    }

    private static byte[] name(String name) {
        byte[] units = (name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "\0").getBytes(UTF_16BE);
        return ByteBuffer.allocate(2 + units.length)
                .putChar((char) (units.length / 2))
                .put(units)
                .array();
    }

    private static byte[] block(short type, byte[] content) {
        return ByteBuffer.allocate(6 + content.length)
                .putShort(type)
                .putInt(content.length)
                .put(content)
                .array();
    }
}
