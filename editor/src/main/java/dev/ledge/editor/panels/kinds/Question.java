package dev.ledge.editor.panels.kinds;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** A small dialog of labelled fields, which cannot be accepted while there is something to object to. */
public final class Question {
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final VBox rows = new VBox(8);
    private final Label objection = new Label();
    private final ButtonType accept;
    private Runnable review = () -> {};

    public Question(Window owner, String title, String verb) {
        accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog.initOwner(owner);
        dialog.setTitle("Ledge");
        dialog.setHeaderText(title);
        objection.getStyleClass().add("question-objection");
        objection.setWrapText(true);
        objection.setMinHeight(Region.USE_PREF_SIZE);
        VBox content = new VBox(8, rows, objection);
        content.getStyleClass().add("question-rows");
        DialogPane pane = dialog.getDialogPane();
        pane.getStylesheets().add(KindControls.stylesheet());
        pane.getButtonTypes().addAll(accept, ButtonType.CANCEL);
        pane.lookupButton(accept).setId("accept");
        pane.setContent(content);
    }

    public TextField text(String label, String initial) {
        TextField field = add(label, new TextField(initial));
        field.textProperty().addListener((property, was, is) -> review.run());
        return field;
    }

    public <T> ComboBox<T> choice(String label, List<T> choices, T initial) {
        ComboBox<T> box = add(label, new ComboBox<>());
        box.getItems().setAll(choices);
        box.setValue(initial);
        box.valueProperty().addListener((property, was, is) -> review.run());
        return box;
    }

    public CheckBox option(String label) {
        CheckBox box = new CheckBox(label);
        box.setId("question-option");
        rows.getChildren().add(box);
        return box;
    }

    public void say(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("question-note");
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        rows.getChildren().add(label);
    }

    /** Shows or hides the row of a field. */
    public void offer(Control field, boolean shown) {
        field.getParent().setVisible(shown);
        field.getParent().setManaged(shown);
    }

    /** Shows it. {@code check} is asked after each change for a reason why the answers will not do. */
    public void ask(Supplier<Optional<String>> check, Runnable accepted) {
        review = () -> {
            Optional<String> reason = check.get();
            objection.setText(reason.orElse(""));
            dialog.getDialogPane().lookupButton(accept).setDisable(reason.isPresent());
            if (dialog.isShowing()) {
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
            }
        };
        review.run();
        dialog.setOnShown(event -> Platform.runLater(
                () -> Optional.ofNullable(rows.lookup(".text-field")).ifPresent(Node::requestFocus)));
        dialog.setOnHidden(event -> {
            if (accept.equals(dialog.getResult())) {
                accepted.run();
            }
        });
        dialog.show();
    }

    private <T extends Control> T add(String label, T control) {
        Label name = new Label(label);
        name.setLabelFor(control);
        name.setMinWidth(70);
        control.setId("question-" + label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        control.setAccessibleText(label);
        control.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(control, Priority.ALWAYS);
        HBox row = new HBox(10, name, control);
        row.setAlignment(Pos.CENTER_LEFT);
        rows.getChildren().add(row);
        return control;
    }
}
