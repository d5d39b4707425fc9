package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the editing of physics in the window. */
final class PhysicsWiring {
    private PhysicsWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
