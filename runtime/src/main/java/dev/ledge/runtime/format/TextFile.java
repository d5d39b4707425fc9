package dev.ledge.runtime.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ledge.runtime.annotation.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Text in whichever common encoding it was saved.
 *
 * @param warnings says so if the encoding had to be guessed
 */
@Internal
public record TextFile(String text, List<Problem> warnings) {

    public TextFile {
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static TextFile read(Path file) throws LedgeException {
        long size;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            size = Files.size(file);
            // A pipe has no size, and must be read until it ends.
            bytes = Limit.TEXT_BYTES.isPassedBy(size)
                    ? new byte[0]
                    : size > 0 ? Files.readAllBytes(file) : in.readNBytes((int) Limit.TEXT_BYTES.most() + 1);
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
        size = Math.max(size, bytes.length);
        if (Limit.TEXT_BYTES.isPassedBy(size)) {
            throw new LedgeException(file, "is larger than " + Limit.TEXT_BYTES.wording(size) + ".");
        }
        return decode(file, bytes);
    }

    private static TextFile decode(Path file, byte[] bytes) {
        if (bytes.length >= 2) {
            // Every format read here starts with an ASCII character, so UTF-16 shows itself even with no byte-order
            // mark.
            if (bytes[0] == (byte) 0xff || (bytes[0] != 0 && bytes[1] == 0)) {
                return new TextFile(new String(bytes, StandardCharsets.UTF_16LE), List.of());
            }
            if (bytes[0] == (byte) 0xfe || (bytes[0] == 0 && bytes[1] != 0)) {
                return new TextFile(new String(bytes, StandardCharsets.UTF_16BE), List.of());
            }
        }
        // Far quicker than a decoder that reports faults, and it leaves a mark where there is one.
        String text = new String(bytes, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return new TextFile(text, List.of());
        }
        ByteBuffer unread = ByteBuffer.wrap(bytes);
        try {
            return new TextFile(UTF_8.newDecoder().decode(unread).toString(), List.of());
        } catch (CharacterCodingException notUtf8) {
            // The decoder stops at the first byte that it cannot read.
            return guess(file, bytes, unread.position());
        }
    }

    /** Nothing in a file tells one code page from another, so the commonest is taken, with a warning. */
    private static TextFile guess(Path file, byte[] bytes, int firstBadByte) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        String before = text.substring(0, firstBadByte);
        return new TextFile(
                text,
                List.of(new Problem(
                        Severity.WARNING,
                        "the text here is not UTF-8, so the file was read as Windows-1252. If its letters look wrong,"
                                + " save it as UTF-8 in a text editor.",
                        file,
                        (int) before.chars().filter(letter -> letter == '\n').count() + 1,
                        firstBadByte - before.lastIndexOf('\n'),
                        null)));
    }
}
