package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.panels.Nodes;
import javafx.scene.control.Label;

/** Says below a field why a value was not taken. It takes no room while it has nothing to say. */
public final class Refusal extends Label {
    public Refusal() {
        getStyleClass().add("property-error");
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        textProperty().subscribe(reason -> Nodes.setShown(this, !reason.isEmpty()));
    }
}
