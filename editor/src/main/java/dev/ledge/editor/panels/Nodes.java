package dev.ledge.editor.panels;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** What JavaFX takes several calls to say. */
public final class Nodes {
    private Nodes() {}

    /** Shows a node, or hides it and takes away its room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A text of this style that takes as many lines as it needs. */
    public static Label note(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
