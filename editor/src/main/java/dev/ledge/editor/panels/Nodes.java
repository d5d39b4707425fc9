package dev.ledge.editor.panels;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Popup;

/** What JavaFX takes several calls to say. */
public final class Nodes {
    private Nodes() {}

    /** Shows a node, or hides it and takes away its room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A popup around some content, which Esc or a click elsewhere closes. */
    public static Popup popup(Region content, String style, String stylesheet) {
        Popup popup = new Popup();
        StackPane frame = new StackPane(content);
        frame.getStyleClass().add(style);
        frame.getStylesheets().add(stylesheet);
        // Keys that the content leaves unused would otherwise reach the panel or the window's shortcuts.
        frame.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                popup.hide();
            }
            if (key.getCode() != KeyCode.TAB) {
                key.consume();
            }
        });
        popup.getContent().add(frame);
        popup.setAutoHide(true);
        return popup;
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
