package dev.ledge.editor.shell;

import static java.util.Objects.requireNonNull;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.history.HistoryPanel;
import dev.ledge.editor.panels.inspector.InspectorPanel;
import dev.ledge.editor.panels.inspector.JoinedEdit;
import dev.ledge.editor.panels.library.LibraryPanel;
import dev.ledge.editor.panels.outliner.OutlinerPanel;
import dev.ledge.editor.panels.problems.ProblemsPanel;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Docking;
import dev.ledge.editor.shell.dock.Home;
import dev.ledge.editor.shell.dock.WindowPlacement;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.assets.Assets;
import dev.ledge.runtime.fx.Display;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Puts the editor together in a window. */
public final class EditorWindow {
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;

    private final Stage stage;
    private final StackPane root = new StackPane();
    private final Preferences preferences;
    // Checks wait for images, so the two must not share threads.
    private final ExecutorService imageThread = Executors.newSingleThreadExecutor(DiskWork.daemons("Ledge images"));
    private final ExecutorService background = Executors.newCachedThreadPool(DiskWork.daemons("Ledge background"));
    private final Workspace workspace = new Workspace(() -> new Assets(imageThread, this::imageArrived));
    private final Toolbox toolbox = new Toolbox();
    private final Viewport viewport = new Viewport(workspace, toolbox);
    private final Preview preview = new Preview(workspace, background);
    private final Notices notices = new Notices(workspace);
    private final DiskWork disk = new DiskWork(notices);
    private final InspectorPanel inspector = new InspectorPanel(workspace);
    private final LibraryPanel library = new LibraryPanel(workspace, toolbox);
    private final ProblemsPanel problems = new ProblemsPanel(workspace, background, viewport::revealSelection);
    private final Actions actions = new Actions(inspector::finishTyping);
    private final AtomicBoolean redrawDue = new AtomicBoolean();
    private final BooleanProperty darkTheme = new SimpleBooleanProperty();
    private final FileActions files;
    private final SafetyWiring safety;
    private final OutlinerPanel outliner;
    private final NavigationWiring navigation;
    private final Docking docking;
    private final WindowPlacement placement;

    /** Hands in the jobs that open the first levels. What comes {@code then} must wait for a later event. */
    private interface FirstLevels {
        void open(FileActions files, Runnable then);
    }

    /** Builds the editor in a stage, as it was left, without showing it. */
    public EditorWindow(Stage stage, UserFolders folders, FileDialogs fileDialogs) {
        this(
                stage,
                folders,
                fileDialogs,
                new Preferences(folders.settings()),
                (files, then) -> Platform.runLater(then));
    }

    private EditorWindow(
            Stage stage, UserFolders folders, FileDialogs fileDialogs, Preferences preferences, FirstLevels first) {
        this.stage = stage;
        this.preferences = preferences;
        linkSettings();
        JoinedEdit.serve(stage, workspace);
        Dialogs dialogs = new Dialogs(stage);
        files = new FileActions(workspace, disk, notices, preferences, fileDialogs, dialogs, folders);
        // They are read while the rest is built.
        first.open(files, this::releaseWelcome);
        files.register(actions);
        actions.add("quit", "Quit", this::quit).keys("Shortcut+Q");
        EditActions edits = new EditActions(actions, workspace, toolbox, viewport, preview, notices);
        edits.register();
        edits.installContextMenu();
        ViewActions views = new ViewActions(actions, workspace, preview);
        views.registerViewport(viewport, toolbox);
        views.registerPlay();
        actions.add("shortcuts", "Keys and Mouse", () -> dialogs.showShortcuts(actions))
                .keys("F1");
        actions.add("about", "About Ledge", dialogs::showAbout);

        outliner = new OutlinerPanel(workspace, viewport::revealSelection, edits.objectMenu(), background);
        registerOutliner();
        Workbench bench = new Workbench(
                stage,
                workspace,
                actions,
                toolbox,
                viewport,
                preview,
                inspector,
                notices,
                disk,
                fileDialogs,
                background,
                problems,
                library,
                files,
                dialogs,
                preferences);
        safety = new SafetyWiring(bench, folders);
        SpriteWiring sprites = new SpriteWiring(bench);
        List<DockPanel> panels = installPanels(bench, sprites);
        SceneExportActions.install(bench, folders.projects());
        files.onForeign(ImportWiring.install(bench, folders.projects()));
        navigation = new NavigationWiring(bench, folders, sprites, panels, root);
        panels.addAll(navigation.panels());
        docking = new Docking(stage, navigation.centre(), panels, this::prepare);
        views.registerWindow(docking, panels, darkTheme);
        actions.get("show-minimap").keys("M");

        registerPreferences(bench);
        actions.refresh();
        docking.restore(preferences.layout());
        placement = new WindowPlacement(stage);
        placement.restore(preferences.get(Preferences.WINDOW));
        setUpStage(WindowFrame.load(actions, docking.root()));
    }

    /** Opens the editor on a file, or else where the user left off. Call on the JavaFX thread. */
    static EditorWindow start(UserFolders folders, Preferences preferences, @Nullable Path file) {
        Stage stage = new Stage();
        EditorWindow window = new EditorWindow(
                stage, folders, new SystemDialogs(stage), preferences, (files, then) -> files.begin(file, then));
        Thread.setDefaultUncaughtExceptionHandler(window.safety::reportUnexpected);
        // After the levels that have been read by now, so that the window is not first laid out and drawn empty.
        Platform.runLater(stage::show);
        return window;
    }

    /** Opens the levels that were open last time, or the sample. */
    void resume() {
        files.begin(null, () -> {});
    }

    SafetyWiring safety() {
        return safety;
    }

    Actions actions() {
        return actions;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Waits until everything that was being written is on the disk. Call off the JavaFX thread, once the window has closed. */
    public void finishWriting() throws InterruptedException {
        disk.finish();
        safety.finish();
    }

    private List<DockPanel> installPanels(Workbench bench, SpriteWiring sprites) {
        Lazy<HistoryPanel> history = new Lazy<>(() -> {
            HistoryPanel built = new HistoryPanel(workspace);
            actions.offerMenu(built, "undo", "redo");
            return built;
        });
        DockPanel problemsPanel = new DockPanel("problems", "Problems", Feather.ALERT_CIRCLE, problems, Home.BOTTOM);
        List<DockPanel> panels = new ArrayList<>(List.of(
                new DockPanel("outliner", "Outliner", Feather.LAYERS, outliner, Home.LEFT_TOP),
                new DockPanel("library", "Library", Feather.GRID, library, Home.LEFT_BOTTOM),
                new DockPanel("inspector", "Inspector", Feather.SLIDERS, inspector, Home.RIGHT),
                problemsPanel,
                new DockPanel("history", "History", Feather.CLOCK, history, Home.BOTTOM)));

        // First among the tabs of its home.
        panels.addAll(panels.indexOf(problemsPanel), TimelineWiring.install(bench));
        panels.addAll(PaletteWiring.install(bench));
        panels.addAll(sprites.install());
        panels.addAll(PhysicsWiring.install(bench));
        panels.addAll(TileWiring.install(bench));
        panels.addAll(ObjectWiring.install(bench));
        panels.addAll(KindWiring.install(bench));
        panels.addAll(LiveWiring.install(bench));
        panels.addAll(ReachWiring.install(bench));
        panels.addAll(SoundWiring.install(bench));
        panels.addAll(RuleWiring.install(bench));
        return panels;
    }

    private void releaseWelcome() {
        navigation.releaseWelcome();
    }

    private void registerOutliner() {
        actions.add("find", "Find in the Level", () -> {
                    actions.showPanel("outliner");
                    outliner.find();
                })
                .keys("Shortcut+F")
                .when(() -> workspace.current().isPresent());
        actions.add("rename", "Rename", () -> {
                    actions.showPanel("outliner");
                    outliner.rename();
                })
                .keys("F2")
                .when(() -> workspace
                        .current()
                        .map(OpenLevel::selection)
                        .filter(picked ->
                                picked.layer() != null || picked.objects().size() == 1)
                        .isPresent());
    }

    /** Comes after every other action, since it gives them the designer's own shortcuts. */
    private void registerPreferences(Workbench bench) {
        Consumer<Boolean> show = onShortcuts ->
                new PreferencesWindow(bench, new Keymap(actions, preferences), darkTheme).show(onShortcuts);
        actions.add("preferences", "Preferences…", () -> show.accept(false))
                .icon(Feather.SETTINGS)
                .keys("Shortcut+Comma");
        actions.add("change-shortcuts", "Change Shortcuts…", () -> show.accept(true));

        new Keymap(actions, preferences).restore();
    }

    private void linkSettings() {
        preferences.link(Preferences.DARK_THEME, darkTheme);
        preferences.link(Preferences.SHOW_GRID, toolbox.showGridProperty());
        preferences.link(Preferences.SNAP_TO_GRID, toolbox.snapToGridProperty());
        preferences.link(Preferences.SHOW_RULERS, toolbox.showRulersProperty());
        preferences.link(Preferences.SNAP_TO_OBJECTS, toolbox.snapToObjectsProperty());
        preferences.link(Preferences.ANIMATE_TILES, viewport.animateTilesProperty());
        toolbox.gridSizeProperty().set(preferences.get(Preferences.GRID_SIZE));
        darkTheme.subscribe(dark -> Theme.of(dark).use());
        darkTheme.addListener((property, was, is) -> preferences.save(disk));
    }

    private void setUpStage(WindowFrame frame) {
        frame.linkGridSize(toolbox.gridSizeProperty());
        frame.linkStatus(workspace, toolbox, viewport, preview);
        frame.linkProblems(problems.problems(), () -> docking.show("problems"));
        Runnable follow = () -> {
            actions.refresh();
            frame.showRecent(preferences.recent(), files::open);
            stage.setTitle(Display.title(workspace
                            .current()
                            .map(level -> level.title() + (level.isModified() ? LevelTabs.UNSAVED_MARK : "") + " — ")
                            .orElse("")
                    + "Ledge"));
        };
        workspace.onChange(follow);
        follow.run();
        toolbox.toolProperty().subscribe(actions::refresh);
        preview.playingProperty().subscribe(playing -> {
            actions.refresh();
            if (playing) {
                notices.clear();
                // Play may have been asked for in a floating panel, which would keep the game's keys.
                stage.requestFocus();
            }
        });
        // Taking up a kind moves the keys to the viewport, where Space pans and Esc puts it down.
        toolbox.toolProperty().addListener((property, was, is) -> viewport.requestFocus());

        // At its size from the start, so that the first frame is not laid out for a smaller window.
        Scene scene = new Scene(root, stage.getWidth(), stage.getHeight());
        scene.getStylesheets().add(Docking.stylesheet());
        prepare(scene);
        // Only now, or every node would be styled again for each stylesheet.
        root.getChildren().add(frame.root());
        stage.setScene(scene);
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.getIcons().setAll(Desktop.icons());
        stage.setOnCloseRequest(event -> {
            event.consume();
            actions.run("quit");
        });
    }

    private void prepare(Scene scene) {
        scene.getStylesheets()
                .add(requireNonNull(EditorWindow.class.getResource("editor.css"))
                        .toExternalForm());
        actions.installShortcuts(scene);
    }

    /** Images come in dozens, and those that come together share one drawing. Any thread may call this. */
    private void imageArrived() {
        if (!redrawDue.getAndSet(true)) {
            Platform.runLater(this::imagesChanged);
        }
    }

    private void imagesChanged() {
        redrawDue.set(false);
        viewport.redraw();
        library.redraw();
        outliner.redraw();
        navigation.imagesChanged();
        problems.recheck();
    }

    private void quit() {
        // The level in front goes last, so that it is in front again next time.
        List<OpenLevel> levels = workspace.levels().stream()
                .sorted(Comparator.comparing(level -> workspace.current().equals(Optional.of(level))))
                .toList();
        files.afterSettling(levels, () -> {
            preferences.setOpen(
                    levels.stream().flatMap(level -> level.file().stream()).toList());
            preferences.set(Preferences.GRID_SIZE, toolbox.gridSizeProperty().get());
            preferences.set(Preferences.WINDOW, placement.save());
            preferences.setLayout(docking.save());
            preferences.save(disk);
            safety.quit();
            preview.stop();
            docking.dispose();
            stage.hide();
        });
    }
}
