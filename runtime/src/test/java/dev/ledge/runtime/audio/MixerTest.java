package dev.ledge.runtime.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.ledge.runtime.model.Inserts;
import dev.ledge.runtime.model.Props;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixerTest {
    /** A 100 Hz tone of height 0.5 moves by 0.007 in a frame, and a cut in it by up to 1. */
    private static final double SMOOTH = 0.015;

    private final Mixer mixer = new Mixer();

    private Voice play(String bus, double frequency) {
        return play(bus, new Recording(Heard.cosine(frequency, Mixer.RATE, 1), 1, Mixer.RATE).source(true));
    }

    private Voice play(String bus, Source source) {
        Voice voice = mixer.voice(bus, false);
        voice.start(source);
        return voice;
    }

    private Heard hear(double seconds) {
        return Heard.from(mixer, seconds);
    }

    private Heard settled() {
        hear(0.2);
        return hear(0.2);
    }

    @ParameterizedTest
    @CsvSource({"8000, 1", "11025, 1", "22050, 2", "44100, 1", "44100, 0.5", "48000, 1.5", "96000, 1", "192000, 8"})
    void toneComesOutPureAtItsPitchWhateverItsRate(int rate, double pitch) {
        play("a", new Recording(Heard.cosine(400, rate, 0.5), 1, rate).source(true))
                .setPitch(pitch);
        Heard heard = settled();
        assertThat(heard.frequency()).isCloseTo(400 * pitch, within(0.05));
        // A pure tone obeys this rule from sample to sample.
        double twice = 2 * Math.cos(2 * Math.PI * 400 * pitch / Mixer.RATE);
        float[] left = heard.left();
        assertThat(IntStream.range(2, left.length)
                        .mapToDouble(i -> Math.abs(left[i] - twice * left[i - 1] + left[i - 2]))
                        .max()
                        .orElseThrow())
                .isLessThan(0.003);
        assertThat(heard.level()).isCloseTo(0.5, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"-1, 0.5, 0", "-0.5, 0.5, 0.354", "0, 0.5, 0.5", "1, 0, 0.5", "7, 0, 0.5", "NaN, 0.5, 0.5"})
    void panTurnsTheFarSideDown(double pan, double left, double right) {
        play("a", 500).setPan(pan);
        Heard heard = settled();
        assertThat(Heard.level(heard.left())).isCloseTo(left, within(0.002));
        assertThat(Heard.level(heard.right())).isCloseTo(right, within(0.002));
    }

    @Test
    void volumesOfVoiceBusAndMasterMultiplyAndMetersShowThem() {
        play("a", 500).setVolume(0.8);
        play("b", 700);
        mixer.bus("a").setVolume(0.5);
        mixer.bus("b").setMuted(true);
        mixer.master().setVolume(0.5);
        assertThat(settled().level()).isCloseTo(0.1, within(0.001));
        assertThat(mixer.bus("a").leftPeak()).isCloseTo(0.2, within(0.005));
        assertThat(mixer.bus("b").leftPeak()).isZero();
        assertThat(mixer.bus("master").rightPeak()).isCloseTo(0.1, within(0.005));
    }

    @Test
    void mutedBusLetsNoStartThroughWhileAnotherPlays() {
        play("a", 500).setVolume(0);
        hear(0.1);
        mixer.bus("b").setMuted(true);
        play("b", 500);
        assertThat(hear(0.1).level()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "LOW_PASS, 100, 0", "LOW_PASS, 1000, -3", "LOW_PASS, 4000, -24.5",
        "HIGH_PASS, 250, -24.1", "HIGH_PASS, 1000, -3", "HIGH_PASS, 10000, 0",
        "BAND_PASS, 100, -17", "BAND_PASS, 1000, 0", "BAND_PASS, 8000, -16"
    })
    void filtersAtAKilohertzHaveTheResponseOfTwoPoles(Filter.Type type, double frequency, double decibels) {
        play("a", frequency);
        mixer.bus("a").inserts().add(new Filter(type, 1000, Filter.FLAT));
        assertThat(20 * Math.log10(settled().level() / 0.5)).isCloseTo(decibels, within(0.2));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, -20})
    void haasDelaysOneSide(int milliseconds) {
        play("a", new Noise(Noise.Color.WHITE, Double.POSITIVE_INFINITY, 1))
                .inserts()
                .add(new HaasDelay(milliseconds));
        Heard heard = settled();
        int lag = Math.abs(milliseconds) * Mixer.RATE / 1000;
        float[] early = milliseconds > 0 ? heard.left() : heard.right();
        float[] late = milliseconds > 0 ? heard.right() : heard.left();
        assertThat(Arrays.copyOfRange(late, lag, lag + 1000)).isEqualTo(Arrays.copyOf(early, 1000));
    }

    @ParameterizedTest
    @CsvSource({"WHITE, 12", "PINK, 0", "BROWN, -12"})
    void noiseHasTheSlopeOfItsColour(Noise.Color color, double riseInFourOctaves) {
        double[] levels = DoubleStream.of(200, 3200)
                .map(band -> {
                    Voice voice = play("a", new Noise(color, Double.POSITIVE_INFINITY, 5));
                    voice.inserts().add(new Filter(Filter.Type.BAND_PASS, band, 4));
                    voice.inserts().add(new Filter(Filter.Type.BAND_PASS, band, 4));
                    double level = hear(4).level();
                    voice.stop();
                    hear(0.1);
                    return level;
                })
                .toArray();
        assertThat(20 * Math.log10(levels[1] / levels[0])).isCloseTo(riseInFourOctaves, within(1.5));
    }

    @Test
    void programsOwnInsertIsHeardUntilItIsRemoved() {
        Insert leftOnly = (left, right, frames) -> Arrays.fill(right, 0, frames, 0);
        play("a", 500);
        mixer.master().inserts().add(leftOnly);
        assertThat(Heard.level(settled().right())).isZero();
        mixer.master().inserts().remove(leftOnly);
        assertThat(Heard.level(settled().right())).isCloseTo(0.5, within(0.002));
    }

    @Test
    void nothingThatCanBeDoneToAVoiceOrABusClicks() {
        Voice voice = play("a", 100);
        Filter filter = new Filter(Filter.Type.HIGH_PASS, 2000, Filter.FLAT);
        HaasDelay haas = new HaasDelay(25);
        List<Runnable> changes = List.of(
                () -> voice.setPaused(true),
                () -> voice.setPaused(false),
                () -> voice.setVolume(0),
                () -> voice.setVolume(1),
                () -> voice.setPan(1),
                () -> voice.setPan(0),
                () -> voice.setPitch(0.5),
                () -> voice.setPitch(1),
                () -> mixer.bus("a").setMuted(true),
                () -> mixer.bus("a").setMuted(false),
                () -> voice.inserts().add(filter),
                () -> filter.tune(20, 1),
                () -> voice.inserts().remove(filter),
                () -> mixer.master().inserts().add(haas),
                () -> haas.setDelay(-5),
                () -> mixer.master().inserts().remove(haas),
                voice::stop);
        Heard heard = hear(0.051);
        for (Runnable change : changes) {
            change.run();
            heard = heard.then(hear(0.0713));
            assertThat(heard.largestStep())
                    .as("change %d", changes.indexOf(change))
                    .isLessThan(SMOOTH);
        }
        assertThat(hear(0.01).level()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 0", "false, 40"})
    void soundThatIsCutInTheMiddleOfAWaveLoopsAndEndsWithoutAClick(boolean loop, int haas) {
        Voice voice = play("a", new Recording(Heard.cosine(100, 22_050, 0.105), 1, 22_050).source(loop));
        if (haas > 0) {
            voice.inserts().add(new HaasDelay(haas));
        }
        assertThat(hear(0.5).largestStep()).isBetween(0.005, SMOOTH);
        assertThat(voice.isOver()).isNotEqualTo(loop);
    }

    @Test
    void seamlessLoopIsLeftAsItIs() {
        float[] tone = Heard.cosine(100, Mixer.RATE, 0.1);
        play("a", new Recording(tone, 1, Mixer.RATE).source(true));
        hear(1);
        assertThat(hear(0.1).left()).containsExactly(tone, within(1e-3f));
    }

    @Test
    void pausedVoiceGoesOnFromWhereItWas() {
        Voice voice = play("a", new Recording(Heard.cosine(500, Mixer.RATE, 0.3), 1, Mixer.RATE).source(false));
        hear(0.1);
        voice.setPaused(true);
        assertThat(settled().level()).isZero();
        voice.setPaused(false);
        assertThat(hear(0.18).level()).isGreaterThan(0.49);
        hear(0.04);
        assertThat(voice.isOver()).isTrue();
    }

    @Test
    void emptyLoopEnds() {
        Voice voice = play("a", new Recording(new float[0], 1, Mixer.RATE).source(true));
        assertThat(hear(0.1).level()).isZero();
        assertThat(voice.isOver()).isTrue();
    }

    @Test
    void loudMixIsLimitedAndNotClipped() {
        IntStream.range(0, 10).forEach(unused -> play("a", 500));
        // A clipped wave would be nearly square, with a level near 1.4.
        assertThat(settled().level()).isBetween(0.95, 1.02);
    }

    @Test
    void oneVoiceTooManyTakesThePlaceOfTheOldestThatDoesNotLast() {
        Voice music = mixer.voice("a", true);
        List<Voice> effects = IntStream.range(0, Mixer.MOST_VOICES)
                .mapToObj(unused -> mixer.voice("a", false))
                .toList();
        assertThat(music.isOver()).isFalse();
        assertThat(effects).filteredOn(Voice::isOver).containsExactly(effects.get(0));
    }

    @Test
    void renderingAllocatesNothing() {
        Props inserts = Inserts.HAAS.set(Inserts.LOW_PASS.set(Props.EMPTY, 900.0), 12.0);
        mixer.bus("b").inserts().follow(inserts);
        Recording brief = new Recording(Heard.cosine(300, 48_000, 0.2), 2, 48_000);
        Runnable start = () -> {
            play("a", brief.source(false)).inserts().follow(inserts);
            play("b", brief.source(true)).setPitch(1.3);
            play("b", new Noise(Noise.Color.PINK, 0.3, 1)).setPan(0.5);
        };
        float[] out = new float[2 * Mixer.RATE];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first rounds load classes and compile them.
        for (int round = 0; round < 4; round++) {
            start.run();
            long before = threads.getCurrentThreadAllocatedBytes();
            mixer.render(out, Mixer.RATE);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
