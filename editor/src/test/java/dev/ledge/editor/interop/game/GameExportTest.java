package dev.ledge.editor.interop.game;

import static dev.ledge.editor.interop.Fixtures.contents;
import static dev.ledge.editor.interop.Fixtures.level;
import static dev.ledge.editor.interop.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.editor.interop.Converted;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GameExportTest extends GameExportTestBase {
    private static final Set<GameSystem> ALL = EnumSet.allOf(GameSystem.class);

    @Test
    void oneFolderCarriesEverySystemAndNoScriptHoldsTheTitle() throws Exception {
        assertThat(exportFor(ALL).notes()).isEmpty();

        assertThat(contents(out))
                .containsKeys("game.zip", "play.sh", "play.command", "play.cmd", "licenses/LGPL-2.1.txt")
                .containsKeys(
                        "lib/javafx/win/hollow.jar", "lib/javafx/mac-aarch64/hollow.jar", "lib/ledge-runtime.jar");
        assertThat(out.resolve("README.txt"))
                .content(UTF_8)
                .startsWith(TITLE.replace('\n', ' ') + " v2.1 beta, by -@me\n")
                .contains("macOS (x86-64 or ARM64)");
        assertThat(out.resolve("play.cmd"))
                .content()
                .contains("\"lib\\javafx\\win\\hollow.jar;lib\\ledge-runtime.jar\"")
                .doesNotContain("It's")
                .doesNotContainPattern("[^\r]\n|@[A-Z]+@");
        assertThat(out.resolve("play.sh"))
                .content()
                .doesNotContain("It's", "\r")
                .doesNotContainPattern("@[A-Z]+@");
    }

    @Test
    void sameGameGivesTheSameBytes() throws Exception {
        exportFor(ALL);
        Map<String, String> first = contents(out);

        out = folder.resolve("elsewhere");
        exportFor(ALL);

        assertThat(contents(out)).isEqualTo(first);
    }

    @Test
    void systemWhoseJavaFxIsNotAtHandIsNamedAndLeftOut() throws Exception {
        Installation onlyLinux = hollow(Optional.empty(), JavaFxBuild.LINUX);

        assertThat(export(onlyLinux).writeFolder(out, ALL).notes())
                .containsExactly("This editor has no JavaFX for Windows or macOS, so the game will not start there.");
        assertThat(contents(out)).doesNotContainKeys("play.cmd", "play.command");
        assertThatThrownBy(() -> export(onlyLinux).writeFolder(out, Set.of(GameSystem.WINDOWS)))
                .hasMessageEndingWith("has no jars of JavaFX for Windows.");
    }

    @Test
    void javaFxCountsOnlyWhereAllItsModulesAreThere() {
        List<Path> jars = Stream.of(
                        "base-mac-aarch64",
                        "graphics-21.0.12-mac-aarch64",
                        "media-mac-aarch64",
                        "base-win",
                        "graphics-win")
                .map(name -> Path.of("javafx-" + name + ".jar"))
                .toList();

        assertThat(Installation.buildsAmong(jars)).containsOnlyKeys(JavaFxBuild.MAC_ARM);
    }

    @Test
    void exportingAgainReplacesAndRemovesOnlyWhatLedgeWrote() throws Exception {
        exportFor(ALL);
        String before = contents(out).get("game.zip");
        write(out.resolve("lib/javafx/win/mine.txt"), "mine");
        write(out.resolve("README.txt"), "My own words");
        write(game.resolve("levels/a.json"), level(""));

        assertThat(exportFor(Set.of(GameSystem.LINUX)).notes())
                .singleElement()
                .asString()
                .startsWith("README.txt is not as");

        assertThat(contents(out))
                .containsKeys("lib/javafx/win/mine.txt", "play.sh")
                .doesNotContainKeys("play.cmd", "lib/javafx/win/hollow.jar")
                .doesNotContainEntry("game.zip", before);
        assertThat(out.resolve("lib/javafx/mac")).doesNotExist();
        assertThat(out.resolve("README.txt")).hasContent("My own words");
    }

    @Test
    void exportOfAnEarlierReleaseIsKnownByItsList() throws Exception {
        write(out.resolve("README.txt"), "Cave\n");
        write(out.resolve("game.zip"), "old");
        write(out.resolve("lib/old.jar"), "old");
        Files.copy(
                Path.of(
                        System.getProperty("ledge.root"),
                        "editor/src/test/resources/released/1/exported-game",
                        GameFolder.LIST),
                out.resolve(GameFolder.LIST));

        assertThat(exportFor(ALL).notes()).isEmpty();
        assertThat(out.resolve("lib/old.jar")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"game.zip", "play.sh", "lib", "licenses/NOTICES.txt/mine", "ledge.json"})
    void foreignFileStopsTheExportBeforeAnythingIsWritten(String name) throws IOException {
        write(out.resolve(name), "mine");

        assertThatThrownBy(() -> exportFor(ALL)).hasMessageEndingWith("Export into a folder of its own.");
        assertThat(contents(out)).containsOnlyKeys(name);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void listCannotHaveFilesOutsideItsFolderRemoved() throws Exception {
        Path other = write(folder.resolve("other/keep.txt"), "mine");
        write(
                out.resolve(GameFolder.LIST),
                "{'files': ['../other/keep.txt', 'link/keep.txt', '" + other + "', '', 7]}");
        Files.createSymbolicLink(out.resolve("link"), other.getParent());

        exportFor(ALL);

        assertThat(other).exists();
    }

    @Test
    void exportThatIsStoppedAtItsLastStepWritesNothing() {
        progress = (activity, fraction) -> {
            if (activity.startsWith("Writing")) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> exportFor(ALL)).isInstanceOf(CancellationException.class);
        assertThat(out).doesNotExist();
    }

    @Test
    void iconThatIsNoImageIsNamedAndNotPublished() throws Exception {
        write(game.resolve("icon.png"), "private notes");

        assertThat(exportFor(ALL).notes()).singleElement().asString().startsWith("The icon \"icon.png\" is not a PNG");
    }

    @Test
    void pickedFolderThatHoldsOtherThingsGetsOneOfTheGamesOwn() throws Exception {
        exportFor(ALL);

        assertThat(GameExport.placeIn(out, "Cave")).isEqualTo(out);
        assertThat(GameExport.placeIn(game, "Jump!")).isEqualTo(game.resolve("Jump"));
    }

    private Converted<ExportedGame> exportFor(Set<GameSystem> systems) throws IOException, InterruptedException {
        return export(hollow(Optional.empty(), JavaFxBuild.values())).writeFolder(out, systems);
    }
}
