package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.Clipping;
import dev.ledge.editor.document.Templates;
import dev.ledge.editor.document.rules.RuleClipping;
import dev.ledge.editor.document.rules.RuleSpot;
import dev.ledge.editor.document.rules.Rulebook;
import dev.ledge.editor.document.safety.Backups;
import dev.ledge.editor.document.safety.FileSort;
import dev.ledge.editor.document.safety.Leftovers;
import dev.ledge.editor.document.safety.Unsaved;
import dev.ledge.editor.document.tiles.TileClipping;
import dev.ledge.editor.interop.game.GameSystem;
import dev.ledge.editor.interop.palette.PaletteFiles;
import dev.ledge.editor.interop.scene.SceneExport;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Campaign;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.game.Status;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.Value;
import dev.ledge.runtime.model.rules.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens what version 1 of the editor stored besides levels. The work aside, backups, clippings and export were made from the runtime's
 * released game "every-key", as if that lay in {@link #HOME}.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The files hold the absolute paths of a Unix system")
class ReleasedWorkTest {
    private static final Path ROOT = Path.of(System.getProperty("ledge.root"));
    private static final Path RELEASED = ROOT.resolve("editor/src/test/resources/released/1");
    private static final Path GAME = ROOT.resolve("runtime/src/test/resources/released/1/every-key");
    private static final Path HOME = Path.of("/games/every-key");
    private static final String FIRST = "levels/first.json";
    private static final String SECOND = "levels/second.json";

    @TempDir
    Path folder;

    @Test
    void workThatWasWrittenAsideIsOfferedBackWhole() throws IOException {
        try (Leftovers found = Leftovers.find(copyOf("unsaved"))) {
            Map<String, Unsaved> byTitle = found.items().stream()
                    .map(Leftovers.Item::work)
                    .collect(Collectors.toMap(Unsaved::title, work -> work));
            assertThat(found.problems()).isEmpty();
            assertThat(byTitle).containsOnlyKeys("First", "Second", "Draft");

            Unsaved edited = byTitle.get("First");
            assertThat(edited.file()).isEqualTo(HOME.resolve(FIRST));
            assertThat(edited.saved()).isEqualTo(stored(FileSort.LEVEL, FIRST));
            assertThat(RELEASED.resolve("recovered/first.json"))
                    .hasContent(FileSort.LEVEL.text(edited.edited(), HOME.resolve("levels")));
            assertThat(edited.project().saved()).isEqualTo(stored(FileSort.PROJECT, ProjectFile.NAME));
            assertThat(Project.TITLE.get(edited.project().edited().props())).isEqualTo("Every key, renamed");

            assertThat(byTitle.get("Second").fileMissing()).isTrue();
            assertThat(byTitle.get("Second").edited()).isEqualTo(stored(FileSort.LEVEL, SECOND));

            assertThat(byTitle.get("Draft").file()).isNull();
            assertThat(byTitle.get("Draft").edited().layers())
                    .isEqualTo(stored(FileSort.LEVEL, SECOND).layers());
        }
    }

    @Test
    void backupsAreStillFoundByTheirFilesPaths() throws IOException {
        Backups backups = new Backups(RELEASED.resolve("backups"));

        assertThat(backups.list(HOME.resolve(FIRST)).get(0).read(FileSort.LEVEL))
                .isEqualTo(stored(FileSort.LEVEL, FIRST));
        assertThat(backups.list(HOME.resolve(ProjectFile.NAME)).get(0).read(FileSort.PROJECT))
                .isEqualTo(stored(FileSort.PROJECT, ProjectFile.NAME));
    }

    @Test
    void copiedObjectsTilesAndRulesCanStillBePasted() throws IOException {
        assertThat(Clipping.parse(clipboard("objects")).orElseThrow().text()).isEqualTo(clipboard("objects"));
        assertThat(TileClipping.parse(clipboard("tiles")).orElseThrow().text()).isEqualTo(clipboard("tiles"));

        RuleSpot rule = RuleSpot.of("onward");
        Rulebook book = RuleClipping.paste(Rulebook.of(Props.EMPTY, Props.EMPTY), rule, clipboard("rule"));
        assertThat(RuleClipping.copy(book, rule)).contains(clipboard("rule"));
        assertThat(RuleClipping.copy(
                        RuleClipping.paste(book, rule, clipboard("statement")),
                        new RuleSpot("onward", Rule.Part.DO, 2)))
                .contains(clipboard("statement"));
    }

    @Test
    void exportOfTwoLevelsIsStillWonAndStillKnownForAnExport() throws IOException {
        Path export = copyOf("export");
        LevelFile first = new Loader(Behaviours.SCHEMA).load(export);
        Playthrough play = new Playthrough(Campaign.load(first));
        play.play(Replay.read(Files.writeString(folder.resolve("right.json"), "[{tick: 0, keys: ['right']}]")), 120);
        assertThat(first.problems()).isEmpty();
        assertThat(play.game().status()).isEqualTo(Status.WON);

        SceneExport.write(Templates.empty("Other"), export);
        assertThat(export.resolve(SECOND)).doesNotExist();
        assertThat(export.resolve("assets/sounds/tone.ogg")).doesNotExist();
        assertThat(Ledge.load(export).name()).isEqualTo("Other");
    }

    @Test
    void listOfExtensionsIsStillRead() throws IOException {
        assertThat(new ExtensionJars(RELEASED).read()).containsExactly(Path.of("/games/extensions/wind.jar"));
    }

    @Test
    void everySettingStillHolds() {
        Preferences read = new Preferences(RELEASED.resolve("every-setting"));
        Path level = Path.of("/games/meadow/levels/level-1.json");

        assertThat(read.complaints()).isEmpty();
        assertThat(List.of(
                        Preferences.DARK_THEME,
                        Preferences.SHOW_GRID,
                        Preferences.SNAP_TO_GRID,
                        Preferences.SHOW_RULERS,
                        Preferences.SNAP_TO_OBJECTS,
                        Preferences.CHECK_REACH,
                        Preferences.SHOW_VARIABLES,
                        Preferences.MARK_RULES,
                        Preferences.REOPEN))
                .noneMatch(read::get);
        assertThat(List.of(
                        Preferences.ANIMATE_TILES,
                        Preferences.SHADE_REACH,
                        Preferences.SILENCED,
                        Preferences.SAVE_BEFORE_PLAY))
                .allMatch(read::get);
        assertThat(read.get(Preferences.GRID_SIZE)).isEqualTo(8);
        assertThat(read.get(Preferences.AUTOSAVE)).isEqualTo(5);
        assertThat(read.recent()).containsExactly(level);
        assertThat(read.open()).containsExactly(level);

        Props exported = read.sceneExports().child("/games/meadow/ledge.json");
        assertThat(LastExports.FIRST.get(exported)).isEqualTo(level.toString());
        assertThat(LastExports.SCENE_FOLDER.get(exported)).isEqualTo("/games/out");
        assertThat(LastExports.ON_SAVE.get(exported)).isTrue();
        assertThat(LastExports.GAME_FOLDER.get(exported)).isEqualTo("/games/Exported games/Meadow");
        assertThat(exported.get(LastExports.SELF_CONTAINED.name())).isEqualTo(Value.of(false));
        assertThat(LastExports.SYSTEMS.get(exported))
                .containsExactly(GameSystem.LINUX.word(), GameSystem.WINDOWS.word());
    }

    @Test
    void eachLevelsLastTiledMapIsStillKnown() {
        Preferences read = new Preferences(RELEASED.resolve("tiled-export"));
        Props exported = read.sceneExports().child("/games/meadow/ledge.json");

        assertThat(read.complaints()).isEmpty();
        assertThat(TiledExportAction.mapOf(Path.of("/games/meadow/levels/level-1.json"), exported))
                .contains(Path.of("/games/maps/level-1.tmx"));
        assertThat(TiledExportAction.mapOf(Path.of("/games/meadow/levels/cave.json"), exported))
                .contains(Path.of("/games/maps/cave.tmj"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpl", "hex", "pal", "txt", "ase", "png"})
    void exportedPaletteIsStillRead(String ending) throws IOException {
        assertThat(PaletteFiles.read(RELEASED.resolve("palettes/dusk." + ending))
                        .result()
                        .colors())
                .containsExactly(new Rgba(0xffff0033), new Rgba(0xff102040));
    }

    private static <T> T stored(FileSort<T> sort, String name) throws IOException {
        return sort.read(JsonFile.parse(HOME.resolve(name), Files.readString(GAME.resolve(name))));
    }

    private static String clipboard(String name) throws IOException {
        return Files.readString(RELEASED.resolve("clipboard/" + name + ".txt"));
    }

    private Path copyOf(String name) throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(RELEASED.relativize(file)));
            }
        }
        return folder.resolve(name);
    }
}
