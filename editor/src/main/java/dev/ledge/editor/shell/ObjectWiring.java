package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the commands and handles that arrange objects in the window. */
final class ObjectWiring {
    private ObjectWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
