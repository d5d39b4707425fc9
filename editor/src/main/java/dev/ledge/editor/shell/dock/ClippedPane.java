package dev.ledge.editor.shell.dock;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** Holds content at whatever size the dock gives it; content that needs more is cut off instead of spilling over. */
final class ClippedPane extends StackPane {
    ClippedPane(Node content) {
        super(content);
        getStyleClass().add("dock-content");
        setAlignment(Pos.TOP_LEFT);
        setMinSize(0, 0);
        clip(this);
    }

    static void clip(Region region) {
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(region.widthProperty());
        clip.heightProperty().bind(region.heightProperty());
        region.setClip(clip);
    }
}
