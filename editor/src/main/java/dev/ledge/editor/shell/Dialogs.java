package dev.ledge.editor.shell;

import dev.ledge.editor.Version;
import dev.ledge.editor.document.OpenLevel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.fxml.FXMLLoader;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The editor's own small dialogs. */
final class Dialogs {
    private static final List<List<String>> GESTURES = List.of(
            List.of("Pan", "Middle button, Space+drag, wheel"),
            List.of("Zoom at the cursor", "Ctrl+wheel"),
            List.of("Add to the selection", "Shift+click"),
            List.of("Reach a lower object", "Alt+click"),
            List.of("Free from the grid", "Ctrl+drag"),
            List.of("Nudge by a pixel", "Arrows"),
            List.of("Nudge by a grid step", "Shift+arrows"),
            List.of("In the game: run", "Left, Right, A, D"),
            List.of("In the game: jump", "Space, Up, W"));

    private final Window owner;

    Dialogs(Window owner) {
        this.owner = owner;
    }

    /** Loads one of this package's FXML files. */
    static <T> T load(String name, @Nullable Object controller, Class<T> rootType) {
        FXMLLoader loader = new FXMLLoader(Dialogs.class.getResource(name));
        loader.setController(controller);
        try {
            return rootType.cast(loader.load());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asks whether to save a level's changes, and passes on YES, NO or CANCEL_CLOSE. */
    void askToSave(OpenLevel level, Consumer<ButtonBar.ButtonData> answer) {
        Dialog<ButtonType> dialog = dialog("unsaved.fxml", "Unsaved changes");
        dialog.setHeaderText("Save the changes to “" + level.title() + "”?");
        dialog.setOnHidden(event -> Platform.runLater(() -> answer.accept(
                dialog.getResult() == null
                        ? ButtonBar.ButtonData.CANCEL_CLOSE
                        : dialog.getResult().getButtonData())));
        dialog.show();
    }

    void showShortcuts(Actions actions) {
        Dialog<ButtonType> dialog = dialog("shortcuts.fxml", "Keys and mouse");
        List<List<String>> rows = new ArrayList<>(GESTURES);
        actions.all().stream()
                .filter(action -> !action.shortcuts.isEmpty())
                .forEach(action -> rows.add(List.of(action.name, action.shortcutText())));
        GridPane table = (GridPane) dialog.getDialogPane().getContent();
        int perColumn = (rows.size() + 1) / 2;
        for (int i = 0; i < rows.size(); i++) {
            Label keys = new Label(rows.get(i).get(1));
            keys.getStyleClass().add("keys");
            table.add(new Label(rows.get(i).get(0)), i / perColumn * 2, i % perColumn);
            table.add(keys, i / perColumn * 2 + 1, i % perColumn);
        }
        dialog.show();
    }

    void showAbout() {
        Dialog<ButtonType> dialog = dialog("about.fxml", "About Ledge");
        dialog.setHeaderText("Ledge " + Version.number());
        dialog.show();
    }

    private Dialog<ButtonType> dialog(String fxml, String title) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setDialogPane(load(fxml, null, DialogPane.class));
        dialog.initOwner(owner);
        dialog.setTitle(title);
        return dialog;
    }
}
