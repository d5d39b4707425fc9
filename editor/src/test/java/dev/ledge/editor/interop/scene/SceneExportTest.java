package dev.ledge.editor.interop.scene;

import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.json;
import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.png;
import static dev.ledge.editor.interop.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.interop.Converted;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneExportTest {
    @TempDir
    Path folder;

    private Path out;
    private Level scene;

    @BeforeEach
    void makeProject() throws IOException {
        png(folder.resolve("game/assets/a/rock.png"), 2, 2, 0xff0000);
        png(folder.resolve("game/assets/b/Rock.png"), 2, 2, 0x00ff00);
        write(folder.resolve("game/ledge.json"), """
                {'kinds': {'rock': {'extends': 'crate', 'sprite': 'red'}, 'unused': {'sprite': 'spare'}},
                 'sprites': {'red': {'image': 'assets/a/rock.png'}, 'green': {'image': 'assets/b/Rock.png'},
                             'spare': {'image': 'assets/spare.png'}}}
                """);
        write(
                folder.resolve("game/levels/a.json"),
                level("", "{'id': 'a', 'kind': 'rock'}", "{'id': 'b', 'kind': 'rock', 'x': 90, 'sprite': 'green'}"));
        scene = Ledge.load(folder.resolve("game"));
        out = folder.resolve("out");
    }

    @Test
    void holdsJustTheDefinitionsAndImagesThatItUses() throws IOException {
        Converted<Path> written = SceneExport.write(scene, out);

        assertThat(written.notes()).isEmpty();
        assertThat(json(written.result()).child("kinds").keys()).containsExactlyInAnyOrder("crate", "rock");
        assertThat(contents(out))
                .containsOnlyKeys("scene.json", "assets/crate.png", "assets/rock.png", "assets/Rock-2.png");
        assertThat(out.resolve("assets/Rock-2.png")).hasSameBinaryContentAs(folder.resolve("game/assets/b/Rock.png"));
    }

    @Test
    void isTheSameByteForByteEachTimeAndFromItsOwnExport() throws IOException {
        SceneExport.write(scene, out);
        Map<String, String> first = contents(out);

        SceneExport.write(Ledge.load(folder.resolve("game")), out);
        SceneExport.write(Ledge.load(out), folder.resolve("deeper/again"));

        assertThat(contents(out)).isEqualTo(first);
        assertThat(contents(folder.resolve("deeper/again"))).isEqualTo(first);
    }

    @Test
    void playsAloneWhereverItIsMoved() throws IOException {
        SceneExport.write(scene, out);
        write(folder.resolve("other/ledge.json"), "not even JSON");
        Path moved = Files.move(out, folder.resolve("other/scene"));

        Level loaded = Ledge.load(moved);

        assertThat(loaded.definitions().sprites().values())
                .hasSize(3)
                .allSatisfy(sprite -> assertThat(sprite.image().path()).startsWith(moved));
        assertThat(hashAfterASecond(loaded)).isEqualTo(hashAfterASecond(scene));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scene.json", "assets/rock.png", "ledge.json"})
    void foreignFileStopsTheExportBeforeAnythingIsWritten(String name) throws IOException {
        Path mine = write(out.resolve(name), "mine");

        assertThatThrownBy(() -> SceneExport.write(scene, out))
                .hasMessageEndingWith("Export into a folder of its own.");

        assertThat(contents(out)).containsOnlyKeys(name);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void foreignFileBesideAnEarlierExportIsKeptToo() throws IOException {
        SceneExport.write(ObjectEdits.remove(scene, Set.of("b")), out);
        Path mine = write(out.resolve("assets/Rock-2.png"), "mine");

        assertThatThrownBy(() -> SceneExport.write(scene, out))
                .hasMessageContaining("Rock-2.png: is not from an earlier export");

        assertThat(mine).hasContent("mine");
    }

    @Test
    void repaintedImageReplacesItsEarlierCopy() throws IOException {
        SceneExport.write(scene, out);
        Path repainted = png(folder.resolve("game/assets/a/rock.png"), 3, 3, 0x0000ff);

        SceneExport.write(scene, out);

        assertThat(out.resolve("assets/rock.png")).hasSameBinaryContentAs(repainted);
    }

    @Test
    void fileThatIsNoImageIsNamedAndNotCopied() throws IOException {
        write(folder.resolve("game/assets/a/rock.png"), "private notes");

        assertThat(SceneExport.write(scene, out).notes())
                .singleElement()
                .asString()
                .startsWith("The image \"assets/a/rock.png\" is not a PNG");
        assertThat(out.resolve("assets/rock.png")).doesNotExist();
    }

    private static String hashAfterASecond(Level level) {
        Game game = new Game(level);
        game.play(Replay.NONE, Game.TICKS_PER_SECOND);
        return game.hash();
    }
}
