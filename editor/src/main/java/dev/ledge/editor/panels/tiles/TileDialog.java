package dev.ledge.editor.panels.tiles;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import dev.ledge.editor.panels.inspector.ValuesForm;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** What the dialogs of this package share: their frame, and the parts of their pages. */
final class TileDialog {
    private TileDialog() {}

    static String stylesheet() {
        return Nodes.stylesheet(TileDialog.class, "tiles.css");
    }

    static Dialog<ButtonType> of(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        DialogPane pane = dialog.getDialogPane();
        pane.getStyleClass().add("tile-dialog");
        pane.getStylesheets().add(stylesheet());
        pane.getButtonTypes().addAll(buttons);
        pane.setContent(content);
        return dialog;
    }

    /** A dialog that runs an action if it is accepted, with whatever was half typed in a form applied first. */
    static Dialog<ButtonType> asking(
            Window owner, String title, String verb, Node content, ValuesForm form, Runnable action) {
        ButtonType accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = of(owner, title, content, accept, ButtonType.CANCEL);
        Button button = (Button) dialog.getDialogPane().lookupButton(accept);
        button.setId("accept");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            form.finish();
            if (button.isDisabled()) {
                event.consume();
            }
        });
        // A field or a toggle keeps Enter for itself, so it is only afterwards that the dialog can act on it.
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof ToggleButton) {
                event.consume();
                button.fire();
            } else if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextField) {
                Platform.runLater(() -> {
                    if (dialog.isShowing()
                            && form.lookupAll(".property-error").stream().noneMatch(Node::isVisible)) {
                        button.fire();
                    }
                });
            }
        });
        dialog.setOnShown(event -> Platform.runLater(
                () -> Optional.ofNullable(form.lookup(".text-field")).ifPresent(Node::requestFocus)));
        dialog.setOnHidden(event -> {
            if (accept.equals(dialog.getResult())) {
                action.run();
            }
        });
        return dialog;
    }

    static VBox page(Node... parts) {
        VBox page = new VBox(parts);
        page.getStyleClass().addAll("inspector-form", "tile-page");
        return page;
    }

    static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("tile-heading");
        return label;
    }

    static Label note(String text) {
        return Nodes.note(text, "tile-note");
    }

    static Button button(String id, String label, String help, Runnable action) {
        Button button = new Button(label);
        button.setId(id);
        Icons.explain(button, help);
        button.setOnAction(event -> action.run());
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }

    static FlowPane buttons(Node... buttons) {
        FlowPane row = new FlowPane(buttons);
        row.getStyleClass().add("tile-buttons");
        return row;
    }
}
