package dev.ledge.editor.cli;

import static dev.ledge.editor.cli.Run.ledge;
import static dev.ledge.editor.interop.Fixtures.level;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.interop.Waves;
import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;

class SoundCommandsTest extends CommandTestBase {
    private Path withMusic(String sound, String more) throws IOException {
        Waves.tone(folder.resolve("tone.wav"), 500);
        return write("a.json", level("'audio': {'music': 's'}, 'sounds': {'s': {" + sound + "}}," + more));
    }

    private Path render(Path level, String name) {
        Path wav = folder.resolve("out").resolve(name);
        ledge("simulate", level, "--ticks", 30, "--audio", wav).done();
        return wav;
    }

    @Test
    void mixIsAWavAsLongAsThePlayAndChangesNothingThatIsPrinted() throws Exception {
        Path replay = write("replay.json", "[{'tick': 0, 'keys': ['right']}, {'tick': 80, 'keys': []}]");
        Path wav = folder.resolve("mix.wav");
        assertThat(ledge("simulate", meadow(), "--ticks", 90, "--every", 40, "--input", replay, "--audio", wav)
                        .done())
                .isEqualTo(ledge("simulate", meadow(), "--ticks", 90, "--every", 40, "--input", replay)
                        .done());
        try (AudioInputStream in = AudioSystem.getAudioInputStream(wav.toFile())) {
            assertThat(in.getFrameLength() / in.getFormat().getFrameRate()).isEqualTo(1.5f);
            assertThat(in.readNBytes(4 * 44_100)).as("before the coin").containsOnly(0);
            assertThat(in.readAllBytes()).as("the coin").hasSize(2 * 44_100).isNotEqualTo(new byte[2 * 44_100]);
        }
    }

    @Test
    void pitchPanAndFilterCanBeMeasuredInTheMix() throws IOException {
        Path wav = render(
                withMusic(
                        "'file': 'tone.wav', 'pitch': 2, 'pan': -0.5",
                        "'buses': {'music': {'lowPass': 1000, 'volume': 0.5}},"),
                "a.wav");
        assertThat(Waves.strength(wav, 0, 1000)).isCloseTo(0.5 * 0.5 * 0.707, within(0.002));
        assertThat(Waves.strength(wav, 1, 1000)).isCloseTo(0.5 * 0.5 * 0.5, within(0.002));
        assertThat(Waves.strength(wav, 0, 500)).isLessThan(0.001);
    }

    @Test
    void sameGameRendersToTheSameBytes() throws IOException {
        Path level = withMusic("'noise': 'pink', 'variation': 3", "");
        assertThat(render(level, "a.wav")).hasSameBinaryContentAs(render(level, "b.wav"));
    }

    @Test
    void fileThatCannotBeDecodedIsSilentAndSaidOnceAndCheckFindsItAndCheckFindsIt() throws IOException {
        Path level = withMusic("'file': 'a.json'", "");
        Run run = ledge("simulate", level, "--ticks", 30, "--audio", folder.resolve("a.wav"));
        run.done();
        assertThat(run.err())
                .isEqualTo(
                        "note: The sound \"s\" is silent: its file \"a.json\" is not a WAV, Ogg Vorbis or MP3 file.\n");
        assertThat(Waves.strength(folder.resolve("a.wav"), 0, 500)).isZero();
        assertThat(ledge("check", level).done())
                .containsPattern("a.json:1:\\d+: .*sound \"s\" has file \"a.json\", which is not a WAV");
        assertThat(ledge("check", level).done())
                .containsPattern("a.json:1:\\d+: .*sound \"s\" has file \"a.json\", which is not a WAV");
    }

    @Test
    void mixThatCannotBeWrittenIsRefusedBeforeAnyPlay() throws IOException {
        assertThat(ledge("simulate", meadow(), "--ticks", 1, "--audio", folder).failed(1))
                .contains("cannot be written");
        assertThat(ledge("simulate", meadow(), "--ticks", 2_000_000, "--audio", folder.resolve("a.wav"))
                        .failed(1))
                .contains("longer than a WAV file can be");
    }

    @Test
    void exportedSceneCarriesTheSoundsThatItUsesAndSoundsTheSame() throws IOException {
        Waves.tone(folder.resolve("unused.wav"), 300);
        Path level = withMusic("'file': 'tone.wav'}, 'unused': {'file': 'unused.wav'", "");
        Path before = render(level, "a.wav");
        Path scene = folder.resolve("scene");
        ledge("export", level, "-o", scene).done();
        Waves.tone(folder.resolve("tone.wav"), 700);
        assertThat(render(scene, "b.wav")).hasSameBinaryContentAs(before);
        assertThat(Fixtures.json(scene.resolve("scene.json")).child("sounds").keys())
                .containsExactlyInAnyOrder("s", "death", "win");

        ledge("export", level, "-o", scene).done();
        assertThat(Waves.strength(render(scene, "c.wav"), 0, 700))
                .as("exported again")
                .isCloseTo(0.5, within(0.01));
    }

    @Test
    void exportPublishesNoFileThatIsNotASound() throws IOException {
        write("private.txt", "not for players");
        Run run = ledge("export", withMusic("'file': 'private.txt'", ""), "-o", folder.resolve("scene"));
        assertThat(run.err()).contains("was not copied");
        assertThat(folder.resolve("scene/assets/sounds/private.txt")).doesNotExist();
    }
}
