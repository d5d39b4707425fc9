package dev.ledge.editor.shell.dock;

import dev.ledge.runtime.fx.FirstBounds;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Keeps windows where they can be reached, since screens come and go between runs. */
final class ScreenFit {
    /** How much of a title bar must be on a screen for the window to count as reachable, in pixels. */
    private static final int GRIP_WIDTH = 80;

    private static final int GRIP_HEIGHT = 16;

    private ScreenFit() {}

    /** The usable part of each screen, the primary one first. */
    static List<Rectangle2D> screens() {
        return Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .distinct()
                .map(Screen::getVisualBounds)
                .toList();
    }

    /** The bounds as they are if the title bar is within reach, else moved onto a screen that they touch, if any. */
    static Optional<Rectangle2D> reachable(Rectangle2D bounds, List<Rectangle2D> screens) {
        Rectangle2D titleBar = new Rectangle2D(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), 2 * GRIP_HEIGHT);
        List<Rectangle2D> touched = screens.stream().filter(bounds::intersects).toList();
        // Some systems count an invisible border, which hangs over the edge when a window is snapped to it.
        boolean fits = bounds.getWidth()
                        <= touched.stream().mapToDouble(Rectangle2D::getWidth).sum() + GRIP_HEIGHT
                && bounds.getHeight()
                        <= touched.stream().mapToDouble(Rectangle2D::getHeight).sum() + GRIP_HEIGHT;
        if (fits && touched.stream().anyMatch(screen -> offersGrip(titleBar, screen))) {
            return Optional.of(bounds);
        }
        return touched.stream().findFirst().map(screen -> inside(bounds, screen));
    }

    static Rectangle2D centred(double width, double height, Rectangle2D screen) {
        double x = Math.floor(screen.getMinX() + (screen.getWidth() - width) / 2);
        double y = Math.floor(screen.getMinY() + (screen.getHeight() - height) / 2);
        return inside(new Rectangle2D(x, y, width, height), screen);
    }

    static Rectangle2D inside(Rectangle2D bounds, Rectangle2D screen) {
        double width = Math.min(bounds.getWidth(), screen.getWidth());
        double height = Math.min(bounds.getHeight(), screen.getHeight());
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(bounds.getMinX(), screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(bounds.getMinY(), screen.getMaxY() - height)),
                width,
                height);
    }

    static Rectangle2D boundsOf(Window window) {
        return new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight());
    }

    /** Places a stage that has not been shown yet. */
    static void placeFirst(Stage stage, Rectangle2D bounds) {
        place(stage, bounds);
        FirstBounds.guard(stage, () -> place(stage, bounds));
    }

    static void place(Window window, Rectangle2D bounds) {
        window.setX(bounds.getMinX());
        window.setY(bounds.getMinY());
        window.setWidth(bounds.getWidth());
        window.setHeight(bounds.getHeight());
    }

    private static boolean offersGrip(Rectangle2D bar, Rectangle2D screen) {
        return Math.min(bar.getMaxX(), screen.getMaxX()) - Math.max(bar.getMinX(), screen.getMinX()) >= GRIP_WIDTH
                && Math.min(bar.getMaxY(), screen.getMaxY()) - Math.max(bar.getMinY(), screen.getMinY()) >= GRIP_HEIGHT;
    }
}
