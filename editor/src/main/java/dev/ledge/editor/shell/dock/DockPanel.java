package dev.ledge.editor.shell.dock;

import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;

/** A panel that can be docked. Saved layouts refer to it by {@code id}, which must therefore never change. */
public record DockPanel(String id, String title, Ikon icon, Node content, Home home) {}
