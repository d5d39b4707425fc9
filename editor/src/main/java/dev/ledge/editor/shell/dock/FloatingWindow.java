package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.DockLayout.Floating;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** A window of panels that stays above the main one. */
final class FloatingWindow {
    private final DockHost host;
    private final int key;
    private final Stage stage = new Stage(StageStyle.UTILITY);
    private final DockArea area;

    FloatingWindow(DockHost host, Stage owner, DockLayout layout, Floating model) {
        this.host = host;
        key = model.key();
        area = new DockArea(host, key, null, layout);
        Scene scene = new Scene(new StackPane(area));
        scene.getStylesheets().add(Docking.stylesheet());
        stage.setScene(scene);
        stage.initOwner(owner);
        stage.getIcons().setAll(owner.getIcons());
        stage.setMinWidth(160);
        stage.setMinHeight(120);
        stage.setOnCloseRequest(event -> {
            // The request can also come from the owner closing, after which the panels must return at the next start.
            if (owner.isShowing()) {
                event.consume();
                host.change(current -> current.close(current.shownIn(key)));
            }
        });
        List<Rectangle2D> screens = ScreenFit.screens();
        Rectangle2D bounds = model.bounds();
        ScreenFit.placeFirst(
                stage,
                ScreenFit.reachable(bounds, screens)
                        .orElseGet(() -> ScreenFit.centred(bounds.getWidth(), bounds.getHeight(), screens.get(0))));
    }

    /** Bounds for a panel that leaves a group: much the same size, but never a sliver, and wholly on a screen. */
    static Rectangle2D boundsFor(Region group, Point2D corner) {
        Rectangle2D wanted = new Rectangle2D(
                Math.rint(corner.getX()),
                Math.rint(corner.getY()),
                Math.rint(Math.max(280, Math.min(640, group.getWidth()))),
                Math.rint(Math.max(280, Math.min(520, group.getHeight()))));
        List<Rectangle2D> screens = ScreenFit.screens();
        return ScreenFit.inside(
                wanted,
                screens.stream()
                        .filter(screen -> screen.contains(corner))
                        .findFirst()
                        .or(() -> screens.stream().filter(wanted::intersects).findFirst())
                        .orElse(screens.get(0)));
    }

    int key() {
        return key;
    }

    Stage stage() {
        return stage;
    }

    DockArea area() {
        return area;
    }

    void show(DockLayout layout) {
        area.show(layout);
        stage.setTitle(
                layout.shownIn(key).stream().map(id -> host.panel(id).title()).collect(Collectors.joining(", ")));
        stage.show();
    }
}
