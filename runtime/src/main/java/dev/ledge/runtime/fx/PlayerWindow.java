package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import dev.ledge.runtime.game.Playthrough;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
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
        stage.setTitle(title);
        FirstBounds.guard(stage, () -> {
            stage.sizeToScene();
            stage.centerOnScreen();
        });
        stage.show();
    }
}
