package dev.ledge.editor.shell.dock;

import dev.ledge.editor.shell.dock.Arrangement.Seam;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** The handle on a seam. It is wider than the line that it moves, and overlaps both neighbours. */
final class Divider extends Region {
    /** How far the handle reaches to each side of the line, in pixels. */
    static final int REACH = 3;

    private static final PseudoClass UPRIGHT = PseudoClass.getPseudoClass("upright");

    private Seam seam;
    private Seam held;
    private double pressedAt;

    Divider(DockHost host, int window, Seam first) {
        seam = first;
        held = first;
        getStyleClass().add("dock-divider");
        setOnMousePressed(event -> {
            held = seam;
            pressedAt = position(event);
        });
        setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown()) {
                List<Integer> sizes = held.sizesAfter(position(event) - pressedAt);
                host.change(layout -> layout.resize(window, held.path(), sizes));
            }
        });
    }

    void follow(Seam current) {
        seam = current;
        pseudoClassStateChanged(UPRIGHT, isUpright(seam));
    }

    Rectangle2D grabArea() {
        Rectangle2D line = seam.bounds();
        double x = isUpright(seam) ? REACH : 0;
        double y = REACH - x;
        return new Rectangle2D(
                line.getMinX() - x, line.getMinY() - y, line.getWidth() + 2 * x, line.getHeight() + 2 * y);
    }

    private double position(MouseEvent event) {
        return isUpright(held) ? event.getSceneX() : event.getSceneY();
    }

    private static boolean isUpright(Seam seam) {
        return seam.split().axis() == Orientation.HORIZONTAL;
    }
}
