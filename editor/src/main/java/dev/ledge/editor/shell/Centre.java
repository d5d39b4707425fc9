package dev.ledge.editor.shell;

import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.editor.viewport.ViewportFrame;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The middle of the window: the tabs, and under them the viewport, the game or, with nothing open, ways to begin. */
final class Centre extends StackPane {
    Centre(Workspace workspace, Actions actions, LevelTabs tabs, Viewport viewport, Preview preview, Notices notices) {
        ViewportFrame frame = new ViewportFrame(viewport, workspace);

        BorderPane editor = new BorderPane(new StackPane(frame, preview));
        editor.setTop(tabs);
        editor.setBottom(preview.footer());

        VBox welcome = new VBox(Icons.placeholder("No level is open."));
        welcome.getStyleClass().add("welcome");
        for (String id : List.of("new-level", "new-project", "open", "open-sample")) {
            Button button = new Button(id);
            button.setId(id);
            actions.bind(button);
            button.setFocusTraversable(true);
            welcome.getChildren().add(button);
        }
        welcome.visibleProperty().bind(editor.visibleProperty().not());
        editor.setVisible(false);
        getChildren().addAll(welcome, editor, notices);

        // The keys belong to the level unless the designer has put them somewhere else on purpose.
        Runnable returnKeys = () -> preview.gameView()
                .filter(view -> preview.gameHasKeysProperty().get())
                .<Node>map(view -> view)
                .orElse(viewport)
                .requestFocus();
        tabs.focusedProperty().addListener((property, was, is) -> {
            if (is) {
                Platform.runLater(returnKeys);
            }
        });
        preview.playingProperty().addListener((property, was, is) -> returnKeys.run());
        workspace.onChange(() -> {
            boolean wasEmpty = !editor.isVisible();
            editor.setVisible(workspace.current().isPresent());
            if (wasEmpty) {
                returnKeys.run();
            }
        });
    }
}
