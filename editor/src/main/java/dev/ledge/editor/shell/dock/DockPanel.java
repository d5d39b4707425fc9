package dev.ledge.editor.shell.dock;

import dev.ledge.editor.panels.Lazy;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;

/** A panel that can be docked. Saved layouts refer to it by {@code id}, which must therefore never change. */
public record DockPanel(String id, String title, Ikon icon, Lazy<? extends Node> content, Home home) {
    /** A panel whose content is needed from the start, in view or not. */
    public DockPanel(String id, String title, Ikon icon, Node content, Home home) {
        this(id, title, icon, Lazy.of(content), home);
    }

    /** Whether it is in a window, and neither behind another tab nor folded away. */
    public boolean isInView() {
        return content.ifBuilt().map(Node::getScene).isPresent();
    }
}
