package dev.ledge.editor.interop;

import dev.ledge.runtime.audio.Mixer;
import dev.ledge.runtime.audio.Recording;
import dev.ledge.runtime.audio.WavWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes and measures WAV files. */
public final class Waves {
    private static final int HEAD = 44;

    private Waves() {}

    /** Writes a second of a sine of height 0.5. */
    public static Path tone(Path file, double frequency) throws IOException {
        float[] samples = new float[Mixer.RATE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (0.5 * Math.sin(2 * Math.PI * frequency * i / Mixer.RATE));
        }
        Mixer mixer = new Mixer();
        mixer.voice("a", false).start(new Recording(samples, 1, Mixer.RATE).source(false));
        Files.createDirectories(file.getParent());
        try (OutputStream out = Files.newOutputStream(file)) {
            new WavWriter(out, Mixer.RATE).write(mixer, Mixer.RATE);
        }
        return file;
    }

    /** The height of the sine of a frequency in one channel of a mix, from 0.1 s to 0.3 s. */
    public static double strength(Path file, int channel, double frequency) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int count = Mixer.RATE / 5;
        double across = 0;
        double up = 0;
        for (int i = 0; i < count; i++) {
            double sample = bytes.getShort(HEAD + 4 * (i + count / 2) + 2 * channel) / 32767.0;
            across += sample * Math.cos(2 * Math.PI * frequency * i / Mixer.RATE);
            up += sample * Math.sin(2 * Math.PI * frequency * i / Mixer.RATE);
        }
        return 2 * Math.hypot(across, up) / count;
    }
}
