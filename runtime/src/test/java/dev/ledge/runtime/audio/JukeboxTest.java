package dev.ledge.runtime.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Sound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JukeboxTest {
    @TempDir
    Path folder;

    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final Jukebox jukebox = Jukebox.offline(notices::add);

    private static Props json(String text) throws LedgeException {
        return (Props)
                JsonFile.parse(Path.of("a.json"), text.replace('\'', '"')).root();
    }

    private void define(Jukebox box, String sound, String buses) throws LedgeException {
        box.follow(Map.of("s", new Sound(json(sound), folder)), json("{'buses': {" + buses + "}}"));
    }

    private void define(String sound) throws LedgeException {
        define(jukebox, sound, "");
    }

    private Heard hear(double seconds) {
        return Heard.from(jukebox.mixer(), seconds);
    }

    private Heard settled() {
        hear(0.1);
        return hear(0.1);
    }

    /** A file that is too long to be held in memory: 400 Hz for its first 10 s, and then 800 Hz for 1 s. */
    private void writeLongFile() throws IOException {
        float[] samples = Arrays.copyOf(Heard.cosine(400, 192_000, 10), 11 * 192_000);
        System.arraycopy(Heard.cosine(800, 192_000, 1), 0, samples, 10 * 192_000, 192_000);
        assertThat(samples.length).isGreaterThan(SoundBank.MOST_SAMPLES);
        Tones.wav(folder.resolve("long.wav"), samples, 192_000, 1, 16, false);
    }

    @Test
    void notesPlayInTuneAndInTime() throws LedgeException {
        define("{'notes': ['sine A4 - . | C#5'], 'tempo': 5, 'decay': 0}");
        jukebox.play("s", Take.PLAIN);
        assertThat(hear(0.39).frequency()).isCloseTo(440, within(0.5));
        hear(0.01);
        assertThat(hear(0.2).level()).isZero();
        assertThat(hear(0.19).frequency()).isCloseTo(554.37, within(0.5));
        assertThat(settled().level()).isZero();
    }

    @Test
    void everyBuiltInSoundIsSoundAndNoneOverloads() {
        assertThat(SoundProblems.check(BuiltIns.DEFINITIONS, Props.EMPTY)).isEmpty();
        BuiltIns.DEFINITIONS.sounds().keySet().forEach(name -> {
            Jukebox box = Jukebox.offline(notices::add);
            box.follow(BuiltIns.DEFINITIONS.sounds(), Props.EMPTY);
            box.play(name, Take.PLAIN);
            double peak = 0;
            for (int i = 0; i < 100; i++) {
                Heard.from(box.mixer(), 0.01);
                peak = Math.max(peak, box.mixer().master().leftPeak());
            }
            assertThat(peak).as(name).isBetween(0.05, 1.0);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "overlap, false, 2, true",
        "restart, false, 1, true",
        "ignore, false, 1, false",
        "overlap, true, 1, true"
    })
    void playingAgainDoesWhatRetriggerSays(String retrigger, boolean loop, int voices, boolean outlastsTheFirst)
            throws LedgeException {
        define("{'notes': ['sine A4'], 'tempo': 2, 'retrigger': '" + retrigger + "', 'loop': " + loop + "}");
        jukebox.play("s", Take.PLAIN);
        hear(0.3);
        jukebox.play("s", Take.PLAIN);
        assertThat(jukebox.mixer().voiceCount()).isEqualTo(voices);
        hear(0.3);
        assertThat(jukebox.isPlaying("s")).isEqualTo(outlastsTheFirst);
    }

    @Test
    void loopFollowsEditsOfItsSoundAndItsBus() throws LedgeException {
        String hum = "{'notes': ['sine A4'], 'tempo': 0.1, 'decay': 0, 'loop': true, 'bus': 'hall'";
        define(hum + "}");
        jukebox.play("s", Take.PLAIN);
        double plain = settled().level();
        define(jukebox, hum + ", 'pitch': 2}", "'hall': {'volume': 0.5, 'lowPass': 880}");
        Heard edited = settled();
        assertThat(edited.frequency()).isCloseTo(880, within(0.5));
        assertThat(edited.level() / plain).isCloseTo(0.5 * 0.707, within(0.005));
        define(hum + "}");
        assertThat(settled().level()).isCloseTo(plain, within(0.001));
        jukebox.setSilenced(true);
        assertThat(settled().level()).isZero();
    }

    @Test
    void whatCannotBePlayedIsSilentAndSaidOnce() throws IOException {
        Files.writeString(folder.resolve("bad.ogg"), "not a sound");
        define("{'file': 'bad.ogg'}");
        for (int i = 0; i < 3; i++) {
            jukebox.play("s", Take.PLAIN);
            jukebox.play("nothing", Take.PLAIN);
        }
        assertThat(hear(0.1).level()).isZero();
        assertThat(notices)
                .containsExactly(
                        "The sound \"s\" is silent: its file \"bad.ogg\" is not a WAV, Ogg Vorbis or MP3 file.",
                        "The sound \"nothing\" is not defined, so it is silent.");
        Tones.wav(folder.resolve("bad.ogg"), 500, 8000, 1);
        jukebox.prepare();
        jukebox.play("s", Take.PLAIN);
        assertThat(settled().frequency()).as("once it is mended").isCloseTo(500, within(0.5));
    }

    @Test
    void longMusicGoesToTheSystemAndComesBackAtItsPlaceWhenItNeedsTheMixer() throws IOException {
        writeLongFile();
        String sound = "{'file': 'long.wav', 'volume': 0.5}";
        StandIn tune = new StandIn();
        Music music = new Music(jukebox, file -> Optional.of(tune));
        define(jukebox, sound, "'music': {'volume': 0.5}, 'master': {'volume': 0.8}");
        music.follow("s", 0.5, false);
        assertThat(tune.volume).isCloseTo(0.1, within(1e-6));
        assertThat(settled().level()).isZero();

        define(jukebox, sound, "'music': {'highPass': 20}");
        music.follow("s", 1, false);
        assertThat(tune.closed).isTrue();
        assertThat(settled().frequency()).isCloseTo(800, within(0.5));
        hear(0.5);
        assertThat(settled().frequency()).as("after the loop point").isCloseTo(400, within(0.5));
        music.stop(0);
        assertThat(settled().level()).isLessThan(1e-4);
    }

    @Test
    void mixerStreamsMusicThatTheSystemRefusesOrGivesUpOn() throws IOException {
        writeLongFile();
        define("{'file': 'long.wav'}");
        StandIn tune = new StandIn();
        tune.failed = true;
        for (SystemPlayer system : List.<SystemPlayer>of(SystemPlayer.NONE, file -> Optional.of(tune))) {
            Music music = new Music(jukebox, system);
            music.follow("s", 1, false);
            assertThat(settled().level()).isCloseTo(0.5, within(0.01));
            music.stop(0);
            hear(0.1);
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void deviceGetsALongFileWholeAndIsLetGoAfterwards() throws Exception {
        writeLongFile();
        CountDownLatch closed = new CountDownLatch(1);
        AtomicInteger crossings = new AtomicInteger();
        Jukebox live = new Jukebox(
                Runnable::run,
                () -> Optional.of(new Device() {
                    private boolean high;

                    @Override
                    public boolean write(byte[] bytes) {
                        for (int i = 1; i < bytes.length; i += Pcm16.FRAME_BYTES) {
                            crossings.addAndGet(!high && bytes[i] > 32 ? 1 : 0);
                            high = bytes[i] > 32 || (high && bytes[i] > -32);
                        }
                        return true;
                    }

                    @Override
                    public void close() {
                        closed.countDown();
                    }
                }),
                notices::add);
        define(live, "{'file': 'long.wav'}", "");
        live.play("s", Take.PLAIN);
        assertThat(closed.await(60, TimeUnit.SECONDS)).isTrue();
        // This device never waits, so the stream runs dry many times; each can cut one wave in two.
        assertThat(crossings.get()).isBetween(4795, 4800 + 520);
    }

    @Test
    void missingDeviceIsNoticed() throws Exception {
        CompletableFuture<String> notice = new CompletableFuture<>();
        Jukebox live = new Jukebox(Runnable::run, Optional::empty, notice::complete);
        define(live, "{'noise': 'white', 'length': 0.05}", "");
        live.play("s", Take.PLAIN);
        assertThat(notice.get(60, TimeUnit.SECONDS))
                .isEqualTo("There is no sound device that Ledge can use, so it plays silently.");
    }

    /** The build switches sound off, lest tests be heard. These use stand-ins for the device. */
    @BeforeAll
    static void switchSoundOn() {
        System.setProperty(Jukebox.SWITCH, "true");
    }

    @AfterAll
    static void switchSoundOff() {
        System.setProperty(Jukebox.SWITCH, "false");
    }

    /** A system's player that is 10.5 s into its file. */
    private static final class StandIn implements SystemPlayer.Tune {
        double volume;
        boolean failed;
        boolean closed;

        @Override
        public void follow(double newVolume, boolean paused) {
            volume = newVolume;
        }

        @Override
        public boolean hasFailed() {
            return failed;
        }

        @Override
        public double seconds() {
            return 10.5;
        }

        @Override
        public void close(double fadeSeconds) {
            closed = true;
        }
    }
}
