package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.interop.Fixtures;
import dev.ledge.editor.panels.sprites.SheetView;
import dev.ledge.runtime.Ledge;
import dev.ledge.runtime.format.BuiltIns;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Clip;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.ObjectProperties;
import dev.ledge.runtime.model.Sprite;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SpritesPanelTest extends WindowTestBase {
    private static final String SPRITES = "{'sprites': {'bat': {'image': 'assets/bat.png', 'frameWidth': 16}}}";
    private static final String BAT =
            "{'id': 'a', 'kind': 'decoration', 'sprite': 'bat', 'clip': 'idle', 'x': 100, 'y': 100}";

    private Path project;

    @BeforeEach
    void openAProjectWithASheetOfFourFrames() throws IOException {
        project = home.resolve("game");
        Fixtures.png(project.resolve("assets/bat.png"), 64, 16, 0xff0000);
        Fixtures.write(project.resolve("ledge.json"), SPRITES);
        Fixtures.write(project.resolve("levels/two.json"), Fixtures.level("'name': 'Two',", BAT));
        open(Fixtures.write(
                project.resolve("levels/one.json"),
                Fixtures.level("'palettes': {'day': {'colors': {'leaf': '#00ff00'}}},", BAT)));
        await(() -> window.workspace().current().isPresent());
        click("#dock-tab-sprites");
        await(() -> text("#sprite-facts").contains("16 × 16"));
    }

    @Test
    void addedImageIsCopiedInSlicedAnimatedPlacedAndSaved() throws IOException {
        files.answer(Fixtures.png(home.resolve("walker.png"), 60, 10, 0x0000ff));
        click("#sprite-add");
        await(() -> text("#sprite-facts").contains("60 × 10"));

        type("#sprite-columns", "6");
        click("#sprite-tab-clips");
        dragOnSheet(45, 5, 15, 5, MouseButton.PRIMARY);
        type("#clip-times", "0.5, 0.1");
        dragOnSheet(45, 5, 45, 5, MouseButton.SECONDARY);
        click("#sprite-place");
        shortcut(KeyCode.S);
        await(() -> !level().isModified());

        Level saved = Ledge.load(project.resolve("levels/one.json"));
        Sprite walker = saved.definitions().sprites().get("walker");
        assertThat(walker.image().path())
                .isEqualTo(project.resolve("assets/walker.png"))
                .exists();
        assertThat(walker.clip("idle")).isEqualTo(new Clip(List.of(3, 2, 1), 8, true, List.of(0.1), 0));
        assertThat(saved.objects().map(BuiltIns.catalog(saved)::box).map(Box::width))
                .contains(10.0);
    }

    @Test
    void imagesDroppedOnTheLevelArePlacedInOneStepAndOtherFilesAreNamed() throws IOException {
        List<File> dropped = List.of(
                Fixtures.png(home.resolve("rock.png"), 32, 32, 0x808080).toFile(),
                Fixtures.write(home.resolve("notes.png"), "not a picture").toFile());
        Node source = robot.lookup("#sprite-facts").query();
        Point2D target = stage.getScene().getRoot().screenToLocal(screen(400, 304));
        // Monocle fails at the end of a real drag, so this one only lends its board and never starts.
        source.setOnDragDetected(event -> {
            Dragboard board = source.startDragAndDrop(TransferMode.COPY);
            board.setContent(Map.of(DataFormat.FILES, dropped));
            Event.fireEvent(
                    stage.getScene(),
                    new DragEvent(
                            DragEvent.DRAG_DROPPED,
                            board,
                            target.getX(),
                            target.getY(),
                            0,
                            0,
                            TransferMode.COPY,
                            null,
                            null,
                            null));
            board.clear();
        });

        drag(middle(source), screen(400, 304), MouseButton.PRIMARY);
        await(() -> objects().size() == 2);

        assertThat(box(selected().get(0))).isEqualTo(new Box(384, 288, 32, 32));
        assertThat(text(".notices")).contains("notes.png", "is not a PNG, JPEG or GIF");
        assertThat(level().undoLabels()).containsExactly("Add sprite");
    }

    @Test
    void collisionBoxOriginAndBorderAreDraggedOneUndoStepEach() {
        click("#sprite-tab-box");
        dragOnSheet(0, 0, 3, 5, MouseButton.PRIMARY);
        dragOnSheet(8, 8, 4, 16, MouseButton.PRIMARY);
        click("#sprite-tab-fit");
        dragOnSheet(16, 8, 12, 8, MouseButton.PRIMARY);

        assertThat(sprite("bat").collision()).isEqualTo(new Sprite.Border(3, 0, 5, 0));
        assertThat(Sprite.ORIGIN.get(sprite("bat").props())).isEqualTo(new Vec(0.25, 1));
        assertThat(sprite("bat").border()).isEqualTo(new Sprite.Border(0, 4, 0, 0));
        assertThat(sprite("bat").wrapX()).isEqualTo(Sprite.Wrap.STRETCH);
        IntStream.range(0, 3).forEach(step -> shortcut(KeyCode.Z));
        assertThat(level().isModified()).isFalse();
    }

    @Test
    void pixelSpriteIsDrawnInSwatchesFrameByFrame() {
        click("#sprite-new");
        type("#pixels-width", "4");
        type("#pixels-height", "3");

        dragOnSheet(0.5, 0.5, 3.5, 0.5, MouseButton.PRIMARY);
        dragOnSheet(1.5, 0.5, 1.5, 0.5, MouseButton.SECONDARY);
        click(reveal("#frame-copy"));
        click(reveal("#pixel-fill"));
        dragOnSheet(0.5, 5.5, 0.5, 5.5, MouseButton.PRIMARY);

        assertThat(Sprite.COLORS.get(sprite("sprite").props())).startsWith("@leaf");
        assertThat(sprite("sprite").pixels().rows()).containsExactly("0.00", "....", "....", "0000", "0000", "0000");
        shortcut(KeyCode.Z);
        assertThat(sprite("sprite").pixels().rows()).endsWith("0.00", "....", "....");
    }

    @Test
    void clipOfALongStripIsPickedOnRowsOfFrames() {
        type("#sprite-columns", "8");
        click("#sprite-tab-clips");

        dragOnSheet(28, 8, 12, 24, MouseButton.PRIMARY);

        assertThat(sprite("bat").clip("idle").frames()).containsExactly(3, 4, 5);
    }

    @Test
    void renamingReachesALevelThatWasNotOpen() {
        click("#sprite-tab-box");
        click("#sprite-more");
        click("#sprite-rename");
        await(() -> stage.getScene().getFocusOwner() instanceof TextInputControl name
                && name.getSelectedText().equals("bat"));
        type("#sprite-name", "moth");
        await(() -> window.workspace().levels().size() == 2);

        assertThat(window.workspace().levels())
                .allSatisfy(open -> assertThat(ObjectProperties.SPRITE.get(
                                open.level().object("a").props()))
                        .isEqualTo("moth"));
        shortcut(KeyCode.Z);
        assertThat(window.workspace().levels()).noneMatch(OpenLevel::isModified);
    }

    @Test
    void imageIsShownAgainWhenItsFileChanges() throws IOException {
        Fixtures.png(project.resolve("assets/bat.png"), 64, 24, 0x0000ff);

        await(() -> text("#sprite-facts").contains("16 × 24"));

        await(() -> {
            Vec at = view().toSurface(new Vec(120, 120));
            return robot.lookup("#viewport")
                            .query()
                            .snapshot(null, null)
                            .getPixelReader()
                            .getColor((int) at.x(), (int) at.y())
                            .getBlue()
                    > 0.8;
        });
        assertThat(level().isModified()).isFalse();
    }

    private Sprite sprite(String name) {
        return level().catalog().sprite(name);
    }

    private void type(String line, String text) {
        click(reveal(line + " .text-field"));
        enter(text);
    }

    /** Scrolls the panel's fields until a node is in view. */
    private Node reveal(String query) {
        Node node = read(() -> robot.lookup(query).query());
        robot.interact(() -> {
            ScrollPane fields = robot.lookup("#sprites .scroll-pane").queryAs(ScrollPane.class);
            Node content = fields.getContent();
            fields.setVvalue(content.sceneToLocal(node.localToScene(0, 0)).getY()
                    / content.getLayoutBounds().getHeight());
        });
        settle();
        return node;
    }

    private void dragOnSheet(double fromX, double fromY, double toX, double toY, MouseButton button) {
        drag(onSheet(fromX, fromY), onSheet(toX, toY), button);
    }

    private Point2D onSheet(double x, double y) {
        return read(() -> {
            SheetView sheet = robot.lookup("#sprite-sheet").queryAs(SheetView.class);
            Vec at = sheet.view().toSurface(new Vec(x, y));
            return sheet.localToScreen(at.x(), at.y());
        });
    }
}
