package dev.ledge.editor.viewport;

import dev.ledge.editor.document.Workspace;
import dev.ledge.runtime.geometry.Box;
import dev.ledge.runtime.geometry.Vec;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The viewport with its rulers and scroll bars. */
public final class ViewportFrame extends GridPane {
    private final Viewport viewport;
    private final Workspace workspace;
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private boolean following;

    public ViewportFrame(Viewport viewport, Workspace workspace) {
        this.viewport = viewport;
        this.workspace = workspace;
        getStyleClass().add("viewport-frame");
        down.setOrientation(Orientation.VERTICAL);
        setHgrow(viewport, Priority.ALWAYS);
        setVgrow(viewport, Priority.ALWAYS);
        getStylesheets().add(ViewportFrame.class.getResource("rulers.css").toExternalForm());
        add(new LevelRuler(viewport, workspace, true), 1, 0);
        add(new LevelRuler(viewport, workspace, false), 0, 1);
        add(viewport, 1, 1);
        add(down, 2, 1);
        add(across, 1, 2);
        getChildren().add(new TypingBox(viewport, workspace));
        across.valueProperty().addListener((property, was, is) -> scrolled());
        down.valueProperty().addListener((property, was, is) -> scrolled());
        Stream.of(viewport.framingProperty(), viewport.layoutBoundsProperty())
                .forEach(property -> property.addListener((observable, was, is) -> follow()));
        workspace.onChange(this::follow);
    }

    private void scrolled() {
        if (!following) {
            viewport.frame(new Framing(
                    new Vec(across.getValue(), down.getValue()), viewport.view().scale()));
        }
    }

    private void follow() {
        workspace.current().ifPresent(level -> {
            Box shown = viewport.view().visible();
            Box bounds = level.scene().bounds();
            following = true;
            show(across, shown.x(), shown.width(), bounds.width());
            show(down, shown.y(), shown.height(), bounds.height());
            following = false;
        });
    }

    /** Lets each edge of the level be scrolled as far as the middle of the view. */
    private static void show(ScrollBar bar, double start, double shown, double whole) {
        bar.setMin(Math.min(start, -shown / 2));
        bar.setMax(Math.max(start, whole - shown / 2));
        double range = bar.getMax() - bar.getMin();
        bar.setVisibleAmount(range * shown / (range + shown));
        bar.setUnitIncrement(shown / 10);
        bar.setBlockIncrement(shown * 0.9);
        bar.setValue(start);
    }
}
