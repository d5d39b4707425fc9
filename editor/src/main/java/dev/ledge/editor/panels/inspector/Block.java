package dev.ledge.editor.panels.inspector;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A part of a form that is not a section of described properties. */
abstract class Block extends VBox {
    /** Shows what the form has before it, given its owners. */
    abstract void show(List<Inspected.Owner> owners);

    /** Its lines, which may have something half typed. */
    List<Line> lines() {
        return List.of();
    }

    /** A heading like a section's, with buttons at its end. */
    static HBox heading(Ikon icon, String text, Node... buttons) {
        Label title = new Label(text, new FontIcon(icon));
        title.getStyleClass().add("section-fold");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        HBox header = new HBox(4, title);
        header.getChildren().addAll(buttons);
        header.getStyleClass().add("section-header");
        return header;
    }
}
