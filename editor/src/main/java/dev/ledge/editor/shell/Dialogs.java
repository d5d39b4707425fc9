package dev.ledge.editor.shell;

import dev.ledge.editor.Version;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.panels.Question;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.fxml.FXMLLoader;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The editor's own small dialogs. */
final class Dialogs {
    /** JavaFX's order for Linux puts Yes before Cancel, and OK after it. Here, whichever goes ahead comes last. */
    private static final String LINUX_ORDER = "L_HE+UNACBXIYO_R";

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
        dialog.setOnHidden(event -> Platform.runLater(() -> answer.accept(answerTo(dialog))));
        dialog.show();
    }

    void showShortcuts(Actions actions) {
        Dialog<ButtonType> dialog = dialog("shortcuts.fxml", "Keys and mouse");
        ShortcutSheet sheet = new ShortcutSheet(actions);
        dialog.getDialogPane().setContent(sheet);
        for (ButtonType button : dialog.getDialogPane().getButtonTypes()) {
            ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(button), false);
        }
        dialog.setResizable(true);
        dialog.setOnHidden(event -> {
            if (answerTo(dialog) == ButtonBar.ButtonData.LEFT) {
                Platform.runLater(() -> actions.run("change-shortcuts"));
            }
        });
        dialog.show();
        sheet.requestFocus();
    }

    /** Asks before something is done that is not easily taken back. */
    void confirm(String question, String detail, String verb, Runnable then) {
        Question confirmation = question(question, verb);
        confirmation.say(detail);
        confirmation.markDangerous();
        confirmation.ask(() -> Platform.runLater(then));
    }

    /** Asks for a name; {@code objectionTo} says why one will not do. */
    void askName(
            String question,
            String verb,
            String initial,
            Function<String, Optional<String>> objectionTo,
            Consumer<String> then) {
        question(question, verb).askName(initial, objectionTo, name -> Platform.runLater(() -> then.accept(name)));
    }

    Question question(String title, String verb) {
        return new Question(owner, title, verb);
    }

    private static ButtonBar.ButtonData answerTo(Dialog<ButtonType> dialog) {
        return dialog.getResult() == null
                ? ButtonBar.ButtonData.CANCEL_CLOSE
                : dialog.getResult().getButtonData();
    }

    void showAbout() {
        Dialog<ButtonType> dialog = dialog("about.fxml", "About Ledge");
        dialog.setHeaderText("Ledge " + Version.number());
        dialog.show();
    }

    Dialog<ButtonType> dialog(String fxml, String title) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setDialogPane(load(fxml, null, DialogPane.class));
        if (dialog.getDialogPane().lookup(".button-bar") instanceof ButtonBar bar
                && bar.getButtonOrder().equals(ButtonBar.BUTTON_ORDER_LINUX)) {
            bar.setButtonOrder(LINUX_ORDER);
        }
        dialog.initOwner(owner);
        dialog.setTitle(title);
        return dialog;
    }
}
