package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Lazy;
import dev.ledge.editor.panels.Nodes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Marks a line whose value differs from the kind's, and offers to revert it or to apply it to the kind. */
final class OverrideMarks {
    private final Line line;
    private final Supplier<Inspected> inspected;
    private final List<String> path;
    private final Supplier<Optional<String>> reverting;
    private final HBox buttons = new HBox();
    private final Lazy<Button> apply = new Lazy<>(this::fill);

    /** Makes the marks for the value at {@code path}; {@code reverting} says why if it cannot revert. */
    OverrideMarks(Line line, Supplier<Inspected> inspected, List<String> path, Supplier<Optional<String>> reverting) {
        this.line = line;
        this.inspected = inspected;
        this.path = path;
        this.reverting = reverting;
        buttons.setAlignment(Pos.CENTER_LEFT);
        buttons.setMinWidth(Region.USE_PREF_SIZE);
    }

    /** Empty until the line is first overridden, which most never are. */
    Node buttons() {
        return buttons;
    }

    void show(boolean overridden) {
        line.markOverridden(overridden);
        Nodes.setShown(buttons, overridden);
        if (overridden) {
            Nodes.setShown(apply.get(), inspected.get().applying(path) != null);
        }
    }

    /** Returns the button that applies. */
    private Button fill() {
        add("revert", Feather.ROTATE_CCW, "Go back to the kind's value", reverting);
        return add(
                "apply",
                Feather.UPLOAD,
                "Apply to the kind, for all its objects",
                () -> Optional.ofNullable(inspected.get().applying(path)).flatMap(Supplier::get));
    }

    private Button add(String verb, Ikon icon, String name, Supplier<Optional<String>> attempt) {
        Button button = Icons.button(icon, name, () -> attempt.get().ifPresent(line::refuse));
        button.setId(verb + "-" + String.join("-", path));
        // Unlike most small buttons it has no shortcut, so the keyboard must be able to reach it.
        button.setFocusTraversable(true);
        buttons.getChildren().add(button);
        return button;
    }
}
