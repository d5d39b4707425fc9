package dev.ledge.editor.shell.dock;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The panels around the level view. Methods that take an id throw {@link IllegalArgumentException} if it is unknown. */
public final class Docking {
    private final Homes homes;
    private final DockWindows windows;

    /**
     * Shows no panel, and so builds none, until {@link #restore} or {@link #reset} gives it a layout.
     *
     * @param centre has no tab, cannot be moved, and takes all growth of the window
     * @param prepareScene is called with the scene of each floating window before it is shown
     */
    public Docking(Stage owner, Node centre, List<DockPanel> panels, Consumer<Scene> prepareScene) {
        homes = new Homes(panels);
        windows = new DockWindows(owner, centre, panels, prepareScene, homes.defaultLayout());
    }

    /** The URL of the stylesheet that the main scene needs. Floating windows get it by themselves. */
    public static String stylesheet() {
        return Objects.requireNonNull(Docking.class.getResource("dock.css")).toExternalForm();
    }

    public Region root() {
        return windows.root();
    }

    /** True while the panel has a tab somewhere, even a collapsed or unselected one. */
    public ReadOnlyBooleanProperty openProperty(String id) {
        return windows.openProperty(id);
    }

    /** Brings a panel into view where it last was: reopened, selected, expanded and raised, as needed. */
    public void show(String id) {
        DockPanel panel = windows.panel(id);
        windows.change(layout -> layout.show(panel.id()));
        windows.raise(id);
    }

    public void close(String id) {
        DockPanel panel = windows.panel(id);
        windows.change(layout -> layout.close(List.of(panel.id())));
    }

    /** Returns to the default layout, with every panel open and docked. */
    public void reset() {
        windows.replace(homes.defaultLayout());
    }

    /** The whole layout as JSON. It stays right after the windows have closed. */
    public String save() {
        return LayoutWriter.write(windows.layout());
    }

    /**
     * Takes up a saved layout; its floating windows appear with the owner. Panels that no longer exist are left out,
     * and new ones join the panels that share their home.
     *
     * @return false, leaving the default layout, if the text is damaged or of a newer version
     */
    public boolean restore(String json) {
        Optional<DockLayout> saved = LayoutReader.read(json);
        windows.replace(saved.map(homes::complete).orElseGet(homes::defaultLayout));
        return saved.isPresent();
    }

    /** Closes the floating windows for good. */
    public void dispose() {
        windows.dispose();
    }
}
