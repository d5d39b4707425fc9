package dev.ledge.runtime.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text in whichever common encoding it was saved. */
final class TextFile {
    private static final int MOST_MEBIBYTES = 256;

    private TextFile() {}

    static String read(Path file) throws LedgeException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = Files.size(file) > MOST_MEBIBYTES << 20 ? null : in.readNBytes(MOST_MEBIBYTES << 20);
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
        if (bytes == null) {
            throw new LedgeException(file, "is larger than the limit of " + MOST_MEBIBYTES + " MiB.");
        }
        String text = decode(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            // JSON starts with an ASCII character, so UTF-16 shows itself even with no byte-order mark.
            if (bytes[0] == (byte) 0xff || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (bytes[0] == (byte) 0xfe || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
