package dev.ledge.editor.panels.inspector;

import dev.ledge.editor.document.timeline.Keyer;
import dev.ledge.editor.panels.Icons;
import dev.ledge.editor.panels.Nodes;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;

/** The diamond beside a field: hollow with no track, outlined in colour with one, and filled on a key. */
final class KeyButton extends Button {
    private static final PseudoClass TRACKED = PseudoClass.getPseudoClass("tracked");
    private static final PseudoClass KEYED = PseudoClass.getPseudoClass("keyed");

    KeyButton(String words, Runnable toggle) {
        Region diamond = new Region();
        diamond.getStyleClass().add("diamond");
        setGraphic(diamond);
        Icons.style(this, "Key " + words + " at the playhead, or delete its key there");
        getStyleClass().add("key-button");
        getStylesheets().add(Nodes.stylesheet(KeyButton.class, "key-button.css"));
        setMinWidth(USE_PREF_SIZE);
        setOnAction(event -> toggle.run());
    }

    void show(Keyer.State state) {
        pseudoClassStateChanged(TRACKED, state != Keyer.State.UNTRACKED);
        pseudoClassStateChanged(KEYED, state == Keyer.State.KEYED);
    }
}
