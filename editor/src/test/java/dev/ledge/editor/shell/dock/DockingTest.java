package dev.ledge.editor.shell.dock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ledge.editor.shell.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class DockingTest {
    private final FxRobot robot = new FxRobot();
    private final List<Scene> prepared = new ArrayList<>();
    private Stage stage;
    private Region centre;
    private Docking docking;

    @BeforeEach
    void open() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        start("");
    }

    @AfterEach
    void close() throws Throwable {
        stop();
        WaitForAsyncUtils.checkException();
    }

    @Test
    void centreTakesAllGrowthAndPanelsRecoverFromASmallWindow() {
        double before = centre.getWidth();

        act(() -> stage.setWidth(500));
        act(() -> stage.setWidth(1300));

        assertThat(centre.getWidth()).isEqualTo(before + 200);
        assertThat(bounds("#outliner").getWidth()).isEqualTo(230);
    }

    @Test
    void clickingATabSelectsItAndNeitherCollapsesNorTakesTheFocus() {
        act(centre::requestFocus);

        click("#dock-tab-history");
        click("#dock-tab-history");

        assertThat(isShown("#history")).isTrue();
        assertThat(isShown("#problems")).isFalse();
        assertThat(stage.getScene().getFocusOwner()).isSameAs(centre);
    }

    @Test
    void focusOnATabMovesWithTheSelection() {
        Node first = robot.lookup("#dock-tab-problems").query();
        act(first::requestFocus);

        click("#dock-tab-history");

        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("dock-tab-history");
    }

    @Test
    void panelKeepsTheFocusWhenItsGroupLosesATab() {
        Node problems = robot.lookup("#problems").query();
        act(problems::requestFocus);

        act(() -> docking.close("history"));

        assertThat(stage.getScene().getFocusOwner()).isSameAs(problems);
    }

    @Test
    void deleteKeyOnATabLeavesThePanelOpen() {
        Node tab = robot.lookup("#dock-tab-outliner").query();

        act(() -> tab.fireEvent(key(KeyCode.DELETE)));

        assertThat(docking.openProperty("outliner").get()).isTrue();
    }

    @Test
    void tabDroppedOnAPanelJoinsIt() {
        Bounds place = bounds("#outliner");

        drag(middle("#dock-tab-inspector"), middle("#outliner"));

        assertThat(bounds("#inspector")).isEqualTo(place);
    }

    @Test
    void tabDroppedNearTheCentresEdgeSplitsIt() {
        drag(
                middle("#dock-tab-library"),
                new Point2D(bounds("#centre").getMaxX() - 30, middle("#centre").getY()));

        assertThat(bounds("#library").getMinX()).isEqualTo(bounds("#centre").getMaxX() + Arrangement.GAP);
    }

    @Test
    void tabDraggedAlongItsStripChangesTheOrder() {
        drag(middle("#dock-tab-history"), middle("#dock-tab-problems").subtract(25, 0));

        assertThat(middle("#dock-tab-history").getX())
                .isLessThan(middle("#dock-tab-problems").getX());
    }

    @Test
    void dividerFollowsTheMouse() {
        Point2D divider = new Point2D(
                bounds("#outliner").getMaxX() + 2, middle("#outliner").getY());

        drag(divider, divider.add(70, 0));

        assertThat(bounds("#outliner").getWidth()).isEqualTo(300);
    }

    @Test
    void tabDraggedOutFloatsAndDraggedBackDocks() {
        Stage window = floatInspector();

        assertThat(window.getOwner()).isSameAs(stage);
        assertThat(window.getTitle()).isEqualTo("INSPECTOR");
        assertThat(prepared).containsExactly(window.getScene());
        assertThat(window.getScene().getStylesheets()).contains(Docking.stylesheet());

        drag(middle("#dock-tab-inspector"), middle("#outliner"));

        assertThat(window.isShowing()).isFalse();
        assertThat(windowOf("#inspector")).isSameAs(stage);
    }

    @Test
    void closingAFloatingWindowClosesItsPanelUntilShownThereAgain() {
        Stage window = floatInspector();
        Bounds place = bounds("#inspector");

        act(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(docking.openProperty("inspector").get()).isFalse();
        assertThat(window.isShowing()).isFalse();

        act(() -> docking.show("inspector"));
        assertThat(docking.openProperty("inspector").get()).isTrue();
        assertThat(bounds("#inspector")).isEqualTo(place);
    }

    @Test
    void closeButtonGivesThePanelsRoomToTheCentre() {
        double before = centre.getWidth();

        click("#dock-tab-inspector .close-button");

        assertThat(docking.openProperty("inspector").get()).isFalse();
        assertThat(centre.getWidth()).isEqualTo(before + 290 + Arrangement.GAP);
    }

    @Test
    void menuCollapsesAPanelAndAClickOnItsTabExpandsIt() {
        Bounds place = bounds("#inspector");

        choose("inspector", "Collapse");
        assertThat(isShown("#inspector")).isFalse();

        click("#dock-tab-inspector");
        assertThat(bounds("#inspector")).isEqualTo(place);
    }

    @Test
    void menuFloatsAPanelAndDocksItWhereItWas() {
        String before = docking.save();

        choose("library", "Float");
        assertThat(windowOf("#library")).isNotSameAs(stage);

        choose("library", "Dock");
        assertThat(docking.save()).isEqualTo(before);
    }

    @Test
    void layoutSurvivesARestart() {
        Stage window = floatInspector();
        act(() -> window.setY(123));
        choose("outliner", "Collapse");
        act(() -> docking.close("library"));
        act(() -> docking.show("history"));
        List<Bounds> before = List.of(bounds("#centre"), bounds("#inspector"), bounds("#history"));
        stop();
        String saved = docking.save();

        start(saved);

        assertThat(List.of(bounds("#centre"), bounds("#inspector"), bounds("#history")))
                .isEqualTo(before);
        assertThat(docking.openProperty("library").get()).isFalse();
        assertThat(docking.save()).isEqualTo(saved);
    }

    @Test
    void resetAndDamagedTextBothGiveTheDefaultLayout() {
        String standard = docking.save();
        Stage window = floatInspector();

        act(docking::reset);
        assertThat(window.isShowing()).isFalse();
        assertThat(docking.save()).isEqualTo(standard);

        act(() -> docking.close("library"));
        act(() -> assertThat(docking.restore("{\"version\": 1")).isFalse());
        assertThat(docking.save()).isEqualTo(standard);
    }

    @Test
    void unknownIdIsNamedInTheError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> docking.show("outlinr"))
                .withMessageContaining("outlinr");
    }

    private void start(String saved) {
        act(() -> {
            Theme.DARK.use();
            stage = new Stage();
            centre = new Region();
            centre.setId("centre");
            docking = new Docking(stage, centre, SamplePanels.all(), prepared::add);
            docking.restore(saved);
            stage.setScene(new Scene(docking.root()));
            stage.getScene().getStylesheets().add(Docking.stylesheet());
            ScreenFit.place(stage, new Rectangle2D(0, 0, 1100, 700));
            stage.show();
        });
    }

    private void stop() {
        act(() -> {
            stage.close();
            docking.dispose();
        });
    }

    private Stage floatInspector() {
        drag(middle("#dock-tab-inspector"), new Point2D(1250, 200));
        return (Stage) windowOf("#inspector");
    }

    /** Monocle has no gesture for a context menu, so the request is sent directly. */
    private void choose(String id, String text) {
        Node tab = robot.lookup("#dock-tab-" + id).query();
        act(() -> tab.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 400, 300, false, null)));
        click(text);
    }

    private void click(String query) {
        robot.clickOn(middle(query));
        act(() -> {});
    }

    private void drag(Point2D from, Point2D to) {
        robot.drag(from, MouseButton.PRIMARY).dropTo(to);
        act(() -> {});
    }

    /** Lays out afterwards, so that no test depends on when the next pulse comes. */
    private void act(Runnable action) {
        robot.interact(action);
        robot.interact(() -> List.copyOf(Window.getWindows())
                .forEach(window -> window.getScene().snapshot(new WritableImage(1, 1))));
    }

    private boolean isShown(String query) {
        return robot.lookup(query).tryQuery().isPresent();
    }

    private Window windowOf(String query) {
        return robot.lookup(query).query().getScene().getWindow();
    }

    private Bounds bounds(String query) {
        Node node = robot.lookup(query).query();
        Point2D corner = node.localToScreen(0, 0);
        Bounds size = node.getLayoutBounds();
        return new BoundingBox(Math.rint(corner.getX()), Math.rint(corner.getY()), size.getWidth(), size.getHeight());
    }

    private Point2D middle(String query) {
        return new Point2D(bounds(query).getCenterX(), bounds(query).getCenterY());
    }

    private static KeyEvent key(KeyCode code) {
        return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false);
    }
}
