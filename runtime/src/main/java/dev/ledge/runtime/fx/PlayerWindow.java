package dev.ledge.runtime.fx;

import dev.ledge.runtime.game.Game;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;

/** A window that holds just a game. F11 switches full screen, and Esc closes it. */
public final class PlayerWindow {
    private PlayerWindow() {}

    /** Shows the game in the stage. Call on the JavaFX thread. */
    public static void show(Stage stage, Game game, String title) {
        Scene scene = new Scene(new GameView(game));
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
        stage.show();
    }
}
