package dev.ledge.editor.panels;

import atlantafx.base.theme.Styles;
import dev.ledge.editor.document.Arithmetic;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.converter.IntegerStringConverter;

/** A small dialog of labelled fields, which cannot be accepted while there is something to object to. */
public final class Question {
    /** Until something has been typed, an objection reads as a hint. */
    private static final PseudoClass ANSWERED = PseudoClass.getPseudoClass("answered");
    /** Not the grid's own gap, which would stay where a row is hidden. */
    private static final Insets ROW_GAP = new Insets(4, 0, 4, 0);
    /** Where the top left corner of a question that stands aside is in its window, in pixels. */
    private static final double FROM_RIGHT = 440;

    private static final double FROM_TOP = 110;

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final GridPane rows = new GridPane();
    private final Map<Node, Label> labels = new HashMap<>();
    private final Label objection = Nodes.note("", "question-objection");
    private final ButtonType accept;
    private Supplier<Optional<String>> check = Optional::empty;
    private Runnable onClose = () -> {};

    public Question(Window owner, String title, String verb) {
        accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog.initOwner(owner);
        dialog.setTitle("Ledge");
        dialog.setHeaderText(title);
        ColumnConstraints names = new ColumnConstraints();
        names.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        rows.getColumnConstraints().addAll(names, fields);
        rows.getStyleClass().add("question-rows");
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(accept, ButtonType.CANCEL);
        pane.lookupButton(accept).setId("accept");
        pane.setContent(rows);
    }

    /** Runs {@code update} now, and again whenever one of the values changes. */
    public static void whenever(Runnable update, ObservableValue<?>... values) {
        Stream.of(values).forEach(value -> value.addListener((observable, was, is) -> update.run()));
        update.run();
    }

    public <T extends Region> T field(String label, T field) {
        Label name = new Label(label);
        name.setLabelFor(field);
        labels.put(field, name);
        field.setId("question-" + label.toLowerCase(Locale.ROOT).replace(' ', '-'));
        field.setAccessibleText(label);
        field.setMaxWidth(Double.MAX_VALUE);
        GridPane.setMargin(field, ROW_GAP);
        rows.addRow(rows.getRowCount(), name, field);
        return field;
    }

    public TextField text(String label, String initial) {
        TextField field = field(label, new TextField(initial));
        field.textProperty().addListener((property, was, is) -> answered());
        return field;
    }

    public TextField name(String initial) {
        TextField field = text("Name", initial);
        field.setId("name-field");
        return field;
    }

    public <T> ComboBox<T> choice(String label, List<T> choices, T initial) {
        ComboBox<T> box = field(label, new ComboBox<>());
        box.getItems().setAll(choices);
        box.setValue(initial);
        box.valueProperty().addListener((property, was, is) -> answered());
        return box;
    }

    /** A field for a whole number, which holds the last one that was typed within the range. */
    public Spinner<Integer> count(String label, int least, int most, int initial) {
        Spinner<Integer> spinner = field(label, new Spinner<>(least, most, initial));
        spinner.setEditable(true);
        spinner.getValueFactory().setConverter(new IntegerStringConverter() {
            @Override
            public Integer fromString(String text) {
                double typed = Arithmetic.evaluate(text, spinner.getValue()).orElse(spinner.getValue());
                return (int) Math.max(least, Math.min(most, Math.rint(typed)));
            }
        });
        // The dialog's own button takes Enter before the spinner would.
        dialog.setOnCloseRequest(event -> spinner.commitValue());
        return spinner;
    }

    public CheckBox option(String label) {
        CheckBox box = wide(new CheckBox(label));
        box.setId("question-option");
        box.setMnemonicParsing(false);
        return box;
    }

    public void say(String text) {
        wide(Nodes.note(text, "question-note"));
    }

    /** Adds a row that has no label. */
    public <T extends Node> T wide(T node) {
        GridPane.setMargin(node, ROW_GAP);
        rows.add(node, 0, rows.getRowCount(), 2, 1);
        return node;
    }

    /** Shows or hides the row of a field. */
    public void offer(Node field, boolean shown) {
        Stream.concat(Stream.of(field), Stream.ofNullable(labels.get(field)))
                .forEach(node -> Nodes.setShown(node, shown));
    }

    /** Stands over the panels at the right, and so leaves in sight a level that is showing what the answer would do. */
    public void standAside() {
        Window owner = dialog.getOwner();
        dialog.setX(owner.getX() + owner.getWidth() - FROM_RIGHT);
        dialog.setY(owner.getY() + FROM_TOP);
    }

    /** Colours its button as one that does what is not easily taken back. */
    public void markDangerous() {
        dialog.getDialogPane().lookupButton(accept).getStyleClass().add(Styles.DANGER);
    }

    /** Sets what is run when it closes, whichever way, and before any action. */
    public void onClose(Runnable tidy) {
        onClose = tidy;
    }

    /** Asks for a name; {@code objectionTo} says why one will not do. */
    public void askName(String initial, Function<String, Optional<String>> objectionTo, Consumer<String> named) {
        TextField name = name(initial);
        ask(
                () -> name.getText().isBlank()
                        ? Optional.of("Give it a name.")
                        : objectionTo.apply(name.getText().strip()),
                () -> named.accept(name.getText().strip()));
    }

    /** Shows it. {@code objections} is asked after each change for a reason why the answers will not do. */
    public void ask(Supplier<Optional<String>> objections, Runnable accepted) {
        check = objections;
        wide(objection);
        review();
        ask(accepted);
    }

    /** Shows it, when any answers will do. */
    public void ask(Runnable accepted) {
        dialog.setOnShown(event -> Platform.runLater(() -> {
            if (rows.lookup(".text-field") instanceof TextField first) {
                first.requestFocus();
                // A spinner's field, unlike a plain one, does not do this by itself.
                first.selectAll();
            }
        }));
        dialog.setOnHidden(event -> {
            onClose.run();
            if (accept.equals(dialog.getResult())) {
                accepted.run();
            }
        });
        dialog.show();
    }

    private void answered() {
        objection.pseudoClassStateChanged(ANSWERED, true);
        review();
    }

    private void review() {
        Optional<String> reason = check.get();
        objection.setText(reason.orElse(""));
        dialog.getDialogPane().lookupButton(accept).setDisable(reason.isPresent());
        if (dialog.isShowing()) {
            dialog.getDialogPane().getScene().getWindow().sizeToScene();
        }
    }
}
