package dev.ledge.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.ledge.runtime.audio.Filter;
import dev.ledge.runtime.audio.HaasDelay;
import dev.ledge.runtime.audio.Mixer;
import dev.ledge.runtime.audio.Recording;
import dev.ledge.runtime.audio.Voice;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The share of a core that 64 voices take, and what the audio thread allocates meanwhile. */
public final class Mixing {
    private static final int VOICES = 64;
    /** As many frames as the audio thread renders at a time. */
    private static final int PIECE = 256;

    private static final int WARM_UP_SECONDS = 10;
    private static final int SECONDS = 20;
    private static final int[] RATES = {22_050, 44_100, 48_000};

    private Mixing() {}

    public static void main(String[] arguments) {
        measure("a filter on each bus", 0);
        measure("and one on 16 of the voices", 16);
    }

    private static void measure(String title, int filteredVoices) {
        Mixer mixer = new Mixer();
        List<Voice> voices = IntStream.range(0, VOICES)
                .mapToObj(number -> start(mixer, number))
                .toList();
        voices.stream()
                .limit(filteredVoices)
                .forEach(voice -> voice.inserts().add(new Filter(Filter.Type.BAND_PASS, 900, 2)));
        for (int bus = 0; bus < 4; bus++) {
            mixer.bus("bus " + bus).inserts().add(new Filter(Filter.Type.LOW_PASS, 5000, Filter.FLAT));
        }
        mixer.master().inserts().add(new HaasDelay(12));
        float[] out = new float[2 * PIECE];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        render(mixer, voices, out, WARM_UP_SECONDS);
        long nanos = threads.getCurrentThreadCpuTime();
        long bytes = threads.getCurrentThreadAllocatedBytes();
        render(mixer, voices, out, SECONDS);
        bytes = threads.getCurrentThreadAllocatedBytes() - bytes;
        nanos = threads.getCurrentThreadCpuTime() - nanos;
        System.out.printf(
                Locale.ROOT,
                "%d voices, %s: %.2f%% of a core (target: under 5%%), %d bytes allocated%n",
                mixer.voiceCount(),
                title,
                nanos / 1e7 / SECONDS,
                bytes);
    }

    /** Half are stereo, and none plays at the mixer's own rate. */
    private static Voice start(Mixer mixer, int number) {
        int channels = 1 + number % 2;
        int rate = RATES[number % RATES.length];
        float[] samples = new float[channels * (rate + 100 * number)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (0.02 * Math.sin(0.01 * i * (number + 1)));
        }
        Voice voice = mixer.voice("bus " + number % 4, true);
        voice.setPitch(0.705 + 0.01 * number);
        voice.start(new Recording(samples, channels, rate).source(true));
        return voice;
    }

    /** Every voice keeps moving, as an emitter does, so that its gains are always on their way somewhere. */
    private static void render(Mixer mixer, List<Voice> voices, float[] out, int seconds) {
        for (int piece = 0; piece < seconds * Mixer.RATE / PIECE; piece++) {
            for (int i = piece % 3; i < voices.size(); i += 3) {
                voices.get(i).setVolume((piece + i) % 100 / 100.0);
            }
            mixer.render(out, PIECE);
        }
    }
}
