package dev.ledge.editor.shell;

import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.preview.Preview;
import dev.ledge.editor.viewport.Viewport;
import dev.ledge.editor.viewport.ViewportFrame;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;

/** The middle of the window: the tabs, and under them the viewport, the game or, with nothing open, ways to begin. */
final class Centre extends StackPane {
    Centre(Workbench bench, LevelTabs tabs, WelcomePage welcome) {
        Workspace workspace = bench.workspace();
        Viewport viewport = bench.viewport();
        Preview preview = bench.preview();
        ViewportFrame frame = new ViewportFrame(viewport, workspace);

        BorderPane editor = new BorderPane(new StackPane(frame, preview));
        editor.setTop(tabs);
        editor.setBottom(preview.footer());

        editor.visibleProperty().bind(welcome.visibleProperty().not());
        getChildren().addAll(editor, bench.notices());
        // Most starts never show the page, and need not style it.
        Runnable attachWelcome = () -> {
            if (welcome.isVisible()
                    && welcome.getContent().isVisible()
                    && !getChildren().contains(welcome)) {
                getChildren().add(0, welcome);
                welcome.applyCss();
            }
        };
        welcome.visibleProperty().subscribe(attachWelcome);
        welcome.getContent().visibleProperty().subscribe(attachWelcome);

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
        preview.playingProperty().addListener((property, was, is) -> {
            if (is) {
                welcome.setVisible(false);
            } else {
                viewport.requestFocus();
            }
        });
        editor.visibleProperty().subscribe(shown -> {
            if (shown) {
                returnKeys.run();
            }
        });
    }
}
