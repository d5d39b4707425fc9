package dev.ledge.editor.panels.color;

import dev.ledge.runtime.color.Rgba;
import dev.ledge.runtime.fx.CanvasPainter;
import dev.ledge.runtime.geometry.Vec;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;

/** A painted area with a marker that the mouse drags. Positions run from 0 to 1, from the top left. */
final class Pad extends Region {
    private static final int GRADIENT_STEPS = 24;

    private final Region marker = new Region();
    private Vec position = Vec.ZERO;

    /** Makes a pad that runs {@code begin} at each press, and then gives {@code move} every position of the drag. */
    Pad(String styleClass, Runnable begin, Consumer<Vec> move) {
        getStyleClass().addAll("color-pad", styleClass);
        marker.getStyleClass().add("marker");
        marker.setManaged(false);
        marker.setMouseTransparent(true);
        getChildren().add(marker);
        EventHandler<MouseEvent> follow = event -> {
            if (event.isPrimaryButtonDown()) {
                move.accept(new Vec(fraction(event.getX(), getWidth()), fraction(event.getY(), getHeight())));
            }
        };
        setOnMousePressed(event -> {
            // Taking the focus finishes any number that is half typed.
            requestFocus();
            begin.run();
            follow.handle(event);
        });
        setOnMouseDragged(follow);
    }

    /** The colours that a function gives from 0 to 1, from left to right or from top to bottom. */
    static LinearGradient gradient(boolean across, DoubleFunction<Rgba> colorAt) {
        List<Stop> stops = IntStream.rangeClosed(0, GRADIENT_STEPS)
                .mapToDouble(step -> (double) step / GRADIENT_STEPS)
                .mapToObj(offset -> new Stop(offset, CanvasPainter.color(colorAt.apply(offset))))
                .toList();
        return new LinearGradient(0, 0, across ? 1 : 0, across ? 0 : 1, true, CycleMethod.NO_CYCLE, stops);
    }

    void mark(double x, double y) {
        position = new Vec(x, y);
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        marker.autosize();
        marker.relocate(
                Math.rint(position.x() * getWidth() - marker.getWidth() / 2),
                Math.rint(position.y() * getHeight() - marker.getHeight() / 2));
    }

    private static double fraction(double part, double whole) {
        return Math.max(0, Math.min(1, part / whole));
    }
}
