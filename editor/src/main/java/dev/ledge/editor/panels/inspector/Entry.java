package dev.ledge.editor.panels.inspector;

import java.util.List;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A text field that hands its text over on Enter or on leaving it, and only if it was typed in. Esc takes it back. */
public final class Entry extends TextField {
    private final Predicate<String> accept;
    private String shown = "";

    /** Makes a field; {@code accept} applies a text and says whether it could. */
    public Entry(Predicate<String> accept) {
        this.accept = accept;
        setPrefWidth(0);
        setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(this, Priority.ALWAYS);
        setOnAction(event -> {
            commit();
            selectAll();
        });
        focusedProperty().addListener((property, was, is) -> {
            if (is) {
                // Later, or the click that brought the focus would undo it.
                Platform.runLater(this::selectAll);
            } else {
                finish();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    /** Shows the text that all owners share, or that they differ. What is being typed is left alone. */
    public void show(List<String> texts) {
        boolean typing = isTyping();
        shown = texts.size() == 1 ? texts.get(0) : "";
        setPromptText(texts.size() > 1 ? "Mixed" : "");
        if (!typing && !getText().equals(shown)) {
            setText(shown);
        }
    }

    /** Applies what was typed, or drops it if it is refused. */
    public void finish() {
        commit();
        setText(shown);
    }

    private boolean isTyping() {
        return !getText().equals(shown);
    }

    private void commit() {
        if (isTyping()) {
            String typed = getText();
            // First back to the old text, so that the edit's own refresh is not taken for more typing.
            setText(shown);
            if (!accept.test(typed)) {
                setText(typed);
            }
        }
    }

    private void key(KeyEvent event) {
        boolean history = event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y);
        if (event.getCode() == KeyCode.ESCAPE && isTyping()) {
            setText(shown);
            selectAll();
            event.consume();
        } else if (history && !isTyping()) {
            // With nothing typed, undo means the level's and not this field's.
            event.consume();
            Event.fireEvent(getParent(), event.copyFor(getParent(), getParent()));
        }
    }
}
