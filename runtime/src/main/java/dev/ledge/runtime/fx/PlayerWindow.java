package dev.ledge.runtime.fx;

import dev.ledge.runtime.annotation.Internal;
import dev.ledge.runtime.assets.Images;
import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.ImageFile;
import dev.ledge.runtime.model.Presentation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.ForkJoinPool;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** A window that holds just a game. F11 switches full screen, and Esc closes it. */
public final class PlayerWindow {
    /** Leaves room for the title bar. */
    private static final double MOST_OF_SCREEN = 0.92;

    private PlayerWindow() {}

    /** Shows the game in the stage. Call on the JavaFX thread. */
    public static void show(Stage stage, Game game, String title) {
        show(stage, new GameView(game), title);
    }

    /** Shows a game of several levels in the stage. Call on the JavaFX thread. */
    public static void show(Stage stage, Playthrough playthrough, String title) {
        show(stage, new GameView(playthrough), title);
    }

    /**
     * Shows a game with the title, icon, size, scaling and full screen that its project asks for. Call on the JavaFX
     * thread. If it has no icon that can be read, the stage keeps its own.
     */
    @Internal
    public static void show(Stage stage, Playthrough playthrough, Presentation presentation) {
        GameView view = new GameView(playthrough);
        Vec size = presentation.windowSize(playthrough.game().level().viewport());
        view.setPrefSize(size.x(), size.y());
        view.scalingProperty().set(presentation.scaling());
        presentation.icon().ifPresent(icon -> ForkJoinPool.commonPool().execute(() -> loadIcon(stage, icon)));
        show(stage, view, presentation.title());
        if (presentation.isFullScreen()) {
            FirstBounds.fillScreen(stage, () -> place(stage));
        }
    }

    private static void loadIcon(Stage stage, ImageFile file) {
        try {
            Image icon = new Image(new ByteArrayInputStream(Images.read(file).png()));
            Platform.runLater(() -> stage.getIcons().setAll(icon));
        } catch (IOException e) {
            System.getLogger("ledge").log(System.Logger.Level.DEBUG, "The window keeps its usual icon", e);
        }
    }

    private static void show(Stage stage, GameView view, String title) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double fit = MOST_OF_SCREEN
                * Math.min(screen.getWidth() / view.getPrefWidth(), screen.getHeight() / view.getPrefHeight());
        if (fit < 1) {
            view.setPrefSize(Math.floor(fit * view.getPrefWidth()), Math.floor(fit * view.getPrefHeight()));
        }
        Scene scene = new Scene(view);
        scene.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.F11) {
                stage.setFullScreen(!stage.isFullScreen());
            } else if (event.getCode() == KeyCode.ESCAPE && stage.isFullScreen()) {
                stage.setFullScreen(false);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setScene(scene);
        stage.setTitle(Display.title(title));
        FirstBounds.guard(stage, () -> place(stage));
        stage.show();
    }

    private static void place(Stage stage) {
        stage.sizeToScene();
        stage.centerOnScreen();
    }
}
