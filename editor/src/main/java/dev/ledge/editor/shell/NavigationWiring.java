package dev.ledge.editor.shell;

import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.minimap.MinimapPanel;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Puts the ways of getting around in the window: the Project panel, the minimap, tabs, the palette and the welcome page. */
final class NavigationWiring {
    private final Workbench bench;
    private final Lazy<MinimapPanel> minimap = new Lazy<>(this::buildMinimap);
    private final Lazy<CommandPalette> palette = new Lazy<>(this::buildPalette);
    private final StackPane root;
    private final WelcomePage welcome;
    private final Centre centre;
    private final List<DockPanel> panels;

    /** Registers the actions; {@code others} are the panels that have been made so far, and the palette will lie on {@code root}. */
    NavigationWiring(
            Workbench bench, UserFolders folders, SpriteWiring sprites, List<DockPanel> others, StackPane root) {
        this.bench = bench;
        Actions actions = bench.actions();
        this.root = root;
        ImageUse images = new ImageUse(bench, sprites);
        panels = List.of(
                new ProjectActions(bench, folders.settings().resolve("deleted"), images).install(),
                new DockPanel("minimap", "Minimap", Feather.NAVIGATION, minimap, Home.BOTTOM));

        LevelTabs tabs = new LevelTabs(bench.workspace(), level -> {
            bench.inspector().finishTyping();
            bench.files().close(level);
        });
        new TabActions(bench, tabs).register();
        welcome = new WelcomePage(bench);
        // So that it does not flash by while the first level is being opened.
        welcome.getContent().setVisible(false);
        centre = new Centre(bench, tabs, welcome);
        actions.add("welcome", "Welcome Page", welcome::show)
                .icon(Feather.HOME)
                .when(() -> !bench.preview().playingProperty().get());
        actions.add("command-palette", "Command Palette…", () -> palette.get().open(""))
                .icon(Feather.SEARCH)
                .keys("Shortcut+K", "Shortcut+Shift+P")
                .unlisted();
        actions.add("go-to-level", "Go to Level…", () -> palette.get().open(Choice.Sort.LEVEL.sign))
                .keys("Shortcut+P");

        FocusRing ring = new FocusRing(Stream.concat(
                        Stream.<Lazy<? extends Node>>of(Lazy.of(centre)),
                        Stream.concat(others.stream(), panels.stream())
                                .sorted(Comparator.comparing(DockPanel::home))
                                .map(DockPanel::content))
                .toList());
        actions.add("next-panel", "Keys to the Next Panel", () -> ring.turn(1)).keys("F6");
        actions.add("previous-panel", "Keys to the Previous Panel", () -> ring.turn(-1))
                .keys("Shift+F6");

        showProgress();
    }

    List<DockPanel> panels() {
        return panels;
    }

    Node centre() {
        return centre;
    }

    /** Lets the welcome page show from now on. */
    void releaseWelcome() {
        welcome.getContent().setVisible(true);
    }

    void imagesChanged() {
        minimap.ifBuilt().ifPresent(MinimapPanel::redraw);
    }

    private MinimapPanel buildMinimap() {
        MinimapPanel built = new MinimapPanel(bench.workspace(), bench.viewport(), bench.background());
        bench.actions().offerMenu(built, "zoom-in", "zoom-out", "zoom-reset", "zoom-fit");
        return built;
    }

    private CommandPalette buildPalette() {
        CommandPalette built = new CommandPalette(bench);
        root.getChildren().add(built);
        // Its field needs a skin before it can be given the keys and a caret.
        built.applyCss();
        return built;
    }

    private void showProgress() {
        ProgressStatus status = new ProgressStatus();
        Runnable update = () -> status.show(bench.disk()
                .progressProperty()
                .get()
                .or(() -> Optional.of(new DiskWork.Progress("Checking the level", -1))
                        .filter(unused -> bench.problems().checkingProperty().get())));
        bench.problems().checkingProperty().subscribe(update);
        bench.disk().progressProperty().subscribe(update);
        bench.actions().bars().addToStatusBar(status);
    }
}
