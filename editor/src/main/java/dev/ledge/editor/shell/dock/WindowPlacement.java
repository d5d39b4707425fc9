package dev.ledge.editor.shell.dock;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The main window's bounds and maximised state. While it is maximised, its ordinary bounds are remembered. */
public final class WindowPlacement {
    private static final int DEFAULT_WIDTH = 1360;
    private static final int DEFAULT_HEIGHT = 820;
    private static final int LEAST_PX = 200;
    private static final Pattern FORM = Pattern.compile("(-?\\d{1,6}) (-?\\d{1,6}) (\\d{1,6}) (\\d{1,6})( maximised)?");

    /** A window may report its maximised size before it says that it is maximised, so bounds count once they rest. */
    private static final Duration SETTLING = Duration.millis(250);

    private final Stage stage;
    private Rectangle2D ordinary = fallback();
    private boolean openedMaximised;

    public WindowPlacement(Stage stage) {
        this.stage = stage;
        remember();
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(event -> remember());
        Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(edge -> edge.addListener((property, old, now) -> settling.playFromStart()));
        stage.maximizedProperty().addListener((property, old, maximised) -> {
            // The system never saw the ordinary bounds of a window that opened maximised, so cannot return to them.
            if (!maximised && openedMaximised) {
                openedMaximised = false;
                Platform.runLater(() -> ScreenFit.place(stage, ordinary));
            }
        });
    }

    /** One line: x, y, width and height, then "maximised" if it is. */
    public String save() {
        remember();
        String bounds = Stream.of(ordinary.getMinX(), ordinary.getMinY(), ordinary.getWidth(), ordinary.getHeight())
                .map(pixels -> Long.toString(Math.round(pixels)))
                .collect(Collectors.joining(" "));
        return stage.isMaximized() ? bounds + " maximised" : bounds;
    }

    /** Places the window, at the centre of the screen if the text is empty, damaged or off every screen. */
    public void restore(String text) {
        Matcher saved = FORM.matcher(text.strip());
        Optional<Rectangle2D> bounds = saved.matches() ? bounds(saved) : Optional.empty();
        ordinary = bounds.orElseGet(WindowPlacement::fallback);
        openedMaximised = false;
        stage.setMaximized(false);
        ScreenFit.placeFirst(stage, ordinary);
        openedMaximised = bounds.isPresent() && saved.group(5) != null;
        stage.setMaximized(openedMaximised);
    }

    private void remember() {
        boolean placed = !Double.isNaN(stage.getX() + stage.getY() + stage.getWidth() + stage.getHeight());
        if (placed && !stage.isMaximized() && !stage.isIconified() && !stage.isFullScreen()) {
            ordinary = ScreenFit.boundsOf(stage);
        }
    }

    private static Optional<Rectangle2D> bounds(Matcher saved) {
        int[] numbers = IntStream.rangeClosed(1, 4)
                .map(group -> Integer.parseInt(saved.group(group)))
                .toArray();
        return Math.min(numbers[2], numbers[3]) < LEAST_PX
                ? Optional.empty()
                : ScreenFit.reachable(
                        new Rectangle2D(numbers[0], numbers[1], numbers[2], numbers[3]), ScreenFit.screens());
    }

    private static Rectangle2D fallback() {
        return ScreenFit.centred(
                DEFAULT_WIDTH, DEFAULT_HEIGHT, Screen.getPrimary().getVisualBounds());
    }
}
