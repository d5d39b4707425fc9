package dev.ledge.editor.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.format.JsonFile;
import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.format.Loader;
import dev.ledge.runtime.game.Behaviours;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Catalog;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.Project;
import dev.ledge.runtime.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UndoTest {
    private final Workspace workspace = new Workspace(Assets::blocking);

    @Property(seed = "1", tries = 12)
    void undoingRandomEditsRetracesThemToTheSavedBytes(@ForAll long seed) throws LedgeException {
        Random random = new Random(seed);
        OpenLevel open = Documents.sample();
        List<String> texts = new ArrayList<>(List.of(Documents.savedText(open)));
        for (int i = 0; i < 60; i++) {
            editAtRandom(open, random);
            if (open.undoLabels().size() == texts.size()) {
                texts.add(Documents.savedText(open));
            }
            assertThat(Documents.savedText(open)).isEqualTo(texts.get(texts.size() - 1));
        }
        JsonFile edited = JsonFile.parse(Documents.SAMPLE.resolve("levels/edited.json"), Documents.savedText(open));
        assertThat(new Loader(Behaviours.SCHEMA).load(edited).problems()).isEmpty();

        for (int step = texts.size() - 2; step >= 0; step--) {
            open.undo();
            assertThat(Documents.savedText(open)).isEqualTo(texts.get(step));
        }
        assertThat(open.isModified()).isFalse();
        texts.forEach(unused -> open.redo());

        assertThat(Documents.savedText(open)).isEqualTo(texts.get(texts.size() - 1));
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

    private static void editAtRandom(OpenLevel open, Random random) {
        Catalog catalog = open.catalog();
        Set<String> some = open.level()
                .objects()
                .map(LevelObject::id)
                .filter(id -> random.nextInt(15) == 0)
                .collect(Collectors.toSet());
        List<Layer> layers = open.level().layers();
        String layer = layers.isEmpty()
                ? ""
                : layers.get(random.nextInt(layers.size())).id();
        Vec at = new Vec(random.nextInt(900), random.nextInt(900));
        if (random.nextInt(12) == 0 && !some.isEmpty()) {
            Clipping.of(open.scene(), some).pasteInto(open, at, 16);
            return;
        }
        open.edit("Edit", level -> switch (random.nextInt(11)) {
            case 0 ->
                ObjectEdits.add(
                        level, layer, List.of(ObjectEdits.create(catalog, "wall", new Box(at.x(), at.y(), 40, 50))));
            case 1 -> ObjectEdits.remove(level, some);
            case 2 -> ObjectEdits.move(level, catalog, some, at);
            case 3 -> ObjectEdits.restack(level, some, random.nextBoolean());
            case 4 -> ObjectEdits.moveToLayer(level, some, layer);
            case 5 -> ObjectEdits.rename(level, "lift", Ids.fresh("lift"));
            case 6 -> Fences.fence(level, catalog, ObjectEdits.inDrawingOrder(level, some));
            case 7 -> LayerEdits.insert(level, random.nextInt(9), LayerEdits.objectLayer(level));
            case 8 -> LayerEdits.move(level, layer, random.nextInt(9));
            case 9 -> LayerEdits.set(level, layer, Layer.LOCKED, Value.of(random.nextBoolean()));
            default -> random.nextInt(4) == 0 ? LayerEdits.remove(level, layer) : level;
        });
    }
}
