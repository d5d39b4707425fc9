package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** Marks a line whose value differs from the kind's, and offers to revert it or to apply it to the kind. */
final class OverrideMarks {
    private final Line line;
    private final Supplier<Inspected> inspected;
    private final List<String> path;
    private final Button revert;
    private final Button apply;

    /** Makes the marks for the value at {@code path}; {@code reverting} says why if it cannot revert. */
    OverrideMarks(Line line, Supplier<Inspected> inspected, List<String> path, Supplier<Optional<String>> reverting) {
        this.line = line;
        this.inspected = inspected;
        this.path = path;
        revert = Icons.button(
                Feather.ROTATE_CCW,
                "Go back to the kind's value",
                () -> reverting.get().ifPresent(line::refuse));
        apply = Icons.button(
                Feather.UPLOAD,
                "Apply to the kind, for all its objects",
                () -> Optional.ofNullable(inspected.get().applying(path))
                        .flatMap(Supplier::get)
                        .ifPresent(line::refuse));
        revert.setId("revert-" + String.join("-", path));
        apply.setId("apply-" + String.join("-", path));
        // Unlike most small buttons they have no shortcut, so the keyboard must be able to reach them.
        revert.setFocusTraversable(true);
        apply.setFocusTraversable(true);
    }

    Node buttons() {
        HBox buttons = new HBox(revert, apply);
        buttons.setAlignment(Pos.CENTER_LEFT);
        buttons.setMinWidth(Region.USE_PREF_SIZE);
        buttons.managedProperty().bind(revert.visibleProperty());
        return buttons;
    }

    void show(boolean overridden) {
        line.markOverridden(overridden);
        Nodes.setShown(revert, overridden);
        Nodes.setShown(apply, overridden && inspected.get().applying(path) != null);
    }
}
