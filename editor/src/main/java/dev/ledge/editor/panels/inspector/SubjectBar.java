package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.kinds.Kinds;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.kinds.KindControls;
import dev.ledge.runtime.model.Names;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Heads the Inspector while it shows a kind or a part, so that neither is taken for the selection. */
final class SubjectBar extends HBox {
    private final Label title = new Label();
    private final Label note = KindControls.note("");

    SubjectBar(Runnable leave) {
        setId("inspector-subject");
        getStyleClass().add("inspector-subject");
        title.getStyleClass().add("inspector-title");
        VBox words = new VBox(2, title, note);
        setHgrow(words, Priority.ALWAYS);
        Button back = Icons.button("leave-subject", Feather.X, "Back to the selection", leave);
        back.setFocusTraversable(true);
        back.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(words, back);
    }

    void show(Inspected subject) {
        if (subject instanceof Inspected.OfPart part) {
            title.setText("Part: " + String.join("/", part.parts()));
            note.setText("Changes here are for this object alone.");
            return;
        }
        Kinds kinds = Kinds.of(subject.level());
        title.setText("Kind: " + Names.label(subject.kind()));
        note.setText((kinds.isBuiltIn(subject.kind()) ? "Built in. " : "") + "Changes reach all its objects in "
                + (kinds.shared() && !kinds.isInLevel(subject.kind()) ? "the project." : "this level."));
    }
}
