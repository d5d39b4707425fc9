package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.LevelFile;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.format.SavedForm;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.game.Entity;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Replay;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Parts;
import dev.ledge.runtime.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class UndoTest {
    private final Workspace workspace = new Workspace(Assets::blocking);

    @Test
    void thousandsOfRandomEditsOfEverySortAreUndoneToTheSavedBytesAndRedone() throws IOException {
        Set<String> untried = new HashSet<>(new RandomEdits(Documents.blank(), new Random(0)).sorts());
        for (int seed = 0; seed < Integer.getInteger("ledge.undoSeeds", 12); seed++) {
            Path project = Documents.SAMPLE.resolveSibling(
                    List.of("bramble-hills", "mossy-hollow", "lantern-ridge").get(seed % 3));
            OpenLevel open = Documents.open(new Workspace(Assets::blocking), project);
            RandomEdits edits = new RandomEdits(open, new Random(seed));
            NavigableMap<Integer, List<String>> filesAfter = new TreeMap<>(Map.of(0, savedFiles(open)));
            for (int i = 1; i <= 250; i++) {
                int steps = open.undoLabels().size();
                String sort = edits.next();
                assertThat(open.undoLabels().size() - steps)
                        .as("steps made by " + sort)
                        .isBetween(0, 1);
                untried.remove(open.undoLabels().size() > steps ? sort : "");
                if (i % 25 == 0) {
                    filesAfter.put(open.undoLabels().size(), savedFiles(open));
                }
            }
            assertOpensWhole(open);

            filesAfter.descendingMap().forEach((steps, files) -> {
                open.travel(steps - open.undoLabels().size());
                assertThat(savedFiles(open)).isEqualTo(files);
            });
            assertThat(open.isModified()).isFalse();
            assertThat(savedFiles(open).get(0))
                    .isEqualTo(Files.readString(open.file().orElseThrow()));
            open.travel(filesAfter.lastKey());
            assertThat(savedFiles(open)).isEqualTo(filesAfter.lastEntry().getValue());
        }
        assertThat(untried).isEmpty();
    }

    @Test
    void undoRestoresDeletedTimelineTrackAndTheSelection() throws LedgeException {
        OpenLevel open = Documents.sample();
        open.select(Selection.of(List.of("ferry")));
        open.edit("Delete", level -> ObjectEdits.remove(level, Set.of("ferry")));
        assertThat(open.level().timelines().get(0).tracks()).isEmpty();
        assertThat(open.selection()).isEqualTo(Selection.NONE);

        open.undo();

        assertThat(open.level().timelines().get(0).tracks()).hasSize(1);
        assertThat(open.selection().objects()).containsExactly("ferry");
    }

    @Test
    void editThatChangesNothingIsNoStepAndKeepsRedo() throws LedgeException {
        OpenLevel open = Documents.sample();
        Documents.move(open, "hero", 5, 0);
        open.undo();

        Documents.move(open, "hero", 0, 0);

        assertThat(open.undoLabels()).isEmpty();
        assertThat(open.redoLabels()).containsExactly("Move");
    }

    @Test
    void newEditEndsRedo() throws LedgeException {
        OpenLevel open = Documents.sample();
        Documents.move(open, "hero", 5, 0);
        open.undo();

        Documents.move(open, "door", 5, 0);

        assertThat(open.redoLabels()).isEmpty();
    }

    @Test
    void previewIsShownButIsNoPartOfTheDocument() throws LedgeException {
        OpenLevel open = Documents.sample();

        open.preview(level -> ObjectEdits.remove(level, Set.of("hero")));
        assertThat(open.scene().object("hero")).isNull();
        assertThat(open.isModified()).isFalse();
        open.endPreview();

        assertThat(open.scene().object("hero")).isNotNull();
    }

    @Test
    void undoInOneTabLeavesAnotherAloneButSharesTheProjectsEdits() throws LedgeException {
        OpenLevel meadow = Documents.open(workspace, Documents.SAMPLE);
        OpenLevel other = workspace.open(Opening.beside(meadow, Templates.starter("Other")));
        Documents.move(meadow, "hero", 5, 0);
        other.editProject(
                "Set title",
                project -> new Project(
                        Project.TITLE.set(project.props(), "New"), project.definitions(), project.levels()));
        other.edit("Delete layer", level -> LayerEdits.remove(level, "clouds"));
        assertThat(meadow.undoLabels()).containsExactly("Move", "Set title");

        meadow.undo();
        meadow.undo();

        assertThat(meadow.isModified()).isFalse();
        assertThat(other.level().layer("clouds")).isNull();
        assertThat(Project.TITLE.get(other.project().props())).isEqualTo("Bramble Hills");
    }

    @Test
    void openingAFileAgainKeepsItsEdits() throws LedgeException {
        OpenLevel open = Documents.open(workspace, Documents.SAMPLE);
        Documents.move(open, "hero", 5, 0);

        Documents.open(workspace, Documents.SAMPLE);

        assertThat(workspace.levels()).containsExactly(open);
        assertThat(open.isModified()).isTrue();
    }

    private static List<String> savedFiles(OpenLevel open) {
        SavedForm form = new SavedForm(Behaviours.SCHEMA);
        return List.of(
                form.text(open.stored(), open.file().orElseThrow().getParent()),
                form.text(open.project(), open.projectFile().orElseThrow().getParent()));
    }

    /** What was edited reads back as the same level, with no errors, and plays. */
    private static void assertOpensWhole(OpenLevel open) throws LedgeException {
        Loader loader = new Loader(Behaviours.SCHEMA);
        List<String> files = savedFiles(open);
        LevelFile read = loader.level(
                JsonFile.parse(open.file().orElseThrow(), files.get(0)),
                loader.project(JsonFile.parse(open.projectFile().orElseThrow(), files.get(1))));
        LedgeException.throwErrors(read.problems());
        assertThat(new SavedForm(Behaviours.SCHEMA)
                        .text(read.level(), open.file().orElseThrow().getParent()))
                .isEqualTo(files.get(0));
        Game game = new Game(read.scene());
        assertThat(game.entities())
                .extracting(Entity::id)
                .containsExactlyInAnyOrderElementsOf(Parts.expanded(read.scene(), game.catalog())
                        .objects()
                        .map(LevelObject::id)
                        .toList());
        game.play(Replay.NONE, 10);
    }
}
