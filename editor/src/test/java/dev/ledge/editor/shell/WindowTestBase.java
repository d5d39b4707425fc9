package dev.ledge.editor.shell;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.audio.Jukebox;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.LevelObject;
import dev.ledge.runtime.render.View;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.KeyboardRobot;
import org.testfx.robot.MouseRobot;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** Runs the real window for each test, and works it with the mouse and keys. Positions are in level pixels. */
abstract class WindowTestBase {
    private static final int PATIENCE_SECONDS = 30;
    private static final int DRAG_STEPS = 8;
    private static final int EVENT_ROUNDS = 8;

    final FxRobot robot = new FxRobot();
    final ChosenFiles files = new ChosenFiles();

    @TempDir
    Path home;

    Stage stage;
    EditorWindow window;

    @BeforeEach
    void launch() throws TimeoutException, IOException {
        // The search for goals would run beside every test; its own tests turn it on.
        Path preferences = Files.createDirectories(home.resolve("settings")).resolve("preferences.json");
        if (!Files.exists(preferences)) {
            Files.writeString(preferences, "{\"checkReach\": false}");
        }
        FxToolkit.registerPrimaryStage();
        robot.interact(() -> {
            stage = new Stage();
            window =
                    new EditorWindow(stage, new UserFolders(home.resolve("settings"), home.resolve("projects")), files);
            stage.show();
        });
        settle();
    }

    @AfterEach
    void close() throws Throwable {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        robot.interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        window.finishWriting();
        WaitForAsyncUtils.checkException();
    }

    /** JavaFX reads the clipboard from a drag's board until that drag ends, which one that a test has faked never does. */
    @AfterEach
    void endDrag() throws ReflectiveOperationException {
        Method release = Class.forName("com.sun.javafx.tk.quantum.QuantumClipboard")
                .getDeclaredMethod("releaseCurrentDragboard");
        release.setAccessible(true);
        release.invoke(null);
    }

    /** Chooses an item of the menu bar, however deep it lies. A submenu opens only after a delay, which a test must not wait on. */
    void chooseFromMenu(String item) {
        robot.interact(() -> robot.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(WindowTestBase::itemsIn)
                .filter(one -> item.equals("#" + one.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    private static Stream<MenuItem> itemsIn(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowTestBase::itemsIn) : Stream.of(item);
    }

    /** Makes a new level at actual size, with its top left corner in view. */
    void newLevel() {
        shortcut(KeyCode.N);
        shortcut(KeyCode.DIGIT0);
        robot.interact(() -> robot.lookup(".viewport-frame > .scroll-bar")
                .queryAllAs(ScrollBar.class)
                .forEach(bar -> bar.setValue(0)));
        settle();
    }

    void open(Path file) {
        files.answer(file);
        shortcut(KeyCode.O);
    }

    /** Places an object with its middle at a point, and goes back to selecting. */
    LevelObject place(String kind, double x, double y) {
        click("#kind-" + kind);
        click(x, y);
        press(KeyCode.S);
        return selected().get(0);
    }

    /** Waits for the status bar to count a problem, and clicks that. */
    void showProblems() {
        await(() -> shows("#status-problems"));
        click("#status-problems");
    }

    /** Turns to each page of the tab panes that a query finds. */
    void forEachPage(String query, Runnable visit) {
        for (TabPane pages : read(() -> robot.lookup(query).queryAllAs(TabPane.class))) {
            for (Tab page : List.copyOf(pages.getTabs())) {
                robot.interact(() -> pages.getSelectionModel().select(page));
                visit.run();
            }
        }
    }

    OpenLevel level() {
        return read(() -> window.workspace().current().orElseThrow());
    }

    List<LevelObject> objects() {
        return level().level().objects().toList();
    }

    List<LevelObject> selected() {
        return level().selectedObjects();
    }

    Box box(LevelObject object) {
        return level().catalog().box(level().level().object(object.id()));
    }

    View view() {
        return read(() -> robot.lookup("#viewport").queryAs(Viewport.class).view());
    }

    Point2D screen(double x, double y) {
        Vec at = view().toSurface(new Vec(x, y));
        return read(() -> robot.lookup("#viewport").query().localToScreen(at.x(), at.y()));
    }

    void click(double x, double y) {
        click(screen(x, y));
    }

    void click(String query) {
        click(read(() -> robot.lookup(query).match(NodeQueryUtils.isVisible()).query()));
    }

    void click(Node node) {
        click(middle(node));
    }

    void click(Point2D point) {
        drag(point, point, MouseButton.PRIMARY);
    }

    void hover(String query) {
        robot.robotContext()
                .getMouseRobot()
                .moveNoWait(middle(read(() -> robot.lookup(query).query())));
        settle();
    }

    Point2D middle(Node node) {
        return read(() -> node.localToScreen(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY()));
    }

    void drag(double fromX, double fromY, double toX, double toY) {
        drag(screen(fromX, fromY), screen(toX, toY), MouseButton.PRIMARY);
    }

    void drag(Point2D from, Point2D to, MouseButton button) {
        MouseRobot mouse = robot.robotContext().getMouseRobot();
        mouse.moveNoWait(from);
        drainEvents();
        mouse.pressNoWait(button);
        for (int step = 1; step <= DRAG_STEPS && !from.equals(to); step++) {
            drainEvents();
            mouse.moveNoWait(from.interpolate(to, (double) step / DRAG_STEPS));
        }
        drainEvents();
        mouse.releaseNoWait(button);
        settle();
    }

    void holding(KeyCode key, Runnable action) {
        robot.press(key);
        action.run();
        robot.release(key);
    }

    void press(KeyCode... together) {
        KeyboardRobot keyboard = robot.robotContext().getKeyboardRobot();
        for (KeyCode key : together) {
            keyboard.pressNoWait(key);
            drainEvents();
        }
        for (int i = together.length - 1; i >= 0; i--) {
            keyboard.releaseNoWait(together[i]);
            drainEvents();
        }
        settle();
    }

    void shortcut(KeyCode key) {
        press(KeyCode.SHORTCUT, key);
    }

    /** Replaces the text of the field that has the focus, and presses Enter. */
    void enter(String text) {
        shortcut(KeyCode.A);
        robot.targetWindow(stage).write(text, 0);
        press(KeyCode.ENTER);
    }

    boolean shows(String query) {
        return read(() ->
                robot.lookup(query).match(NodeQueryUtils.isVisible()).tryQuery().isPresent());
    }

    /** The text of every label in or below the nodes that a query finds. */
    String text(String query) {
        return read(() ->
                robot.lookup(query).lookup((Node node) -> node instanceof Labeled).queryAllAs(Labeled.class).stream()
                        .map(Labeled::getText)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("\n")));
    }

    <T> T read(Callable<T> value) {
        return Platform.isFxApplicationThread()
                ? WaitForAsyncUtils.waitFor(completed(value))
                : WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(value));
    }

    void await(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> read(condition::getAsBoolean));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never reached the state that was waited for", e);
        }
        settle();
    }

    /** Runs what is queued and lays out, so that no test depends on when the next pulse comes. */
    void settle() {
        drainEvents();
        read(() -> List.copyOf(Window.getWindows()).stream()
                .map(shown -> shown.getScene().snapshot(new WritableImage(1, 1)))
                .toList());
        drainEvents();
    }

    /** Waits out the queued events and those that they queue. TestFX's own wait sleeps, which would triple the run. */
    private static void drainEvents() {
        for (int i = 0; i < EVENT_ROUNDS; i++) {
            CompletableFuture.runAsync(() -> {}, Platform::runLater).join();
        }
    }

    private static <T> Future<T> completed(Callable<T> value) {
        FutureTask<T> task = new FutureTask<>(value);
        task.run();
        return task;
    }

    static {
        // Tests should neither be heard nor be told that the machine has no sound device.
        System.setProperty(Jukebox.SWITCH, "false");
    }
}
