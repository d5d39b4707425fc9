package dev.ledge.runtime.fx;

import java.util.function.BooleanSupplier;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.event.EventHandler;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Makes a window open at the size that it was given. On Linux, JavaFX 21 can hear late of the 200 by 200 pixels that
 * GTK creates a window with, take them for the user's wish, and shrink the window to match.
 */
public final class FirstBounds {
    private static final int GTK_DEFAULT_PX = 200;
    private static final int FRAME_PX = 50;
    private static final Duration INTERVAL = Duration.millis(100);
    private static final int CHECKS = 10;

    private FirstBounds() {}

    /** Call before the stage is first shown. If it then shrinks in this way, {@code placeAgain} is run. */
    public static void guard(Stage stage, Runnable placeAgain) {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, new EventHandler<>() {
            @Override
            public void handle(WindowEvent event) {
                stage.removeEventHandler(WindowEvent.WINDOW_SHOWN, this);
                watch(stage, placeAgain);
            }
        });
    }

    /**
     * Puts a stage that has just been shown on the whole screen. The desktop may not have seen it as a window yet, and so
     * have no size to go back to. If it is still as large as the screen when it leaves, {@code placeAgain} is run.
     */
    static void fillScreen(Stage stage, Runnable placeAgain) {
        stage.setFullScreen(true);
        stage.fullScreenProperty().addListener((property, was, full) -> {
            if (!full) {
                checkForAWhile(() -> !stage.isFullScreen() && !stage.isMaximized() && coversAScreen(stage), placeAgain);
            }
        });
    }

    private static boolean coversAScreen(Stage stage) {
        return Screen.getScreensForRectangle(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()).stream()
                .map(Screen::getVisualBounds)
                .anyMatch(screen -> stage.getWidth() >= screen.getWidth() && stage.getHeight() >= screen.getHeight());
    }

    private static void watch(Stage stage, Runnable placeAgain) {
        if (!stage.isMaximized()) {
            // Asking again for the same bounds usually overtakes the late news.
            placeAgain.run();
        }
        checkForAWhile(() -> isGtkDefault(stage.getWidth()) && isGtkDefault(stage.getHeight()), placeAgain);
    }

    private static void checkForAWhile(BooleanSupplier misplaced, Runnable placeAgain) {
        Timeline checks = new Timeline(new KeyFrame(INTERVAL, event -> {
            if (misplaced.getAsBoolean()) {
                placeAgain.run();
            }
        }));
        checks.setCycleCount(CHECKS);
        checks.play();
    }

    private static boolean isGtkDefault(double pixels) {
        return pixels >= GTK_DEFAULT_PX && pixels < GTK_DEFAULT_PX + FRAME_PX;
    }
}
