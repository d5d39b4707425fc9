package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.assets.Texture;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.ProjectFile;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileRenameTest {
    private static final String PROJECT = """
{"format": "ledge-project", "version": 1, "start": "cave", "game": {"icon": "assets/rock.png"},
 "sprites": {"rock": {"image": "assets/rock.png"}},
 "tilesets": {"stones": {"image": "assets/rock.png"}}}""";
    private static final String LEVEL = """
{"format": "ledge-level", "version": 1, "name": "Cave", "layers": [],
 "sprites": {"veil": {"image": "builtin:clouds.png", "mask": "../assets/rock.png"}}}""";

    private final Workspace workspace = new Workspace(Assets::blocking);
    private final Loader loader = new Loader(Behaviours.SCHEMA);

    @TempDir
    Path folder;

    private ProjectFolder project;
    private Path cave;
    private Path rock;

    @BeforeEach
    void makeProject() throws LedgeException {
        project = new ProjectFolder(folder.resolve(ProjectFile.NAME));
        cave = folder.resolve("levels/cave.json");
        rock = folder.resolve("assets/rock.png");
        AtomicFile.write(project.projectFile(), PROJECT);
        AtomicFile.write(cave, LEVEL);
        AtomicFile.write(folder.resolve("levels/closed.json"), LEVEL);
        AtomicFile.write(rock, Texture.MISSING.png());
        AtomicFile.write(folder.resolve("assets/rock@2x.png"), Texture.MISSING.png());
    }

    @Test
    void renamedStartLevelStaysTheStartEvenAfterEarlierEditsAreUndone() throws LedgeException {
        OpenLevel open = workspace.open(Opening.of(loader.load(cave)));
        open.edit("Widen", level -> level.withProps(Level.WIDTH.set(level.props(), 4000.0)));
        open.editProject(
                "Title",
                before ->
                        new Project(Project.TITLE.set(before.props(), "Game"), before.definitions(), before.levels()));
        Path grotto = folder.resolve("levels/grotto.json");

        apply(new FileRename(project, cave, grotto, new FileRename.Titles("Cave", "Grotto")));
        assertThat(loader.load(folder).level().name()).isEqualTo("Grotto");
        assertThat(loader.load(folder).level().bounds().width())
                .as("the unsaved edit")
                .isEqualTo(960);

        open.travel(-2);
        assertThat(open.file()).contains(grotto);
        assertThat(open.title()).isEqualTo("Grotto");
        assertThat(Project.START.get(open.project().props())).isEqualTo("levels/grotto.json");
        assertThat(open.isModified()).isFalse();
    }

    @Test
    void renamedImageStaysTheIcon() throws LedgeException {
        apply(new FileRename(project, rock, folder.resolve("assets/stone.png"), null));

        assertThat(project.projectFile()).content().contains("\"icon\": \"assets/stone.png\"");
    }

    @Test
    void renamedImageIsFollowedBySpritesMasksAndTilesetsInOpenAndClosedLevels() throws LedgeException {
        OpenLevel open = workspace.open(Opening.of(loader.load(cave)));
        Path stone = folder.resolve("assets/stone.png");

        apply(new FileRename(project, rock, stone, null));

        assertThat(FileRename.usersOf(stone, open.scene().definitions())).containsExactly("rock", "veil", "stones");
        assertThat(FileRename.usersOf(
                        stone,
                        loader.load(folder.resolve("levels/closed.json"))
                                .scene()
                                .definitions()))
                .containsExactly("rock", "veil", "stones");
        assertThat(open.level()).isEqualTo(loader.load(cave).level());
        assertThat(open.isModified()).isFalse();
        assertThat(folder.resolve("assets/stone@2x.png")).exists();
    }

    @Test
    void rulesSoundsAndCustomPropertiesFollowARename() throws IOException {
        Path hall = folder.resolve("levels/hall.json");
        Path drip = folder.resolve("assets/drip.wav");
        AtomicFile.write(drip, "");
        AtomicFile.write(hall, """
{"format": "ledge-level", "version": 1, "name": "Hall", "sounds": {"drip": {"file": "../assets/drip.wav"}},
 "layers": [{"id": "main", "type": "objects", "objects": [{"id": "door", "kind": "exit",
   "custom": {"creak": {"type": "file", "value": "assets/drip.wav"}},
   "rules": [{"id": "on", "when": {"type": "start"}, "do": [{"type": "goToLevel", "level": "cave"}]}]}]}]}""");
        OpenLevel open = workspace.open(Opening.of(loader.load(hall)));

        apply(new FileRename(
                project, cave, folder.resolve("levels/grotto.json"), new FileRename.Titles("Cave", "Grotto")));
        apply(new FileRename(project, drip, folder.resolve("assets/drop.wav"), null));

        assertThat(Files.readString(hall))
                .contains("\"level\": \"grotto\"", "\"../assets/drop.wav\"", "\"assets/drop.wav\"", "\"Hall\"");
        assertThat(open.level()).isEqualTo(loader.load(hall).level());
        assertThat(open.isModified()).isFalse();
    }

    @Test
    void renameThatCannotBeFinishedChangesNothing() throws LedgeException {
        AtomicFile.write(folder.resolve("assets/stone@2x.png"), "another's");

        assertThatThrownBy(new FileRename(project, rock, folder.resolve("assets/stone.png"), null)::write)
                .hasMessageContaining("stone@2x.png")
                .hasMessageContaining("exists already");
        assertThat(rock).exists();
        assertThat(project.projectFile()).hasContent(PROJECT);
    }

    @Test
    void levelsAreListedInCountingOrderWithoutHiddenFiles() throws LedgeException {
        for (String name : List.of("cave-10", "cave-2", "._cave")) {
            AtomicFile.write(folder.resolve("levels/" + name + ".json"), LEVEL);
        }

        assertThat(project.list())
                .extracting(item -> item.path().getFileName().toString())
                .containsExactly("cave.json", "cave-2.json", "cave-10.json", "closed.json", "rock.png", "rock@2x.png");
    }

    @ParameterizedTest
    @CsvSource({
        "World 1: The Cave!, world-1-the-cave",
        "../../up, up",
        "???, level",
        "NUL, nul-level",
        "Ledge, ledge-level",
        "Höhle, höhle"
    })
    void anyTitleGivesAPlainFileName(String title, String stem) {
        assertThat(ProjectFolder.stemFor(title)).isEqualTo(stem);
    }

    private void apply(FileRename rename) throws LedgeException {
        assertThat(rename.write()).isEmpty();
        rename.follow(workspace);
    }
}
