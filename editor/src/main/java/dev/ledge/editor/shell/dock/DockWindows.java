package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.DockLayout.Floating;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Holds the current layout, and keeps the main area and the floating windows in step with it. */
final class DockWindows implements DockHost {
    private final Stage owner;
    private final Consumer<Scene> prepareScene;
    private final Map<String, DockPanel> panels = new HashMap<>();
    private final Map<String, ReadOnlyBooleanWrapper> open = new LinkedHashMap<>();
    private final DockArea main;
    private final EventHandler<WindowEvent> onOwnerShown = event -> change(UnaryOperator.identity());

    /** Front to back, as far as the order in which they had the focus tells. */
    private final List<FloatingWindow> floating = new ArrayList<>();

    private DockLayout layout;
    private boolean disposed;

    DockWindows(Stage owner, Node centre, List<DockPanel> all, Consumer<Scene> prepareScene, DockLayout first) {
        this.owner = owner;
        this.prepareScene = prepareScene;
        layout = first;
        for (DockPanel panel : all) {
            panels.put(panel.id(), panel);
            open.put(panel.id(), new ReadOnlyBooleanWrapper(true));
        }
        main = new DockArea(this, DockLayout.MAIN, centre, first);

        owner.addEventHandler(WindowEvent.WINDOW_SHOWN, onOwnerShown);
    }

    @Override
    public DockPanel panel(String id) {
        return lookUp(panels, id);
    }

    @Override
    public void change(UnaryOperator<DockLayout> edit) {
        layout = edit.apply(layout());
        Node focused = main.getScene() == null ? null : main.getScene().getFocusOwner();
        main.show(layout);
        updateFloating();
        // A panel whose group was replaced has been out of the scene for a moment, which costs it the focus.
        if (focused != null
                && main.getScene().getFocusOwner() == null
                && main.getScene().equals(focused.getScene())) {
            focused.requestFocus();
        }
        open.forEach((id, property) -> property.set(layout.isOpen(id)));
    }

    @Override
    public List<DockArea> areas() {
        return Stream.concat(floating.stream().map(FloatingWindow::area), Stream.of(main))
                .toList();
    }

    Region root() {
        return main;
    }

    ReadOnlyBooleanProperty openProperty(String id) {
        return lookUp(open, id).getReadOnlyProperty();
    }

    /** The layout, with the floating windows where the user has since put them. */
    DockLayout layout() {
        DockLayout current = layout;
        for (FloatingWindow window : floating) {
            current = current.withBounds(window.key(), ScreenFit.boundsOf(window.stage()));
        }
        return current;
    }

    /** Starts over; window keys mean nothing from one layout to an unrelated one. */
    void replace(DockLayout next) {
        List.copyOf(floating).forEach(this::close);
        change(ignored -> next);
    }

    void raise(String id) {
        find(layout.windowOf(id)).ifPresent(window -> {
            bringToFront(window);
            window.stage().setIconified(false);
            window.stage().toFront();
        });
    }

    void dispose() {
        disposed = true;
        owner.removeEventHandler(WindowEvent.WINDOW_SHOWN, onOwnerShown);
        change(UnaryOperator.identity());
    }

    private void updateFloating() {
        List<Floating> wanted = layout.floating().stream()
                .filter(model -> owner.isShowing()
                        && !disposed
                        && !layout.shownIn(model.key()).isEmpty())
                .toList();
        floating.stream()
                .filter(window -> wanted.stream().noneMatch(model -> model.key() == window.key()))
                .toList()
                .forEach(this::close);
        wanted.forEach(model -> find(model.key()).orElseGet(() -> create(model)).show(layout));
    }

    private FloatingWindow create(Floating model) {
        FloatingWindow window = new FloatingWindow(this, owner, layout, model);
        prepareScene.accept(window.stage().getScene());
        floating.add(0, window);
        window.stage().focusedProperty().addListener((property, old, focused) -> {
            if (focused) {
                bringToFront(window);
            }
        });
        return window;
    }

    private void bringToFront(FloatingWindow window) {
        if (floating.remove(window)) {
            floating.add(0, window);
        }
    }

    private void close(FloatingWindow window) {
        floating.remove(window);
        window.stage().close();
    }

    private Optional<FloatingWindow> find(int key) {
        return floating.stream().filter(window -> window.key() == key).findFirst();
    }

    private static <T> T lookUp(Map<String, T> byId, String id) {
        T found = byId.get(id);
        if (found == null) {
            throw new IllegalArgumentException(
                    "There is no panel \"" + id + "\". The panels are " + new TreeSet<>(byId.keySet()) + ".");
        }
        return found;
    }
}
