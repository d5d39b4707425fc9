package dev.ledge.runtime.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes sound files for tests. */
public final class Tones {
    private Tones() {}

    /** A mono WAV of a sine of height 0.5. */
    public static Path wav(Path file, double frequency, int rate, double seconds) throws IOException {
        return wav(file, Heard.cosine(frequency, rate, seconds), rate, 1, 16, false);
    }

    static Path wav(Path file, float[] samples, int rate, int channels, int bits, boolean floating) throws IOException {
        int size = samples.length * bits / 8;
        ByteBuffer bytes = ByteBuffer.allocate(44 + size).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(36 + size)
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16);
        bytes.putShort((short) (floating ? 3 : 1))
                .putShort((short) channels)
                .putInt(rate)
                .putInt(rate * channels * bits / 8);
        bytes.putShort((short) (channels * bits / 8))
                .putShort((short) bits)
                .put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt(size);
        for (float sample : samples) {
            long whole = floating
                    ? Float.floatToIntBits(sample)
                    : Math.round(sample * Math.pow(2, bits - 1)) + (bits == 8 ? 128 : 0);
            for (int shift = 0; shift < bits; shift += 8) {
                bytes.put((byte) (whole >> shift));
            }
        }
        return Files.write(file, bytes.array());
    }

    /** One of the encoded tones: a quarter of a second of sines of height 0.5, at 440 Hz and on the right 660 Hz. */
    static byte[] encoded(String name) throws IOException {
        try (InputStream in = Tones.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
