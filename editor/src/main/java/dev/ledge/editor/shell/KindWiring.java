package dev.ledge.editor.shell;

import dev.ledge.editor.shell.dock.DockPanel;
import java.util.List;

/** Puts the editing of kinds in the window. */
final class KindWiring {
    private KindWiring() {}

    static List<DockPanel> install(Workbench bench) {
        return List.of();
    }
}
