package dev.ledge.editor.interop.aseprite;

import dev.ledge.runtime.format.LedgeException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;

/** Reads a part of a file in Aseprite's little-endian types. Its errors give the place in the file. */
final class Bytes {
    private final Path file;
    private final byte[] content;
    private final ByteBuffer buffer;

    Bytes(Path file, byte[] content) {
        this(file, content, 0, content.length);
    }

    private Bytes(Path file, byte[] content, int start, int count) {
        this.file = file;
        this.content = content;
        buffer = ByteBuffer.wrap(content, start, count).order(ByteOrder.LITTLE_ENDIAN);
    }

    int octet() throws LedgeException {
        return Byte.toUnsignedInt(having(1).get());
    }

    int word() throws LedgeException {
        return Short.toUnsignedInt(having(2).getShort());
    }

    int signedWord() throws LedgeException {
        return having(2).getShort();
    }

    int dword() throws LedgeException {
        return having(4).getInt();
    }

    String text() throws LedgeException {
        int length = word();
        String text = new String(content, having(length).position(), length, StandardCharsets.UTF_8);
        skip(length);
        return text;
    }

    Bytes skip(int count) throws LedgeException {
        having(count).position(buffer.position() + count);
        return this;
    }

    /** Takes the next bytes, to be read by themselves. */
    Bytes part(int count) throws LedgeException {
        Bytes part = new Bytes(file, content, having(count).position(), count);
        skip(count);
        return part;
    }

    /** What is left, which can be read like this any number of times. */
    InputStream rest(boolean compressed) {
        InputStream raw = new ByteArrayInputStream(content, buffer.position(), buffer.remaining());
        return compressed ? new InflaterInputStream(raw) : raw;
    }

    /** Fills an array from a stream of {@link #rest}. */
    void fill(byte[] wanted, InputStream from) throws IOException {
        if (from.readNBytes(wanted, 0, wanted.length) < wanted.length) {
            throw new EOFException();
        }
    }

    LedgeException damaged(String cause) {
        return new LedgeException(file, "is damaged at byte " + buffer.position() + ": " + cause + ".");
    }

    private ByteBuffer having(int count) throws LedgeException {
        if (count < 0 || count > buffer.remaining()) {
            throw damaged("the data there is cut short");
        }
        return buffer;
    }
}
