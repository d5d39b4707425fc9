package dev.ledge.benchmarks;

import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The peer of {@link Start}: a small window with one control, which Space ticks. */
public final class BareWindow extends Application {
    /** The size that GTK makes a window with. At any other, JavaFX sometimes falls back to this one. */
    private static final int SIDE_PX = 200;

    @Override
    public void start(Stage stage) {
        stage.setScene(new Scene(new StackPane(new CheckBox("Ready")), SIDE_PX, SIDE_PX));
        // Left to itself, JavaFX centres it before or after it has learnt the size of its frame.
        Rectangle2D screen = Screen.getPrimary().getBounds();
        stage.setX((screen.getWidth() - SIDE_PX) / 2);
        stage.setY((screen.getHeight() - SIDE_PX) / 2);
        stage.show();
    }
}
