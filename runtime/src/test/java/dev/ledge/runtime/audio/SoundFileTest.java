package dev.ledge.runtime.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundFileTest {
    @TempDir
    Path folder;

    private static float[] decode(Path path) throws IOException {
        try (SoundFile file = SoundFile.open(path)) {
            float[] samples = new float[1 << 16];
            return Arrays.copyOf(samples, file.channels() * file.read(samples, 0, samples.length / file.channels()));
        }
    }

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("sound"), content);
    }

    @ParameterizedTest
    @CsvSource({"8, false, 8000", "16, false, 44100", "24, false, 96000", "32, false, 22050", "32, true, 192000"})
    void wavOfAnyDepthGivesItsSamples(int bits, boolean floating, int rate) throws IOException {
        float[] samples = Heard.cosine(440, rate, 0.1);
        assertThat(decode(Tones.wav(folder.resolve("a.wav"), samples, rate, 1, bits, floating)))
                .containsExactly(samples, within(bits == 8 ? 0.01f : 1e-4f));
    }

    @ParameterizedTest
    @CsvSource({
        "ogg, 8000, 1",
        "ogg, 22050, 2",
        "ogg, 44100, 1",
        "ogg, 48000, 2",
        "mp3, 8000, 1",
        "mp3, 22050, 2",
        "mp3, 44100, 1",
        "mp3, 48000, 2"
    })
    void encodedToneComesBackInPhaseAndAtItsExactLength(String ending, int rate, int channels) throws IOException {
        float[] samples = decode(file(Tones.encoded("tone-" + rate + "-" + channels + "." + ending)));
        assertThat(samples).hasSize(rate / 4 * channels);
        for (int i = 0; i < samples.length; i++) {
            samples[i] -=
                    (float) (0.5 * Math.sin(2 * Math.PI * (i % channels == 0 ? 440 : 660) * (i / channels) / rate));
        }
        assertThat(Heard.level(samples)).isLessThan(0.04);
    }

    @Test
    void tagOrPaddingBeforeAnMp3IsPassedOver() throws IOException {
        byte[] plain = Tones.encoded("tone-44100-1.mp3");
        byte[] tagged = Arrays.copyOf(new byte[] {'I', 'D', '3', 3, 0, 0, 0, 0, 2, 0}, 266 + plain.length);
        System.arraycopy(plain, 0, tagged, 266, plain.length);
        assertThat(decode(file(tagged))).isEqualTo(decode(file(plain)));
        Arrays.fill(tagged, 0, 10, (byte) 0);
        assertThat(decode(file(tagged))).isEqualTo(decode(file(plain)));
    }

    @Test
    void whatCannotBePlayedIsRefusedWithItsCause() throws IOException {
        Path wav = folder.resolve("a.wav");
        assertThat(SoundFile.failure(wav)).contains("is missing");
        assertThat(SoundFile.failure(folder)).contains("is missing");
        assertThat(SoundFile.failure(file(new byte[0]))).contains("is not a WAV, Ogg Vorbis or MP3 file");
        assertThat(SoundFile.failure(Tones.wav(wav, 440, 44_100, 0))).contains("holds no sound");
        assertThat(SoundFile.failure(Tones.wav(wav, 440, 1000, 1)))
                .contains("has a rate of 1000 Hz, which must be from 4000 to 192000");
        assertThat(SoundFile.failure(Tones.wav(wav, new float[60], 8000, 6, 16, false)))
                .contains("has 6 channels. Save it as mono or stereo");
    }

    @Test
    void samplesThatAreNoNumbersBecomeHarmless() throws IOException {
        float[] wild = {Float.NaN, Float.POSITIVE_INFINITY, -1e30f};
        assertThat(decode(Tones.wav(folder.resolve("a.wav"), wild, 8000, 1, 32, true)))
                .containsExactly(0, 8, -8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ogg", "mp3", "wav"})
    void damagedFileGivesSamplesOrASentenceAndNothingElse(String ending) throws IOException {
        byte[] whole = ending.equals("wav")
                ? Files.readAllBytes(Tones.wav(folder.resolve("a.wav"), 440, 8000, 0.01))
                : Tones.encoded("tone-22050-2." + ending);
        Random random = new Random(7);
        int refused = 0;
        for (int round = 0; round < 150; round++) {
            byte[] damaged = Arrays.copyOf(whole, round % 3 == 0 ? random.nextInt(whole.length) + 1 : whole.length);
            for (int i = 0; i < 4; i++) {
                damaged[random.nextInt(i == 0 ? Math.min(48, damaged.length) : damaged.length)] =
                        (byte) random.nextInt();
            }
            try {
                assertThat(Heard.level(Arrays.copyOf(decode(file(damaged)), 1 << 16)))
                        .isFinite();
            } catch (IOException e) {
                assertThat(e.getMessage()).matches("(is|has|holds) .*");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
