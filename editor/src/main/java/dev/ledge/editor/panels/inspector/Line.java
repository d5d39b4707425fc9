package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A labelled field, with room below it to say why a value was refused. */
abstract class Line extends VBox implements Fields.Sink {
    private static final PseudoClass OVERRIDDEN = PseudoClass.getPseudoClass("overridden");

    private final Label name;
    private final HBox row = new HBox();
    private final Lazy<Label> error = new Lazy<>(this::addError);
    private final List<Entry> entries = new ArrayList<>();

    Line(String id, String label, String help) {
        setId(id);
        name = Nodes.note(label, "property-name");
        Icons.explain(name, help);
        row.getStyleClass().add("property-line");
        getChildren().add(row);
    }

    @Override
    public final Entry entry(Predicate<String> accept) {
        Entry entry = new Entry(accept);
        entry.setAccessibleText(name.getText());
        entry.textProperty().addListener(unused -> showError(""));
        entries.add(entry);
        return entry;
    }

    /** Applies whatever is half typed. */
    final void finish() {
        entries.forEach(Entry::finish);
    }

    final void arrange(Field field, Node... after) {
        name.setLabelFor(field.node());
        if (field.node().getAccessibleText() == null) {
            field.node().setAccessibleText(name.getText());
        }
        if (field.scrub() != null) {
            field.scrub().listenTo(name);
        }
        HBox.setHgrow(field.node(), Priority.ALWAYS);
        row.getChildren().setAll(name, field.node());
        row.getChildren().addAll(after);
    }

    final void markOverridden(boolean overridden) {
        name.pseudoClassStateChanged(OVERRIDDEN, overridden);
    }

    /** Says why a value was not taken, once the field has its refused text back. */
    final boolean refuse(String reason) {
        Platform.runLater(() -> showError(reason));
        return false;
    }

    final void showError(String text) {
        if (!text.isEmpty() || error.ifBuilt().isPresent()) {
            error.get().setText(text);
        }
    }

    private Label addError() {
        Label label = new Refusal();
        getChildren().add(1, label);
        return label;
    }
}
