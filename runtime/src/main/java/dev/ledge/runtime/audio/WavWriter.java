package dev.ledge.runtime.audio;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes what a mixer renders as a WAV file of a length that is known beforehand. */
public final class WavWriter {
    /** The most that the format's sizes can hold, which is over six hours. */
    public static final long MOST_FRAMES = (0xffff_ffffL - 44) / Pcm16.FRAME_BYTES;

    private static final int PIECE = 1024;

    private final OutputStream out;
    private final float[] samples = new float[2 * PIECE];
    private final byte[] bytes = new byte[PIECE * Pcm16.FRAME_BYTES];

    /** Writes the head of a file that is to have so many frames. */
    public WavWriter(OutputStream out, long frames) throws IOException {
        if (frames < 0 || frames > MOST_FRAMES) {
            throw new IllegalArgumentException("A WAV file cannot hold " + frames + " frames");
        }
        this.out = out;
        int size = (int) (frames * Pcm16.FRAME_BYTES);
        ByteBuffer head = ByteBuffer.allocate(44).order(ByteOrder.LITTLE_ENDIAN);
        head.put(ascii("RIFF")).putInt(size + 36).put(ascii("WAVEfmt ")).putInt(16);
        head.putShort((short) 1).putShort((short) 2).putInt(Mixer.RATE).putInt(Mixer.RATE * Pcm16.FRAME_BYTES);
        head.putShort((short) Pcm16.FRAME_BYTES)
                .putShort((short) Short.SIZE)
                .put(ascii("data"))
                .putInt(size);
        out.write(head.array());
    }

    /** Renders and writes the next frames. */
    public void write(Mixer mixer, int frames) throws IOException {
        for (int done = 0; done < frames; done += PIECE) {
            int count = Math.min(PIECE, frames - done);
            mixer.render(samples, count);
            Pcm16.encode(samples, count, bytes);
            out.write(bytes, 0, count * Pcm16.FRAME_BYTES);
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
