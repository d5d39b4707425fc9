package dev.ledge.editor.panels.rules;

import dev.ledge.editor.document.rules.TypedValue;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Where a number, a text or a formula is typed. Enter or a click elsewhere takes it, and Esc does not. */
final class ValueBox extends VBox {
    private final TextField text;
    private final Label note = new Label();
    private final Flyout flyout;
    private final Mode mode;
    private final Consumer<Value> take;
    /** A field forgets its selection when the search box takes the keyboard. */
    private IndexRange selection;

    /** What can be typed. */
    enum Mode {
        NUMBER("A number, or a sum such as lives * 2."),
        ANY("A number or a text. Sums go in braces: Lives: {lives}"),
        CONSTANT("A number, a text, true or false.");

        private final String hint;

        Mode(String hint) {
            this.hint = hint;
        }
    }

    ValueBox(Flyout flyout, Mode mode, Value current, Consumer<Value> take) {
        this.flyout = flyout;
        this.mode = mode;
        this.take = take;
        String first = TypedValue.text(current);
        text = new TextField(first);
        selection = new IndexRange(0, first.length());
        text.setId("rule-value");
        text.setAccessibleText(mode.hint);
        text.setOnAction(event -> finish(first));
        text.textProperty().addListener((property, was, is) -> review());
        text.selectionProperty().addListener((property, was, is) -> {
            if (getScene() != null && text.equals(getScene().getFocusOwner())) {
                selection = is;
            }
        });
        note.getStyleClass().add("rule-help");
        note.setWrapText(true);
        getStyleClass().add("rule-value-box");
        getChildren().addAll(text, note);
        review();
    }

    void open(Node anchor) {
        String first = text.getText();
        flyout.open(anchor, this, () -> finish(first));
        text.selectAll();
    }

    /** Adds the list of what can be put in. */
    void offer(Supplier<List<Option>> options) {
        Chooser chooser = new Chooser("Insert a name or a function (Tab)", () -> {});
        getChildren().add(chooser);
        flyout.fill(chooser, "", options);
    }

    /** Puts part of a sum at the caret, in braces unless that is within some, and selects a call's first parameter. */
    void insert(String words) {
        String before = text.getText(0, selection.getStart());
        boolean bare = mode == Mode.NUMBER || before.lastIndexOf('{') > before.lastIndexOf('}');
        text.replaceText(selection, bare ? words : "{" + words + "}");
        text.requestFocus();
        int start = before.length() + (bare ? 0 : 1);
        Matcher parameter = Pattern.compile("\\((\\w+)").matcher(words);
        if (parameter.find()) {
            text.selectRange(start + parameter.start(1), start + parameter.end(1));
        } else {
            text.positionCaret(start + words.length());
        }
        selection = text.getSelection();
    }

    /** Takes a value in the place of whatever was typed. */
    void takeWhole(Value value) {
        flyout.hide();
        take.accept(value);
    }

    private void finish(String first) {
        if (text.getText().equals(first)) {
            flyout.hide();
        } else if (objection().isEmpty()) {
            takeWhole(value());
        }
    }

    private void review() {
        note.setText(objection().orElse(mode.hint));
        note.pseudoClassStateChanged(RuleControls.ERROR, objection().isPresent());
    }

    private Optional<String> objection() {
        return mode == Mode.CONSTANT ? Optional.empty() : TypedValue.objection(value());
    }

    private Value value() {
        return mode == Mode.NUMBER ? TypedValue.number(text.getText()) : TypedValue.any(text.getText());
    }
}
