package dev.ledge.editor.document.safety;

import dev.ledge.runtime.format.LedgeException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells one content of a file from another. Two checksums give 64 bits against chance, and unlike a cryptographic hash
 * they are quick before Java has warmed up.
 */
record Fingerprint(long bytes, long crc32, long crc32c) {
    private static final int BUFFER_BYTES = 1 << 16;

    static Fingerprint of(byte[] content) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(content);
        second.update(content);
        return new Fingerprint(content.length, first.getValue(), second.getValue());
    }

    /** Reads the file in pieces, since another program may have made it any size. */
    static Fingerprint of(Path file) throws LedgeException {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        byte[] buffer = new byte[BUFFER_BYTES];
        long bytes = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                first.update(buffer, 0, count);
                second.update(buffer, 0, count);
                bytes += count;
            }
        } catch (IOException e) {
            throw LedgeException.failed(file, "read", e);
        }
        return new Fingerprint(bytes, first.getValue(), second.getValue());
    }
}
