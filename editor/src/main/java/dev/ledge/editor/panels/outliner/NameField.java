package dev.ledge.editor.panels.outliner;

import dev.ledge.editor.document.LayerEdits;
import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.Selection;
import dev.ledge.editor.document.Workspace;
import dev.ledge.editor.document.kinds.ObjectRenaming;
import dev.ledge.runtime.model.Layer;
import dev.ledge.runtime.model.Value;
import java.util.List;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Stands in a row while its layer or object is being renamed. Enter or leaving it renames, and Esc does not. */
final class NameField extends TextField {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

    private final Workspace workspace;
    private final OutlinerPanel panel;
    private final Runnable onEnd;
    private @Nullable Row renaming;

    NameField(Workspace workspace, OutlinerPanel panel, Runnable onEnd) {
        this.workspace = workspace;
        this.panel = panel;
        this.onEnd = onEnd;
        setAccessibleText("Name");
        HBox.setHgrow(this, Priority.ALWAYS);
        textProperty().subscribe(() -> pseudoClassStateChanged(REFUSED, isTaken()));
        setOnAction(event -> {
            if (!isTaken()) {
                finish(true);
            }
        });
        focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                finish(!isTaken());
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                finish(false);
                event.consume();
            }
        });
    }

    /** Call it once the field is in its row. */
    void start(Row row, String name) {
        renaming = row;
        setText(name);
        requestFocus();
        selectAll();
    }

    boolean isRenaming() {
        return renaming != null;
    }

    /** Drops what was typed if its cell has turned to another row. */
    void keepOnlyFor(@Nullable Row row) {
        if (!Objects.equals(renaming, row)) {
            renaming = null;
        }
    }

    /** Whether what is being typed is another object's id. */
    private boolean isTaken() {
        String id = renaming == null ? null : renaming.object();
        String text = getText().strip();
        return id != null
                && !text.isEmpty()
                && workspace
                        .current()
                        .flatMap(level -> ObjectRenaming.objection(level.level(), level.catalog(), id, text))
                        .isPresent();
    }

    private void finish(boolean keep) {
        Row row = renaming;
        if (row == null) {
            return;
        }
        renaming = null;
        String text = getText().strip();
        if (isFocused()) {
            panel.focusList();
        }
        if (keep && !text.isEmpty()) {
            workspace.current().ifPresent(level -> rename(level, row, text));
        }
        onEnd.run();
    }

    private void rename(OpenLevel level, Row row, String name) {
        Layer layer = level.level().layer(row.layer());
        String id = row.object();
        if (layer != null && id == null && !name.equals(layer.name())) {
            level.edit("Rename layer", before -> LayerEdits.set(before, layer.id(), Layer.NAME, Value.of(name)));
        } else if (layer != null && id != null && !id.equals(name)) {
            boolean open = !panel.isFlat() && panel.isUnfolded(row);
            level.edit(
                    "Rename object",
                    before -> ObjectRenaming.rename(before, level.catalog(), id, name),
                    Selection.of(List.of(name)));
            panel.setUnfolded(new Row(layer.id(), name), open);
        }
    }
}
