package dev.ledge.samples.meadow;

import dev.ledge.runtime.format.LedgeException;
import dev.ledge.runtime.fx.PlayerWindow;
import javafx.application.Application;
import javafx.stage.Stage;

/** Plays the game in a window. */
public final class MeadowApplication extends Application {
    @Override
    public void start(Stage stage) throws LedgeException {
        PlayerWindow.show(stage, Meadow.newGame(), "Meadow");
    }
}
