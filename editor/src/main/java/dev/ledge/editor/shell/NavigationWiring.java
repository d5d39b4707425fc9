package dev.ledge.editor.shell;

import dev.ledge.editor.panels.minimap.MinimapPanel;
import dev.ledge.editor.panels.sprites.SpritesPanel;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Home;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Puts the ways of getting around in the window: the Project panel, the minimap, tabs, the palette and the welcome page. */
final class NavigationWiring {
    private final Workbench bench;
    private final MinimapPanel minimap;
    private final CommandPalette palette;
    private final WelcomePage welcome;
    private final Centre centre;
    private final List<DockPanel> panels;

    /** Registers the actions; {@code others} are the panels that have been made so far. */
    NavigationWiring(Workbench bench, UserFolders folders, List<DockPanel> others) {
        this.bench = bench;
        Actions actions = bench.actions();
        minimap = new MinimapPanel(bench.workspace(), bench.viewport(), bench.background());
        palette = new CommandPalette(bench);
        ImageUse images = new ImageUse(
                bench,
                others.stream()
                        .map(DockPanel::content)
                        .filter(SpritesPanel.class::isInstance)
                        .map(SpritesPanel.class::cast)
                        .findFirst()
                        .orElseThrow());
        panels = List.of(
                new ProjectActions(bench, folders.settings().resolve("deleted"), images).install(),
                new DockPanel("minimap", "Minimap", Feather.NAVIGATION, minimap, Home.BOTTOM));

        LevelTabs tabs = new LevelTabs(bench.workspace(), level -> {
            bench.inspector().finishTyping();
            bench.files().close(level);
        });
        new TabActions(bench, tabs).register();
        welcome = new WelcomePage(bench);
        centre = new Centre(bench, tabs, welcome);
        actions.add("welcome", "Welcome Page", welcome::show)
                .icon(Feather.HOME)
                .when(() -> !bench.preview().playingProperty().get());
        actions.add("command-palette", "Command Palette…", () -> palette.open(""))
                .icon(Feather.SEARCH)
                .keys("Shortcut+K", "Shortcut+Shift+P")
                .unlisted();
        actions.add("go-to-level", "Go to Level…", () -> palette.open(Choice.Sort.LEVEL.sign))
                .keys("Shortcut+P");

        FocusRing ring = new FocusRing(Stream.concat(
                        Stream.of(centre),
                        Stream.concat(others.stream(), panels.stream())
                                .sorted(Comparator.comparing(DockPanel::home))
                                .map(DockPanel::content))
                .toList());
        actions.add("next-panel", "Keys to the Next Panel", () -> ring.turn(1)).keys("F6");
        actions.add("previous-panel", "Keys to the Previous Panel", () -> ring.turn(-1))
                .keys("Shift+F6");
        actions.offerMenu(minimap, "zoom-in", "zoom-out", "zoom-reset", "zoom-fit");
        showProgress();
    }

    List<DockPanel> panels() {
        return panels;
    }

    Node centre() {
        return centre;
    }

    /** What goes over the whole window. */
    Node overlay() {
        return palette;
    }

    /** Keeps the welcome page blank, so that it does not flash by while the first level is being opened. */
    void holdWelcome(boolean held) {
        welcome.getContent().setVisible(!held);
    }

    void imagesChanged() {
        minimap.redraw();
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
