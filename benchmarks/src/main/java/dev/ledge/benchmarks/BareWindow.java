package dev.ledge.benchmarks;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The peer of {@link Start}: a small window with one control, which Space ticks. */
public final class BareWindow extends Application {
    /** GTK makes a window this large, at the top left. JavaFX sometimes falls back to that from any other bounds. */
    private static final int SIDE_PX = 200;

    @Override
    public void start(Stage stage) {
        stage.setScene(new Scene(new StackPane(new CheckBox("Ready")), SIDE_PX, SIDE_PX));
        stage.setX(0);
        stage.setY(0);
        stage.show();
    }
}
