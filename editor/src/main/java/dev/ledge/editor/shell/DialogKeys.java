package dev.ledge.editor.shell;

import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Has a window's dialogs act on Enter and Esc just after the key's own event. On GTK, JavaFX 21 goes on using a window
 * that was closed while its text field handled a key, and the whole program crashes.
 */
final class DialogKeys implements EventHandler<KeyEvent> {
    private boolean repeating;

    private DialogKeys() {}

    static void guardDialogsOf(Stage owner) {
        DialogKeys keys = new DialogKeys();
        ListChangeListener<Window> listener = change -> {
            while (change.next()) {
                for (Window window : change.getAddedSubList()) {
                    if (window instanceof Stage stage
                            && stage.getOwner() != null
                            && stage.getScene().getRoot() instanceof DialogPane) {
                        stage.addEventFilter(KeyEvent.KEY_PRESSED, keys);
                    }
                }
            }
        };
        owner.addEventHandler(
                WindowEvent.WINDOW_SHOWN, event -> Window.getWindows().addListener(listener));
        owner.addEventHandler(
                WindowEvent.WINDOW_HIDDEN, event -> Window.getWindows().removeListener(listener));
    }

    @Override
    public void handle(KeyEvent event) {
        if (!repeating
                && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)
                && event.getTarget() instanceof TextInputControl field) {
            event.consume();
            Platform.runLater(() -> {
                repeating = true;
                try {
                    field.fireEvent(event.copyFor(field, field));
                } finally {
                    repeating = false;
                }
            });
        }
    }
}
