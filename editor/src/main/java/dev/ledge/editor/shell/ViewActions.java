package dev.ledge.editor.shell;

import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.shell.dock.DockPanel;
import dev.ledge.editor.shell.dock.Docking;
import dev.ledge.editor.tools.Toolbox;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.runtime.fx.GameView;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.kordamp.ikonli.feather.Feather;

/** The actions that change what the window shows, and never the level. */
final class ViewActions {
    private final Actions actions;
    private final Workspace workspace;
    private final Preview preview;

    ViewActions(Actions actions, Workspace workspace, Preview preview) {
        this.actions = actions;
        this.workspace = workspace;
        this.preview = preview;
    }

    void registerViewport(Viewport viewport, Toolbox toolbox) {
        BooleanSupplier editing = () -> workspace.current().isPresent()
                && !preview.gameHasKeysProperty().get();
        actions.add("zoom-in", "Zoom In", () -> viewport.zoom(true))
                .icon(Feather.ZOOM_IN)
                .keys("Shortcut+Equals", "Shortcut+Shift+Equals", "Shortcut+Plus", "Shortcut+Add")
                .when(editing);
        actions.add("zoom-out", "Zoom Out", () -> viewport.zoom(false))
                .icon(Feather.ZOOM_OUT)
                .keys("Shortcut+Minus", "Shortcut+Subtract")
                .when(editing);
        actions.add("zoom-reset", "Actual Size", () -> viewport.zoomTo(1))
                .keys("Shortcut+0", "Shortcut+Numpad 0")
                .when(editing);
        actions.add("zoom-fit", "Fit Level", viewport::fit)
                .icon(Feather.MAXIMIZE)
                .keys("Shortcut+Slash", "Shortcut+Divide")
                .when(editing);
        toggle("show-grid", "Show Grid", toolbox.showGridProperty())
                .icon(Feather.HASH)
                .keys("Shortcut+G");
        toggle("snap", "Snap to Grid", toolbox.snapToGridProperty())
                .icon(Feather.CROSSHAIR)
                .keys("Shortcut+Shift+G");
    }

    void registerPlay() {
        actions.add("play", "Play", () -> {
                    if (isPlaying()) {
                        preview.stop();
                    } else {
                        preview.play();
                    }
                })
                .keys("F5")
                .when(() -> workspace.current().isPresent())
                .shownAs(action -> {
                    action.label.set(isPlaying() ? "Stop" : "Play");
                    action.icon(isPlaying() ? Feather.SQUARE : Feather.PLAY);
                });
        actions.add("restart", "Restart", () -> preview.gameView().ifPresent(GameView::restart))
                .icon(Feather.REFRESH_CCW)
                .keys("Shortcut+Shift+R")
                .when(this::isPlaying);
    }

    void registerWindow(Docking docking, List<DockPanel> panels, BooleanProperty darkTheme) {
        toggle("dark-theme", "Dark Theme", darkTheme);
        for (DockPanel panel :
                panels.stream().sorted(Comparator.comparing(DockPanel::title)).toList()) {
            ReadOnlyBooleanProperty open = docking.openProperty(panel.id());
            open.addListener((property, was, is) -> actions.refresh());
            actions.add("show-" + panel.id(), "Show the " + panel.title() + " Panel", () -> docking.show(panel.id()))
                    .icon(panel.icon());
            actions.add("panel-" + panel.id(), panel.title(), () -> {
                        // One that is folded away or behind another tab is brought forward, not closed.
                        if (open.get() && panel.isInView()) {
                            docking.close(panel.id());
                        } else {
                            docking.show(panel.id());
                        }
                    })
                    .checkedWhen(open::get)
                    .unlisted()
                    .inMenu("Window");
        }
        actions.add("reset-layout", "Reset Layout", docking::reset);
    }

    private Action toggle(String id, String label, BooleanProperty setting) {
        return actions.add(id, label, () -> setting.set(!setting.get())).checkedWhen(setting::get);
    }

    private boolean isPlaying() {
        return preview.playingProperty().get();
    }
}
