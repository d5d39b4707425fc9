package dev.ledge.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.ObjectEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Reshaping;
import dev.ledge.editor.document.RulerGuides;
import dev.ledge.editor.document.Screens;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.ShapeEdits;
import dev.ledge.editor.viewport.CameraView;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.PathProperties;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Footprint;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.CellArea;
import dev.ledge.runtime.model.Cells;
import dev.ledge.runtime.model.ImageLayer;
import dev.ledge.runtime.model.Level;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.model.ObjectLayer;
import dev.ledge.runtime.model.Props;
import dev.ledge.runtime.model.ShapeProperties;
import dev.ledge.runtime.model.TileGrid;
import dev.ledge.runtime.model.TileLayer;
import dev.ledge.runtime.model.Tileset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ArrangingWindowTest extends WindowTestBase {
    @BeforeEach
    void begin() {
        newLevel();
    }

    private void add(String id, String kind, Box box) {
        OpenLevel level = level();
        robot.interact(() -> level.edit(
                "Add",
                before -> ObjectEdits.add(
                        before,
                        level.activeLayer().orElseThrow().id(),
                        List.of(ObjectEdits.create(level.catalog(), kind, box).withId(id)))));
    }

    /** The headless platform makes no such event of a right click. */
    private void openMenu(double x, double y) {
        Point2D at = screen(x, y);
        Node viewport = robot.lookup("#viewport").query();
        robot.interact(() -> {
            Point2D inScene = viewport.localToScene(viewport.screenToLocal(at));
            viewport.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    inScene.getX(),
                    inScene.getY(),
                    at.getX(),
                    at.getY(),
                    false,
                    null));
        });
        settle();
    }

    /** The second click of a double click, which a real one would be only if the machine were quick enough. */
    private void pressAgain(double x, double y) {
        Point2D at = screen(x, y);
        Node viewport = robot.lookup("#viewport").query();
        robot.interact(() -> {
            Point2D inScene = viewport.localToScene(viewport.screenToLocal(at));
            List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)
                    .forEach(type -> viewport.fireEvent(new MouseEvent(
                            type,
                            inScene.getX(),
                            inScene.getY(),
                            at.getX(),
                            at.getY(),
                            MouseButton.PRIMARY,
                            2,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            true,
                            null)));
        });
        settle();
    }

    private LevelObject object(String id) {
        return level().level().object(id);
    }

    private Footprint footprint(String id) {
        return Reshaping.footprint(level().catalog(), object(id));
    }

    private List<Vec> outline() {
        return ShapeEdits.outline(level().catalog(), selected().get(0))
                .orElseThrow()
                .points();
    }

    @Test
    void knobRotatesAndThenPickingAndHandlesFollowThePicture() {
        add("bar", "shape", new Box(96, 144, 192, 32));
        click(120, 160);
        drag(192, 124, 260, 162);
        assertThat(footprint("bar")).isEqualTo(new Footprint(new Vec(192, 160), new Vec(192, 32), 90));

        click(110, 160);
        assertThat(selected()).isEmpty();
        click(192, 230);
        drag(192, 256, 192, 290);
        assertThat(footprint("bar").bounds()).isEqualTo(new Box(176, 64, 32, 224));
        assertThat(level().undoLabels()).endsWith("Rotate", "Resize");
    }

    @Test
    void draggedObjectIsDrawnToAnEdgeAndToAnEqualGapOffTheGrid() {
        add("a", "shape", new Box(33, 101, 40, 40));
        add("b", "shape", new Box(100, 101, 40, 40));
        add("c", "shape", new Box(300, 200, 40, 40));
        drag(320, 220, 188, 122);

        assertThat(footprint("c").bounds()).isEqualTo(new Box(167, 101, 40, 40));
    }

    @Test
    void groupIsPickedWholeEnteredByDoubleClickAndLeftByEscape() {
        add("a", "shape", new Box(64, 64, 64, 64));
        add("b", "shape", new Box(192, 64, 64, 64));
        drag(40, 30, 300, 200);
        shortcut(KeyCode.J);
        LevelObject group = selected().get(0);
        drag(96, 96, 96, 160);
        assertThat(box(object("b")).y()).isEqualTo(128);

        pressAgain(224, 160);
        assertThat(selected()).containsExactly(object("b"));
        click(96, 160);
        assertThat(selected()).containsExactly(object("a"));
        press(KeyCode.ESCAPE);
        assertThat(level().selection().objects()).containsExactly(group.id());
        press(KeyCode.DELETE);
        assertThat(objects()).isEmpty();
    }

    @Test
    void shapeToolsDragOutARectangleAndAnEllipseWhoseCornersLetClicksThrough() {
        press(KeyCode.U);
        drag(64, 64, 258, 190);
        LevelObject rectangle = selected().get(0);
        assertThat(box(rectangle)).isEqualTo(new Box(64, 64, 192, 128));

        press(KeyCode.O);
        holding(KeyCode.SHIFT, () -> drag(96, 64, 224, 100));
        assertThat(box(selected().get(0))).isEqualTo(new Box(96, 64, 128, 128));
        click(108, 76);
        assertThat(selected()).containsExactly(rectangle);
    }

    @Test
    void polygonIsDrawnByClicksAndItsPointsEditedByMouseAndKeys() {
        press(KeyCode.G);
        List.of(new Vec(64, 192), new Vec(128, 64), new Vec(256, 192), new Vec(64, 192))
                .forEach(point -> click(point.x(), point.y()));
        press(KeyCode.ENTER);
        drag(160, 192, 160, 240);
        press(KeyCode.ENTER);
        press(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(outline()).containsExactly(new Vec(48, 192), new Vec(128, 64), new Vec(256, 192), new Vec(160, 240));

        press(KeyCode.DELETE);
        press(KeyCode.DELETE);
        assertThat(outline()).as("a polygon keeps three points").hasSize(3);
    }

    @Test
    void lineIsDraggedOutAndPickedOnlyNearItsStroke() {
        press(KeyCode.N);
        drag(64, 64, 256, 192);
        assertThat(outline()).containsExactly(new Vec(64, 64), new Vec(256, 192));

        click(220, 100);
        assertThat(selected()).isEmpty();
        click(160, 130);
        assertThat(selected()).hasSize(1);
    }

    @Test
    void textIsTypedInPlaceAsOneStepAndItsLettersAreNoShortcuts() {
        press(KeyCode.W);
        click(96, 96);
        press(KeyCode.E);
        enter("Go east");

        assertThat(ShapeProperties.TEXT.get(selected().get(0).props())).isEqualTo("Go east");
        assertThat(level().undoLabels()).containsExactly("Type text");
        press(KeyCode.ENTER);
        press(KeyCode.X);
        press(KeyCode.ESCAPE);
        assertThat(level().scene().objects()).containsExactlyElementsOf(objects());
        assertThat(level().undoLabels()).hasSize(1);
    }

    @Test
    void pathToolGivesAnObjectALoopThatCanBeCurved() {
        add("raft", "platform", new Box(64, 192, 64, 32));
        press(KeyCode.H);
        List.of(new Vec(96, 208), new Vec(160, 80), new Vec(288, 208), new Vec(96, 208))
                .forEach(point -> click(point.x(), point.y()));
        press(KeyCode.SHIFT, KeyCode.C);

        Props path = PathProperties.SECTION.in(object("raft").props());
        assertThat(PathProperties.POINTS.get(path)).containsExactly(new Vec(64, -128), new Vec(192, 0));
        assertThat(List.of(PathProperties.isClosed(path), PathProperties.CURVED.get(path)))
                .containsOnly(true);
    }

    @Test
    void guideIsDraggedOutOfARulerAttractsObjectsAndIsDraggedBack() {
        add("a", "shape", new Box(64, 64, 32, 32));
        Point2D ruler = middle(robot.lookup("#ruler-down").query());
        holding(KeyCode.SHORTCUT, () -> drag(ruler, screen(203, 150), MouseButton.PRIMARY));
        drag(80, 80, 220, 80);
        assertThat(box(object("a")).x()).isEqualTo(203);

        drag(screen(203, 200), ruler, MouseButton.PRIMARY);
        assertThat(RulerGuides.anyIn(level().level())).isFalse();
    }

    @Test
    void contextMenuSelectsWhatIsBehindAndPastesWhereItWasOpened() {
        add("back", "shape", new Box(64, 64, 32, 32));
        add("front", "shape", new Box(64, 64, 32, 32));
        openMenu(80, 80);
        click("#select-under");
        await(() -> shows("back"));
        click(read(() -> robot.lookup("back")
                .match(node -> node.getScene().getWindow() != stage)
                .<Node>query()));
        assertThat(selected()).containsExactly(object("back"));

        shortcut(KeyCode.C);
        openMenu(240, 112);
        click("#paste");
        assertThat(box(selected().get(0))).isEqualTo(new Box(224, 96, 32, 32));
    }

    @Test
    void selectedBackdropIsDraggedAndNudged() {
        OpenLevel level = level();
        ImageLayer layer = new ImageLayer("sky", ImageLayer.SPRITE.set(Props.EMPTY, "clouds"));
        robot.interact(
                () -> level.edit("Add", before -> LayerEdits.insert(before, 0, layer), Selection.ofLayer("sky")));
        drag(100, 100, 131, 148);
        press(KeyCode.RIGHT);

        assertThat(ImageLayer.OFFSET.get(level.level().layer("sky").props())).isEqualTo(new Vec(33, 48));
    }

    @Test
    void cameraViewFollowsThePlayerOrElseTheSelection() {
        OpenLevel level = level();
        robot.interact(() -> level.edit("Widen", before -> before.withProps(Level.WIDTH.set(before.props(), 4000.0))));
        add("hero", "player", new Box(2000, 300, 32, 40));
        add("coin", "coin", new Box(3000, 300, 24, 24));
        CameraView camera = new CameraView(() -> true);
        assertThat(read(() -> camera.sight(level))).isEqualTo(new Game(level.scene()).camera(1));

        robot.interact(() -> level.select(Selection.of(List.of("coin"))));
        assertThat(read(() -> camera.sight(level)).centre().x()).isEqualTo(3012);
    }

    @Test
    void shapeIsMadeRotatedAndAlignedWithNoMouse() {
        press(KeyCode.U);
        press(KeyCode.ENTER);
        press(KeyCode.Z);
        press(KeyCode.ALT, KeyCode.A);

        assertThat(footprint(selected().get(0).id()))
                .satisfies(frame ->
                        assertThat(List.of(frame.degrees(), frame.bounds().x())).containsExactly(90.0, 0.0));
    }

    @Test
    void buttonOnAScreenLayerIsCentredOnTheScreenAndRelabelledInPlace() {
        OpenLevel level = level();
        ObjectLayer screen = Screens.layer(level.level());
        robot.interact(() -> level.edit(
                "Screen",
                before -> LayerEdits.insert(before.withProps(Level.WIDTH.set(before.props(), 4000.0)), 1, screen),
                Selection.ofLayer(screen.id())));
        add("go", "button", new Box(64, 64, 128, 48));
        click(128, 88);
        press(KeyCode.ENTER);
        enter("Start");
        press(KeyCode.ALT, KeyCode.H);

        assertThat(ShapeProperties.TEXT.get(object("go").props())).isEqualTo("Start");
        assertThat(box(object("go"))).isEqualTo(new Box(level.scene().viewport().x() / 2 - 64, 64, 128, 48));
    }

    @Test
    void objectThatIsDroppedNearSolidTilesStandsOnThem() {
        OpenLevel level = level();
        Tileset rock =
                new Tileset(Props.EMPTY.with("image", "builtin:terrain.png").with("collision", "solid"), Path.of(""));
        TileLayer ground = new TileLayer(
                "rock",
                TileLayer.OFFSET.set(Props.EMPTY, new Vec(0, 5)),
                List.of("rock"),
                TileGrid.EMPTY.with(4, 6, Cells.of(0, 0)));
        robot.interact(() -> level.edit(
                "Tiles",
                before -> LayerEdits.insert(
                        before.withDefinitions(before.definitions().withTilesets(Map.of("rock", rock))), 0, ground)));
        add("box", "crate", new Box(32, 32, 32, 32));
        Box cell = ground.boxOf(new CellArea(4, 6, 1, 1));
        drag(48, 48, cell.centre().x(), cell.y() - 22);

        assertThat(box(object("box")).bottom()).isEqualTo(cell.y());
    }
}
