package dev.ledge.editor.interop.scene;

import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.png;
import static dev.ledge.editor.interop.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.interop.Waves;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.audio.SoundFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Key;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Definitions;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneOfManyLevelsTest {
    private static final String SIGN =
            "{'id': 'sign', 'kind': 'shape', 'custom': {'words': {'type': 'file', 'value': '%s'}}}";

    @TempDir
    Path folder;

    private Path game;
    private Path out;

    @BeforeEach
    void makeGame() throws IOException {
        game = folder.resolve("game");
        out = folder.resolve("out");
        png(game.resolve("art/rock.png"), 2, 2, 0xff0000);
        Waves.tone(game.resolve("art/hum.wav"), 440);
        write(game.resolve("words/sign.txt"), "Mind the gap");
        write(game.resolve("ledge.json"), """
                {'sprites': {'rock': {'image': 'art/rock.png'}}, 'sounds': {'hum': {'file': 'art/hum.wav'}}}
                """);
        write(game.resolve("levels/a.json"), level(goingTo("levels/deep/b.json")));
        write(
                game.resolve("levels/deep/b.json"),
                level(
                        "'name': 'Deep', 'audio': {'music': 'hum'}, " + goingTo("levels/a.json"),
                        "{'id': 'r', 'kind': 'shape', 'sprite': 'rock'}",
                        SIGN.formatted("words/sign.txt")));
        write(game.resolve("levels/unreached.json"), level(""));
    }

    @Test
    void carriesTheLevelsThatRulesLeadToAndTheFilesThatTheyName() throws IOException {
        assertThat(export(game, out)).isEmpty();

        assertThat(contents(out))
                .containsOnlyKeys(
                        "scene.json",
                        "levels/a.json",
                        "levels/deep/b.json",
                        "assets/rock.png",
                        "assets/sounds/hum.wav",
                        "words/sign.txt");
        Playthrough play = new Playthrough(Ledge.loadCampaign(out));
        play.play(Replay.NONE, 1);
        assertThat(play.game().level().name()).isEqualTo("Deep");
    }

    @Test
    void wholeGameIsTheSameByteForByteEachTimeAndFromItsOwnExport() throws IOException {
        export(game, out);
        Map<String, String> first = contents(out);

        export(game, out);
        export(out, folder.resolve("again"));

        assertThat(contents(out)).isEqualTo(first).isEqualTo(contents(folder.resolve("again")));
    }

    @Test
    void removesWhatAnEarlierExportLeftAndNothingElse() throws IOException {
        png(game.resolve("art/rock@2x.png"), 4, 4, 0xff0000);
        export(game, out);
        write(out.resolve("assets/mine.png"), "mine");
        write(game.resolve("levels/a.json"), level(""));

        export(game, out);

        assertThat(contents(out)).containsOnlyKeys("scene.json", "assets/mine.png");
        assertThat(out.resolve("levels")).doesNotExist();
    }

    @Test
    void earlierSceneCannotHaveFilesOutsideItsFolderRemoved() throws IOException {
        Path other = png(folder.resolve("other.png"), 1, 1, 0);
        write(
                out.resolve("scene.json"),
                level(
                        "'standalone': true, 'sprites': {'s': {'image': '../other.png'}},",
                        SIGN.formatted("../other.png")));

        export(game, out);

        assertThat(other).exists();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret.txt",
                "words/../../secret.txt",
                "..\\\\secret.txt",
                "/secret.txt",
                "C:/secret.txt",
                ".git/config",
                "ledge.json",
                "gone.txt"
            })
    void fileThatIsNotTheProjectsToPublishIsNamedAndNotCopied(String name) throws IOException {
        write(folder.resolve("secret.txt"), "secret");
        write(game.resolve(".git/config"), "secret");
        write(game.resolve("levels/a.json"), level("", SIGN.formatted(name)));

        assertThat(export(game, folder.resolve("far/out")))
                .singleElement()
                .asString()
                .endsWith("so it was not copied.");
        assertThat(contents(folder.resolve("far"))).containsOnlyKeys("out/scene.json");
    }

    @Test
    void ruleWhosePathLeavesTheFolderStopsTheExport() throws IOException {
        write(game.resolve("levels/a.json"), level(goingTo("../game/levels/unreached.json")));

        assertThatThrownBy(() -> export(game, out)).hasMessageContaining("would lead out of the export");
        assertThat(out).doesNotExist();
    }

    @Test
    void imageGivesWayToANamedFileOfTheSamePath() throws IOException {
        write(game.resolve("assets/rock.png"), "another");
        write(
                game.resolve("levels/a.json"),
                level("", "{'id': 'r', 'kind': 'shape', 'sprite': 'rock'}", SIGN.formatted("assets/rock.png")));

        export(game, out);

        assertThat(out.resolve("assets/rock.png")).hasContent("another");
        assertThat(out.resolve("assets/rock-2.png")).hasSameBinaryContentAs(game.resolve("art/rock.png"));
    }

    @Test
    void dropsWhatOnlyTheEditorReadsAndKeepsOtherToolsKeys() throws IOException {
        write(game.resolve("levels/a.json"), """
                {'format': 'ledge-level', 'rulerGuides': {'x': [8]}, 'mood': 'calm',
                 'tilesets': {'t': {'image': '../art/rock.png', 'terrains': {'grass': {}}, 'tiles': {'0': {'chance': 2}}}},
                 'layers': [{'id': 'a', 'type': 'tiles', 'locked': true, 'tilesets': ['t'], 'rows': ['0']},
                            {'id': 'b', 'objects': [{'id': 'c', 'kind': 'coin'}]}]}
                """);

        export(game, out);

        assertThat(out.resolve("scene.json"))
                .content()
                .contains("\"mood\": \"calm\"")
                .doesNotContain("rulerGuides", "terrains", "chance", "locked", "description", "placement");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void loadsWithItsImagesAndSoundsFromTheClassPath(boolean packed) throws IOException {
        Path classes = folder.resolve("my classes");
        Path jar = folder.resolve("my game.jar");
        export(game, classes.resolve("cave"));
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            for (String name : contents(classes).keySet()) {
                Files.createDirectories(zip.getPath(name).getParent());
                Files.copy(classes.resolve(name), zip.getPath(name));
            }
        }

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {(packed ? jar : classes).toUri().toURL()}, null)) {
            URL scene = loader.getResource("cave/scene.json");
            Definitions deep =
                    Ledge.loadCampaign(scene).level("levels/deep/b.json").definitions();

            assertThat(Ledge.load(scene).layers()).hasSize(1);
            assertThat(Images.read(deep.sprites().get("rock").image()).width()).isEqualTo(2);
            assertThat(SoundFile.failure(deep.sounds().get("hum").file().orElseThrow()))
                    .isEmpty();
            assertThat(Ledge.pathOf(scene).resolveSibling("words/sign.txt")).hasContent("Mind the gap");
            if (packed) {
                Ledge.pathOf(scene).getFileSystem().close();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bramble-hills", "lantern-ridge", "toy-box", "mossy-hollow", "stone-drift"})
    void exportedSamplePlaysAsItsProjectDoes(String name) throws IOException {
        Path sample = Path.of(System.getProperty("ledge.root"), "samples", name);

        assertThat(export(sample, out)).isEmpty();
        assertThat(hashAfterRunning(out)).isEqualTo(hashAfterRunning(sample));
    }

    private static String hashAfterRunning(Path path) throws IOException {
        Game running = new Game(Ledge.load(path));
        running.play(new Replay(Map.of(0, Set.of(Key.RIGHT))), 120);
        return running.hash();
    }

    private static String goingTo(String path) {
        return "'rules': {'on': {'when': {'type': 'start'}, 'do': [{'type': 'goToLevel', 'level': '" + path + "'}]}},";
    }

    private static List<String> export(Path from, Path to) throws IOException {
        return SceneExport.write(GameSource.of(new Loader(Behaviours.SCHEMA).load(from)), to)
                .notes();
    }
}
