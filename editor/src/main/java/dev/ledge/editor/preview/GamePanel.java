package dev.ledge.editor.preview;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;

/** Holds the game while it is in view, which leaves the viewport free for editing. */
public final class GamePanel extends StackPane {
    // A field, because JavaFX holds bindings weakly.
    private final ObservableValue<Boolean> showing = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::showingProperty)
            .orElse(false);

    /** Makes the panel; {@code idle} is what it shows while nothing is played. */
    public GamePanel(Preview preview, Node idle) {
        StackPane stand = new StackPane();
        stand.setMinSize(0, 0);
        stand.setPrefSize(0, 0);
        stand.visibleProperty().bind(preview.playingProperty());
        idle.visibleProperty().bind(preview.playingProperty().not());
        setId("game-panel");
        setMinSize(0, 0);
        getStylesheets().add(Preview.stylesheet());
        getChildren().addAll(idle, stand);
        showing.addListener((property, was, is) -> preview.seat().moveTo(is ? stand : null));
    }
}
