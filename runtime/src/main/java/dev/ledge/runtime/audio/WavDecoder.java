package dev.ledge.runtime.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** Reads WAV files through Java's own reader: whole or floating-point samples of any size, A-law and µ-law. */
final class WavDecoder implements Decoder {
    private final AudioInputStream floats;
    private final AudioFormat format;
    private final byte[] bytes = new byte[1 << 14];

    WavDecoder(InputStream in) throws IOException {
        AudioInputStream stored;
        try {
            stored = AudioSystem.getAudioInputStream(in);
        } catch (UnsupportedAudioFileException e) {
            throw new IOException("is damaged, or is a compressed WAV. Save it as plain PCM", e);
        }
        float rate = stored.getFormat().getSampleRate();
        int channels = stored.getFormat().getChannels();
        SoundFile.checkLayout((int) rate, channels);
        format = new AudioFormat(
                AudioFormat.Encoding.PCM_FLOAT, rate, Float.SIZE, channels, channels * Float.BYTES, rate, false);
        floats = AudioSystem.getAudioInputStream(
                format,
                AudioSystem.isConversionSupported(format, stored.getFormat())
                        ? stored
                        : AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, stored));
    }

    @Override
    public int rate() {
        return (int) format.getSampleRate();
    }

    @Override
    public int channels() {
        return format.getChannels();
    }

    @Override
    public float @Nullable [] next() throws IOException {
        int frames = floats.read(bytes) / format.getFrameSize();
        if (frames <= 0) {
            return null;
        }
        float[] samples = new float[frames * channels()];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(samples);
        return samples;
    }
}
